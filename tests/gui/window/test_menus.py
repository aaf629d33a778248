"""Menus, popovers and toasts. Animations are on, as on a real desktop: they decide the order of events."""

import time

from harness import GuiTest

PLATE = {"parts": [{"shape": "rectangle", "b": 100, "h": 50}], "loads": [{"Mx": 1e6}]}
BUTTONS = ["Recent Documents", "Export", "Main Menu", "More Views", "View Options", "Edit the selected parts",
           "Material of the part"]
# Longer than the slide to a submenu.
SLIDE = 0.6


class Menus(GuiTest):
    def setUp(self):
        self.app = self.start(PLATE, animated=True)
        self.app.action("win.view", "outline")
        self.app.settle()

    def wait_for_page(self, is_wanted):
        self.app.wait(lambda: (popover := self.app.state()["popover"]) and popover["open"]
                      and is_wanted(popover["page"]), "the menu")
        time.sleep(SLIDE)

    def escape(self):
        """The keys must work at once, and a new layout must be survived with the pointer where it is."""
        app = self.app
        app.key("Escape")
        app.wait(lambda: not app.state()["popover"], "the focus to leave the popover")
        time.sleep(SLIDE)
        for shown in (False, True):
            app.key("shift+F9")
            app.wait(lambda: app.action_state("win.show-results") == shown, "the key")
            app.settle()

    def test_submenus_of_the_canvas(self):
        app = self.app
        for row, page in enumerate(["Move and Place", "Rotate and Flip", "Repeat"]):
            with self.subTest(page):
                x, y = app.at((0, 0))
                app.click((0, 0), button=3)
                self.wait_for_page(lambda shown: shown == "main")
                app.xdotool("mousemove", x + 60, y + 32 * row, "sleep", 0.3, "click", 1)
                self.wait_for_page(lambda shown: shown == page)
                self.escape()

    def test_submenu_of_the_main_menu(self):
        # With the pointer off the menu, and on it. The second time, the button throws its first menu away.
        for offset in (-80, 80):
            self.app.key("F10")
            self.wait_for_page(lambda shown: shown == "main")
            menu = self.app.state()["popover"]
            self.app.xdotool("mousemove", menu["x"] + offset, menu["y"] + 60, "sleep", 0.3, "key", "e")
            self.wait_for_page(lambda shown: shown != "main")
            self.escape()

    def test_every_button_with_a_popover(self):
        self.app.key("ctrl+a")
        for name in BUTTONS:
            with self.subTest(name):
                self.app.click(name)
                time.sleep(SLIDE)
                self.app.xdotool("mousemove_relative", 0, 50)
                self.escape()

    def test_prompt(self):
        self.app.key("ctrl+a", "shift+m")
        self.wait_for_page(lambda shown: shown is None)
        prompt = self.app.state()["popover"]
        self.app.xdotool("mousemove", prompt["x"] + 40, prompt["y"] + 40)
        self.escape()

    def test_messages_in_quick_succession(self):
        self.app.key("w")
        self.app.type("65,80" + "\n" * 8)
        self.app.wait(lambda: "65; 80" in (self.app.state()["toast"] or ""), "the message")
        time.sleep(2 * SLIDE)
        self.app.settle()
