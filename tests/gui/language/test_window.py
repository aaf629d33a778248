"""The window in Polish and Czech, run from the build tree."""

import json
import re

from harness import ROOT, GuiTest
from languages import CZECH, ENGLISH, POLISH, environment

ROD = {"parts": [{"shape": "circle", "d": 100}]}
SHAFT = {"parts": [{"shape": "tube", "d": 60.5, "t": 4.5}], "loads": [{"Mx": "1.5 kNm"}],
         "shaft": {"segments": [{"length": 1000}], "torques": [{"x": 600, "Mx": "1 kNm"}]}}
WORDS = {
    ENGLISH: {"case": "Add a load case", "preset": "Set to a Preset", "critical": "Critical", "plate": "Plate",
              "mass": "^Mass: "},
    POLISH: {"case": "Dodaj przypadek obciążenia", "preset": "Wybierz gotowy", "critical": "Krytyczne",
             "plate": "Blacha", "mass": "^Masa: "},
}


class Window(GuiTest):
    def test_words_and_typed_numbers(self):
        for language, warping, diameter in [(POLISH, "Deplanacja", "Średnica"), (CZECH, "Deplanace", "Průměr")]:
            with self.subTest(language):
                app = self.start(ROD, env=environment(language))
                app.find(warping)
                app.find("981,7", "label")  # π d⁴ / 32, in cm⁴
                app.click((10, 10))
                for typed, value, shown in [("50,5", 50.5, "50,5"), ("60.25", 60.25, "60,25")]:
                    app.enter(re.compile("^" + diameter), typed)
                    app.wait(lambda: app.document()["parts"][0]["d"] == value, typed)
                    app.wait(lambda: app.text(app.find(re.compile("^" + diameter), "text")) == shown, shown)
                app.close()

    def edit_and_save(self, language):
        """Do what makes the program name things: a slit, a plate, load cases and a preset material."""
        words = WORDS[language]
        app = self.start(SHAFT, env=environment(language))

        def wait_for_count(key, count):
            app.wait(lambda: len(app.settle()["document"][key]) == count, f"{count} {key}")

        app.action("win.slit")
        wait_for_count("parts", 2)
        app.action("win.tool", "plate")
        app.wait(lambda: app.action_state("win.tool") == "plate")
        app.click(app.find(words["case"]))
        wait_for_count("loads", 2)
        app.click((0, 0), button=2)
        app.type("100,5;0\n150;0\n")
        wait_for_count("parts", 3)
        app.find(words["plate"], "label")
        app.key("F6")
        app.click(app.find(words["critical"], "push button"))
        wait_for_count("loads", 3)

        app.action("win.materials")
        app.find(re.compile(words["mass"]))
        app.click(app.find(words["preset"]))
        app.wait(lambda: app.lookup(re.compile(""), "menu item"), "the presets")
        app.key("Up", "Return")
        app.wait(lambda: "S235" not in app.document().get("materials", ["S235"]), "the preset")
        app.action("win.save")
        app.wait(lambda: not app.state()["modified"], "the save")
        app.close()
        return (app.home / "test.sandhill").read_bytes()

    def test_saved_document_is_the_same(self):
        polish = self.edit_and_save(POLISH)
        self.assertEqual(polish, self.edit_and_save(ENGLISH))
        self.assertIn("Glulam GL24h", json.loads(polish)["materials"])

    def test_saved_lesson_is_the_same(self):
        saved = []
        for language, caption in [(ENGLISH, "^While a compressive force"), (POLISH, "^Dopóki siła ściskająca")]:
            app = self.start(ROOT / "data/examples/11-kern.sandhill", env=environment(language))
            app.find(re.compile(caption), "label")
            app.action("win.save-as")
            path = app.home / "copy.sandhill"
            app.choose_file(path)
            app.wait(path.exists)
            saved.append(path.read_bytes())
            app.close()
        self.assertEqual(*saved)
