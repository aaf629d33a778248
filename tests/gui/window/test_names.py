"""What a screen reader calls the controls and lists of the window, its pages and its dialogs."""

import re

from harness import GuiTest

DOCUMENT = {"parts": [{"shape": "polygon", "points": [[0, 0], [60, 0], [60, 40], [20, 40], [0, 10]]}],
            "loads": [{"Mx": "1 kNm"}], "shaft": {"segments": [{"length": 1000}], "torques": [{"x": 600, "Mx": 1e6}]}}
# Boxes that only lay out, and what adds nothing to the name of the control that holds it.
SILENT_ROLES = {"filler", "panel", "grouping", "label", "separator", "scroll pane", "scroll bar", "viewport"}
CLASS_NAME = re.compile(r"^(Gtk|Adw|Sh)[A-Z]")
DIALOGS = ["win.add-profile", "win.materials", "win.load-cases", "win.sizing", "win.study", "win.export-report",
           "win.lessons", "win.save-lesson", "app.preferences", "app.help"]


def nameless(widget, trail=""):
    """The places under WIDGET that have no name, or only that of a class."""
    role, name = widget.getRoleName(), widget.name
    if not name.strip() or CLASS_NAME.match(name):
        # GTK lists hidden widgets too, with no size; some get their names only when shown.
        if role not in SILENT_ROLES and name != "GtkImage" and widget.queryComponent().getExtents(1).width > 0:
            yield f"{trail}: {role} {name}"
    else:
        trail += "/" + name
    for child in widget:
        if child is not None:
            yield from nameless(child, trail)


class Names(GuiTest):
    maxDiff = None

    def test_window_and_pages(self):
        app = self.start(DOCUMENT)
        app.click((30, 20))
        app.action("win.view", "yield")
        app.settle()
        found = set(nameless(next(app.widgets())))
        app.action("win.next-page")
        app.settle()
        self.assertEqual(sorted(found.union(nameless(next(app.widgets())))), [])

    def test_drop_down_is_named_for_its_purpose(self):
        app = self.start(DOCUMENT)
        drop_down = app.find("Load case", "combo box")
        self.assertEqual((drop_down[0].name, drop_down[0].description), ("Load case", "Case 1"))
        app.press("Add a load case")
        app.wait(lambda: drop_down[0].description == "Case 2", "the new choice")

    def test_catalogue_and_menu(self):
        app = self.start(DOCUMENT)
        app.key("F10")
        app.find("Preferences", "menu item")
        self.assertEqual(list(nameless(next(app.widgets()))), [])
        app.key("Escape")
        app.action("win.add-profile")
        app.click(app.find("Steel Catalogue", "page tab"))
        app.find("IPE 80", "table cell")
        self.assertEqual(list(nameless(next(app.widgets()))), [])

    def test_dialogs(self):
        app = self.start(DOCUMENT)
        found = set()
        for action in DIALOGS:
            app.action(action)
            app.wait(lambda: not app.state()["ready"] and getattr(next(app.widgets(), None), "name", "test") != "test",
                     action)
            app.settle()
            found.update(nameless(next(app.widgets())))
            app.key("Escape")
            app.wait(lambda: app.state()["ready"], f"the end of {action}")
        self.assertEqual(sorted(found), [])
