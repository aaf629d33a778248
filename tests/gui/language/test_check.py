"""build-aux/translations check, on a tiny project with one fault at a time."""

import shutil
import subprocess
import unittest
from pathlib import Path

from desktop import scratch_folder
from harness import ROOT

HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n\n'
ENTRY = '#, c-format\nmsgid "Cell %d"\nmsgstr "Komora %d"\n'


class Check(unittest.TestCase):
    def passes(self, entries):
        root = Path(scratch_folder())
        files = {"src/cell.c": '_ ("Cell %d");\n', "data/examples/strings.py": "", "po/pl.po": HEADER + entries,
                 "data/desktop/a.desktop.in": "", "data/desktop/a.metainfo.xml.in.in": "<component/>"}
        for folder in ("src", "ui", "po", "build-aux", "data/examples", "data/desktop"):
            (root / folder).mkdir(parents=True)
        for name, text in files.items():
            (root / name).write_text(text)
        script = shutil.copy(ROOT / "build-aux/translations", root / "build-aux")
        return subprocess.run([script, "check"], stderr=subprocess.DEVNULL).returncode == 0

    def test_complete_translation_passes(self):
        self.assertTrue(self.passes(ENTRY))

    def test_faults_fail(self):
        for fault, entries in {"missing": "",
                               "empty": ENTRY.replace("Komora %d", ""),
                               "fuzzy": ENTRY.replace("#,", "#, fuzzy,"),
                               "stale": ENTRY + '\nmsgid "Wall"\nmsgstr "Ścianka"\n',
                               "wrong directive": ENTRY.replace("Komora %d", "Komora %s")}.items():
            with self.subTest(fault):
                self.assertFalse(self.passes(entries))
