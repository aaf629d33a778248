"""Saving and exporting where nothing can be written."""

import json
import os
import re
import resource

from harness import GuiTest

# Its file, like its exports, is larger than the room that is left on the full disk.
BAR = {"parts": [{"shape": "rectangle", "b": 40, "h": 90}],
       "loads": [{"name": f"Combination {i}: " + "wind and snow, " * 30, "N": 1000} for i in range(10)]}
ROOM = 2000


class Disk(GuiTest):
    def start_edited(self):
        """A program with unsaved work on the returned file, to which permissions apply even under root."""
        wrapper = ["env", "--ignore-signal=XFSZ", os.environ.get("SANDHILL_WRAPPER", "")]
        if os.geteuid() == 0:
            wrapper.insert(0, "setpriv --bounding-set=-dac_override --inh-caps=-dac_override")
        self.addCleanup(os.environ.update, SANDHILL_WRAPPER=wrapper[-1])
        os.environ["SANDHILL_WRAPPER"] = " ".join(wrapper)
        app = self.start()
        path = app.write("work/bar.sandhill", BAR)
        app.action("win.open-recent", path.as_uri())
        app.wait(lambda: app.state()["title"] == "bar")
        self.set_moment(app, 5)
        return app, path

    def set_moment(self, app, kilonewton_metres):
        app.enter("Bending moment My", str(kilonewton_metres))
        app.wait(lambda: app.document()["loads"][0].get("My") == kilonewton_metres * 1e6)

    def limit_files(self, app, size):
        resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (size, resource.RLIM_INFINITY))

    def refused(self, app, folder, attempt, cause):
        """ATTEMPT must name the CAUSE, and leave FOLDER and the document as they were."""
        def contents():
            return {path.name: path.read_bytes() for path in folder.iterdir()}
        before, document = contents(), app.document()
        attempt()
        app.find(re.compile(cause))
        app.wait(lambda: not app.state()["ready"], "the message")
        app.key("Escape")
        app.wait(lambda: app.state()["ready"], "the message to close")
        self.assertEqual(contents(), before)
        self.assertEqual(app.document(), document)
        self.assertTrue(app.state()["modified"])

    def loses_nothing(self, app, path, cause, mend):
        def export():
            app.action("win.export-results")
            app.choose_file(path.with_suffix(".csv"))

        def save_and_close():
            app.key("ctrl+w")
            app.press("Save")

        for attempt in (lambda: app.key("ctrl+s"), export, save_and_close):
            self.refused(app, path.parent, attempt, cause)
        mend()
        app.key("ctrl+s")
        app.wait(lambda: not app.state()["modified"], "the save")
        self.assertEqual(json.loads(path.read_text())["loads"][0]["My"], 5e6)

    def test_full_disk(self):
        app, path = self.start_edited()
        self.limit_files(app, ROOM)
        self.loses_nothing(app, path, "File too large", lambda: self.limit_files(app, resource.RLIM_INFINITY))

    def test_read_only_folder(self):
        app, path = self.start_edited()
        path.parent.chmod(0o555)
        self.loses_nothing(app, path, "Permission denied", lambda: path.parent.chmod(0o755))

    def test_full_disk_keeps_the_last_draft(self):
        app, _ = self.start_edited()
        app.wait(lambda: list(app.home.glob(".local/state/sandhill/drafts/*.sandhill")), "the draft")
        self.limit_files(app, ROOM)
        self.set_moment(app, 6)
        app.wait(lambda: "Could not keep a draft" in app.log.read_text(), "the next draft to fail")
        app.kill()
        self.assertEqual(self.start(home=app.home).document()["loads"][0]["My"], 5e6)
