"""Sections drawn with the real pointer and keyboard."""

import math
import subprocess

from harness import GuiTest

EMPTY = {"parts": []}


def spandrel(radius):
    """Area, and distance of the centroid from either leg, of the piece between a corner and its fillet."""
    return (1 - math.pi / 4) * radius**2, (10 - 3 * math.pi) / (12 - 3 * math.pi) * radius


class Drawing(GuiTest):
    def start_empty(self, view="outline"):
        app = self.start(EMPTY)
        app.action("win.view", view)
        app.settle()
        return app

    def take_tool(self, app, key, tool):
        app.key(key)
        app.wait(lambda: app.action_state("win.tool") == tool, f"the tool {tool}")

    def wait_for_parts(self, app, count):
        app.wait(lambda: not (state := app.state())["previewing"] and len(state["document"]["parts"]) == count,
                 f"{count} parts")
        app.settle()

    def wait_for_area(self, app, area):
        app.wait(lambda: not app.state()["previewing"] and math.isclose(app.value("geometry.A"), area),
                 f"an area of {area}")

    def test_draw_drag_and_export(self):
        app = self.start_empty("stress")
        app.click("Polyline")
        for point in [(0, 0), (100, 0), (100, 100), (0, 100), (0, 0)]:
            app.click(point)
        self.wait_for_parts(app, 1)
        self.assert_close(app.value("torsion.It"), 0.140577 * 100**4, 2e-4)  # Saint-Venant's series

        app.drag((100, 100), (50, 50))
        self.wait_for_area(app, 5000)
        torsion_constant = app.value("torsion.It")
        self.assert_close(torsion_constant, 0.0260897 * 100**4, 2e-4)  # the right isosceles triangle

        pdf = app.home / "report.pdf"
        app.action("win.export-report")
        app.click("Export PDF…")
        app.choose_file(pdf)
        app.wait(pdf.exists, "the report")
        app.settle()
        self.assertIn(f"{torsion_constant / 1e4:.4g}", subprocess.check_output(["pdftotext", pdf, "-"], text=True))

    def test_crossing_outline_is_reported_and_marked(self):
        app = self.start({"parts": [{"shape": "polygon", "points": [[0, 0], [100, 0], [100, 100], [0, 100]]}]})
        app.action("win.view", "outline")

        def redness():
            x, y = app.at((25, 0))
            app.screenshot(app.home / "shot.png")
            pixels = subprocess.check_output(
                ["convert", app.home / "shot.png", "-crop", f"31x31+{x - 15}+{y - 15}", "-depth", "8", "rgb:-"])
            return sum(red - green > 38 for red, green in zip(pixels[::3], pixels[1::3])) / 31**2

        self.assertEqual(redness(), 0)
        app.drag((100, 100), (30, -20))
        fault = app.wait(lambda: not (state := app.state())["previewing"] and state["fault"], "the fault")
        self.assertIn("cross", fault)
        app.find(fault, "label")
        app.wait(lambda: redness() > 0.02, "a mark where the edges cross")
        app.key("ctrl+z")
        self.wait_for_area(app, 10000)

    def test_angle_by_typed_lengths(self):
        app = self.start_empty()
        self.take_tool(app, "p", "polyline")
        app.type("0;0\n")
        for length, key in [("50", "Right"), ("8", "Up"), ("50-8", "Left"), ("9,2 cm", "Up")]:
            app.type(length)
            app.key(key)
        app.type("8<180\n\n")
        self.wait_for_area(app, 1136)

        self.take_tool(app, "f", "fillet")
        app.type("8\n")
        app.click((8, 8))
        app.type("4\n")
        app.click((50, 8))
        app.click((8, 100))
        (root, root_arm), (toe, toe_arm) = spandrel(8), spandrel(4)
        area = 1136 + root - 2 * toe
        self.wait_for_area(app, area)
        moment = 800 * 50 + 336 * 4 + root * (8 + root_arm) - toe * (8 - toe_arm) - toe * (100 - toe_arm)
        self.assert_close(app.value("geometry.zc"), moment / area)
        self.assertEqual(app.value("torsion.singular_corners"), [])

    def test_welded_i_with_a_hole(self):
        app = self.start_empty()
        self.take_tool(app, "l", "plate")
        app.type("13\n")
        app.click((-80, -100))
        app.click((80, -100))
        self.wait_for_parts(app, 1)
        app.type("9\n")
        app.click((0.8, -92.7))  # near the middle of the flange's upper face
        app.type("187")
        app.key("Up")
        self.wait_for_parts(app, 2)

        # The second flange is drawn anywhere, and dragged until it snaps to the web.
        app.type("13\n-10;60\n")
        app.type("160")
        app.key("Right", "Escape")
        self.wait_for_parts(app, 3)
        app.drag((100, 60), (31, 101))
        app.wait(lambda: app.document()["parts"][2]["at"] == [0, 100] and not app.state()["previewing"], "the snap")

        app.key("x")
        app.wait(lambda: app.action_state("win.tool") == "circle", "the circle tool")
        app.click((0.7, 0.7))
        app.type("6\n")
        self.wait_for_area(app, 2 * 160 * 13 + 9 * 187 - 9 * math.pi)
        self.assert_close(app.value("geometry.Iy"), (160 * 213**3 - 151 * 187**3) / 12 - math.pi * 6**4 / 64)
        self.assert_close(app.value("geometry.Iz"), (26 * 160**3 + 187 * 9**3) / 12 - math.pi * 6**4 / 64)

        app.click(app.find("Fillet Sharp Inner Corners", "push button"))
        self.wait_for_parts(app, 8)
        self.assertEqual(app.value("torsion.singular_corners"), [])

    def test_thin_walled_box(self):
        app = self.start_empty()
        self.take_tool(app, "w", "wall")
        app.type("4\n")
        for point in [(-100, -50), (100, -50), (100, 50), (-100, 50), (-100, -50)]:
            app.click(point)
        app.key("Escape")
        self.wait_for_area(app, 2400)
        self.assert_close(app.value("thin_walled.It"), 4 * 20000**2 / (600 / 4))  # Bredt

        app.enter("Wall 2, thickness", "8")
        app.drag((100, 50), (100, 0))
        expected = 4 * 15000**2 / ((300 + math.hypot(200, 50)) / 4 + 50 / 8)
        app.wait(lambda: math.isclose(app.value("thin_walled.It"), expected), "the new cell")
