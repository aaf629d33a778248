"""The name and the format of a saved file, from a portal and from GTK's own chooser."""

import json
import os
import subprocess
import sys
from pathlib import Path

import desktop
from harness import GuiTest

SQUARE = {"parts": [{"shape": "rectangle", "b": 40, "h": 40}]}


class Portal(GuiTest):
    def setUp(self):
        desktop.enter(1280, 720)
        self.portal = self.enterContext(subprocess.Popen([sys.executable, Path(__file__).with_name("portal.py")],
                                                         stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True))
        self.addCleanup(self.portal.terminate)
        self.assertEqual(self.portal.stdout.readline(), "ready\n")
        self.app = self.start(SQUARE, env={"GDK_DEBUG": "portals", "GTK_USE_PORTAL": "1"})

    def save(self, action, name, filter_index=0, folder=None):
        """Grant NAME alone, as the document portal does. Return what was asked, and the file's bytes."""
        folder = folder or Path(os.environ["XDG_RUNTIME_DIR"], "doc", os.urandom(4).hex())
        folder.mkdir(parents=True)
        print(folder / name, filter_index, sep="\t", file=self.portal.stdin, flush=True)
        self.app.action(action)
        self.app.wait(lambda: any(folder.iterdir()), "a file")
        self.app.settle()
        self.assertEqual(os.listdir(folder), [name])
        return json.loads(self.portal.stdout.readline()), (folder / name).read_bytes()

    def test_document_keeps_the_granted_name(self):
        asked, saved = self.save("win.save-as", "beam")
        self.assertEqual(asked["current_name"], "test.sandhill")
        self.assertEqual(json.loads(saved), self.app.document())
        self.app.close()
        again = self.start(self.app.write("beam", saved.decode()))
        self.assert_close(again.value("geometry.A"), 1600)

    def test_format_follows_the_extension_or_else_the_filter(self):
        for action, name, filter_index, start in [
                ("win.export-picture", "plain", 0, b"\x89PNG"), ("win.export-picture", "rev. 2", 2, b"%PDF"),
                ("win.export-picture", "typed.PDF", 0, b"%PDF"), ("win.export-section", "plain", 1, b"<?xml"),
                ("win.export-results", "plain", 1, b"{"), ("win.export-fields", "plain", 0, b"# vtk")]:
            with self.subTest(action=action, name=name):
                self.assertEqual(self.save(action, name, filter_index)[1][:len(start)], start)

    def test_only_a_real_folder_is_offered_again(self):
        self.save("win.export-results", "a.csv")
        asked, _ = self.save("win.export-results", "b", folder=self.app.home / "real")
        self.assertNotIn("current_folder", asked)
        asked, _ = self.save("win.export-results", "c.csv")
        self.assertEqual(bytes(asked["current_folder"]), bytes(self.app.home / "real") + b"\0")


class OwnChooser(GuiTest):
    def test_added_extension_replaces_nothing_unasked(self):
        app = self.start(SQUARE)
        theirs = app.write("beam.sandhill", "theirs")
        app.action("win.save-as")
        app.choose_file(app.home / "beam", lambda: app.lookup("Replace File?") is not None)
        self.assertEqual(theirs.read_text(), "theirs")
        app.press("Replace")
        app.wait(lambda: app.state()["title"] == "beam")
        self.assertEqual(json.loads(theirs.read_text()), app.document())
        self.assertFalse((app.home / "beam").exists())
