import math
import re
import subprocess
import time
from pathlib import Path

from harness import ROOT, GuiTest

SHAFT = {"parts": [{"shape": "circle", "d": 100}], "loads": [{"Mx": "5 kNm"}]}


def cpu_ticks(app):
    fields = Path(f"/proc/{app.process.pid}/stat").read_text().rpartition(")")[2].split()
    return int(fields[11]) + int(fields[12])


class Canvas(GuiTest):
    def test_first_start_shows_a_worked_section(self):
        state = self.start().settle()
        self.assertEqual([pane["view"] for pane in state["panes"]], ["stress", "warping", "bending", "sandhill"])
        self.assertGreater(state["results"]["loads"][0]["tau_max"], 0)
        self.assertFalse(state["modified"])

    def test_pan_and_zoom_are_linked_and_solve_nothing(self):
        app = self.start(SHAFT)
        before = app.state()
        fixed = app.at((25, 0), pane=1)
        app.click((25, 0), button=4, pane=1)
        app.wait(lambda: app.state()["panes"][3]["scale"] > before["panes"][3]["scale"])
        self.assertLessEqual(math.dist(app.at((25, 0), pane=1), fixed), 1.5)

        x, y = app.at((0, 0), pane=2)
        app.drag_pixels(fixed, (fixed[0] - 30, fixed[1] + 20), button=2)
        app.wait(lambda: math.dist(app.at((0, 0), pane=2), (x - 30, y + 20)) <= 1.5)
        app.key("ctrl+0")
        app.wait(lambda: app.state()["panes"] == before["panes"])
        self.assertEqual(app.state()["solution"], before["solution"])

    def test_pointer_reads_the_stress(self):
        app = self.start(SHAFT)
        app.click("Shear stress")
        app.wait(lambda: app.state()["view"] == "stress")
        app.move((0, 25))
        reading = app.wait(lambda: re.search(r"\|τ\| = ([\d.]+) MPa", app.state()["probe"]))
        self.assert_close(float(reading[1]), 5e6 * 25 / (math.pi * 100**4 / 32), 0.02)

    def test_fault_is_shown(self):
        app = self.start({"parts": [{"shape": "polygon", "points": [[0, 0], [90, 70], [90, 0], [0, 50]]}]})
        fault = app.state()["fault"]
        self.assertIn("cross", fault)
        app.find(fault, "label")

    def test_value_is_copied_in_display_units(self):
        app = self.start(SHAFT, settings={"length-unit": "inch"})
        app.click(app.find("Area", "list item"))
        app.wait(lambda: app.state()["toast"])
        copied = subprocess.check_output(["xclip", "-o", "-selection", "clipboard"], env=app.env)
        self.assert_close(float(copied), math.pi * 50**2 / 25.4**2)

    def test_no_work_at_rest(self):
        app = self.start(SHAFT)
        app.move((10, 10))

        def rests():
            before = cpu_ticks(app)
            time.sleep(1)
            return cpu_ticks(app) == before
        app.wait(rests, "a second without work")

    def test_every_page_of_help_opens(self):
        app = self.start()
        app.key("F1")
        dialog = app.find("Help")
        app.click(app.find("The window", "label", within=dialog))
        app.find("Documents", "label", within=dialog)
        # Bad markup on any page would be a warning.
        app.key(*["Down", "space"] * len(list(ROOT.glob("docs/**/*.md"))))
        app.key("Escape")
        app.wait(lambda: app.state()["ready"])

    def test_preferences_and_other_dialogs(self):
        app = self.start(SHAFT)
        app.key("ctrl+comma")
        app.find("Significant digits", "spin button").queryValue().currentValue = 7
        app.find("78.53982", "label")
        app.key("Escape")
        app.wait(lambda: app.state()["ready"])
        app.key("ctrl+question")
        app.find("Fit the section", "label")
