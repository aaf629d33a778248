"""The documents that Sandhill ships agree with the published schema, and the schema refuses mistakes."""

import json
import subprocess
import sys
import unittest
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[3]
SCHEMA = json.loads((ROOT / "docs/sandhill.schema.json").read_text())
VALIDATOR = Draft202012Validator(SCHEMA)


class Schema(unittest.TestCase):
    def test_is_a_schema(self):
        Draft202012Validator.check_schema(SCHEMA)

    def test_is_up_to_date(self):
        self.assertEqual(SCHEMA, json.loads(subprocess.check_output(sys.argv[1])),
                         "docs/contributing.md says how to write it anew")

    def test_shipped_documents(self):
        paths = [*ROOT.glob("data/**/*.sandhill"), *ROOT.glob("tests/bench/**/*.sandhill"),
                 *Path(__file__).parent.glob("*.sandhill")]
        self.assertGreater(len(paths), 15)
        for path in paths:
            with self.subTest(path.name):
                VALIDATOR.validate(json.loads(path.read_text(encoding="utf-8")))

    def test_example_in_the_manual(self):
        page = (ROOT / "docs/file-format.md").read_text(encoding="utf-8")
        VALIDATOR.validate(json.loads(page.split("```json")[1].split("```")[0]))

    def test_mistakes(self):
        plain = {"format": "sandhill", "version": 1, "parts": []}
        parts = [{"shape": "oval"}, {"shape": "circle"}, {"shape": "circle", "d": -1},
                 {"shape": "circle", "d": 1, "h": 1}]
        self.assertTrue(VALIDATOR.is_valid(plain))
        for keys in [{"version": 2}, {"titel": "A"}, {"loads": [{"my": 1}]},
                     {"materials": {"m": {"nu": 0.6}}}, *({"parts": [part]} for part in parts)]:
            with self.subTest(keys):
                self.assertFalse(VALIDATOR.is_valid({**plain, **keys}))


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
