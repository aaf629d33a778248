"""build-aux/check-layers, on trees of one file."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

CHECK = Path(__file__).resolve().parents[2] / "build-aux/check-layers"


def check(name, header):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, name)
        file.parent.mkdir(parents=True)
        file.write_text(f"#include {header}\n")
        return subprocess.run([sys.executable, CHECK, folder], capture_output=True, text=True)


class Layers(unittest.TestCase):
    def test_what_comes_before_may_be_used(self):
        for name, header in [
            ("app/window/a.c", '"app/canvas/a.h"'),
            ("app/editor/logic/a.c", '"app/session/a.h"'),
            ("app/application.c", '"app/classroom/a.h"'),
            ("app/widgets/a.c", "<gtk/gtk.h>"),
            ("document/a.c", '"document/shapes/a.h"'),
            ("cli/a.c", '"config.h"'),
        ]:
            with self.subTest(name):
                run = check(name, header)
                self.assertEqual((run.returncode, run.stderr), (0, ""))

    def test_faults_are_named(self):
        for name, header, fault in [
            ("mesh/a.c", '"fem/a.h"', "a.c:1: mesh may not use fem/a.h"),
            ("cli/a.c", '"app/session/a.h"', "may not use"),
            ("render/a.c", "<gtk/gtk.h>", "may not use"),
            ("app/window/a.c", '"app/editor/a.h"', "may not use"),
            ("app/plastic/a.h", '"app/inputs/a.h"', "may not use"),
            ("app/classroom/a.c", '"app/application.h"', "may not use"),
            ("fem/a.c", '"fem/elastic/a.h"', "may not use"),
            ("document/a.c", '"document/import/a.h"', "may not use"),
            ("app/stray.c", "<glib.h>", "belongs in a folder"),
            ("app/unknown/a.c", "<glib.h>", "has no place"),
            ("unknown/a.c", "<glib.h>", "has no place"),
        ]:
            with self.subTest(name):
                run = check(name, header)
                self.assertEqual(run.returncode, 1)
                self.assertIn(fault, run.stderr)


if __name__ == "__main__":
    unittest.main()
