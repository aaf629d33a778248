"""The command line: text for people follows the language, and numbers for programs do not."""

import json
import re
import subprocess
import unittest
from pathlib import Path

from desktop import scratch_folder
from harness import ROOT
from languages import CZECH, ENGLISH, POLISH, run_cli

DECIMAL = re.compile(r"-?\d+\.\d+(?:e[-+]?\d+)?")
ROD = {"parts": [{"shape": "circle", "d": 100}], "loads": [{"Mx": "5 kNm"}]}
NOTCHED = {"parts": [{"shape": "rectangle", "b": 60.5, "h": 40.25},
                     {"shape": "circle", "d": 10.5, "at": [7.75, 1.5], "cut": True}],
           "loads": [{"Mx": "1.5 kNm", "My": "0.25 kNm"}]}


class Output(unittest.TestCase):
    def setUp(self):
        self.folder = Path(scratch_folder())

    def write(self, document):
        path = self.folder / "input.sandhill"
        path.write_text(json.dumps({"format": "sandhill", "version": 1, **document}))
        return path

    def report(self, language, source):
        path = self.folder / "report.pdf"
        run_cli(language, "report", source, "-o", path)
        return subprocess.check_output(["pdftotext", "-layout", path, "-"], encoding="utf-8")

    def test_report(self):
        for language, constant, page in [(POLISH, "Stała skręcania", "Strona 1 z"),
                                         (CZECH, "Moment tuhosti v kroucení", "Strana 1 z")]:
            with self.subTest(language):
                text = self.report(language, self.write(ROD))
                self.assertRegex(text, constant + r"\s+I\s*t\s+981,7\s+cm⁴")  # π d⁴ / 32
                self.assertIn(page, text)
                self.assertNotRegex(text, r"(?<![\d.])\d+\.\d+(?![\d.])")  # a version, as 1.2.3, may stand
                self.assertNotRegex(text, r"\b(the|of|and|Case)\b")

    def test_report_of_a_lesson(self):
        self.assertIn("Rdzeń przekroju", self.report(POLISH, ROOT / "data/examples/11-kern.sandhill").split("\f")[0])

    def test_text(self):
        self.assertRegex(run_cli(CZECH, "analyse", self.write(ROD)), r"Plocha .*78,54")

    def test_results_have_the_same_numbers(self):
        source = self.write(NOTCHED)
        study = ["study", "--vary", "b", "--from", "50.5", "--to", "60.5", "--points", "2"]
        for command in (["analyse", "--json"], ["analyse", "--csv"], study):
            with self.subTest(command):
                english, polish = (DECIMAL.findall(run_cli(language, *command, source))
                                   for language in (ENGLISH, POLISH))
                self.assertTrue(english)
                self.assertEqual(polish, english)

    def test_files_are_the_same_in_every_language(self):
        source = self.write(NOTCHED)
        for ending in ("sandhill", "dxf", "svg", "vtk"):
            with self.subTest(ending):
                path = self.folder / f"output.{ending}"
                run_cli(ENGLISH, "export", source, "-o", path)
                english = path.read_bytes()
                path.unlink()
                run_cli(POLISH, "export", source, "-o", path)
                self.assertEqual(path.read_bytes(), english)

    def test_drawings_are_read_alike(self):
        for ending in ("dxf", "svg"):
            with self.subTest(ending):
                path = self.folder / f"drawing.{ending}"
                run_cli(ENGLISH, "export", self.write({"parts": NOTCHED["parts"][:1]}), "-o", path)
                results = json.loads(run_cli(CZECH, "analyse", "--json", path))
                self.assertAlmostEqual(results["geometry"]["A"], 60.5 * 40.25, places=4)
