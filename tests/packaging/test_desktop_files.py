"""The installed descriptions of the program, each through its own validator.

usage: test_desktop_files.py DESKTOP-FILE METAINFO
"""
import json
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
APP_ID = "app.sandhill.Sandhill"
DESKTOP, METAINFO = sys.argv[1:3]


class DesktopFiles(unittest.TestCase):
    def output(self, *command):
        """Some validators only warn, so anything on standard error is a failure."""
        done = subprocess.run([str(word) for word in command], capture_output=True, text=True)
        self.assertEqual((done.returncode, done.stderr), (0, ""), done.stdout)
        return done.stdout

    def test_desktop_file(self):
        self.assertEqual(self.output("desktop-file-validate", DESKTOP), "")
        self.assertIn("GenericName[pl]=", Path(DESKTOP).read_text(encoding="utf-8"))

    def test_metainfo(self):
        self.output("appstreamcli", "validate", "--no-net", METAINFO)
        pictures = re.findall(r"/([\w-]+\.png)</image>", Path(METAINFO).read_text(encoding="utf-8"))
        self.assertTrue(pictures)
        for name in pictures:
            self.assertTrue((ROOT / "docs/images" / name).exists(), name)

    def test_mime_type(self):
        with tempfile.TemporaryDirectory() as folder:
            packages = Path(folder, "mime/packages")
            packages.mkdir(parents=True)
            shutil.copy(ROOT / f"data/desktop/{APP_ID}.mime.xml", packages)
            self.output("env", f"XDG_DATA_HOME={folder}", "update-mime-database", packages.parent)
            self.assertIn("application/x-sandhill+json:*.sandhill", (packages.parent / "globs").read_text())

    def test_schema(self):
        self.assertEqual(self.output("glib-compile-schemas", "--strict", "--dry-run", ROOT / "data"), "")

    def test_man_pages(self):
        for name in "sandhill", "sandhill-cli":
            self.assertIn("SYNOPSIS", self.output("groff", "-man", "-ww", "-Tascii", "-P-cbu",
                                                  ROOT / f"data/desktop/{name}.1"))

    def test_flatpak_manifest(self):
        manifest = json.loads(self.output("flatpak-builder", "--show-manifest", ROOT / f"flatpak/{APP_ID}.json"))
        self.assertEqual(manifest["id"], APP_ID)
        for module in manifest["modules"][:-1]:
            self.assertRegex(module["sources"][0]["commit"], "^[0-9a-f]{40}$")

    def test_links_in_the_manual(self):
        for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
            for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8")):
                self.assertTrue((page.parent / target).exists(), f"{page.name} links to {target}")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
