"""Importing with a preview, and exporting, in the real window."""

import json
import math
import re
import subprocess

import ezdxf

from harness import GuiTest

XCLIP = ["xclip", "-selection", "clipboard"]
PREVIEW_MARGIN = 52
TUBE = {"parts": [{"shape": "tube", "d": 100, "t": 10}], "loads": [{"Mx": 1e6}]}


class Importing(GuiTest):
    def choose(self, app, action, path):
        app.action(action)
        app.choose_file(path)

    def cancel(self, app):
        app.press(re.compile("Cancel"))
        app.wait(lambda: not app.lookup("Preview of the section"), "the preview to close")

    def test_layers_and_unit(self):
        app = self.start()
        drawing = ezdxf.new(units=4)
        space = drawing.modelspace()
        space.add_lwpolyline([(0, 0), (80, 0), (80, 40), (0, 40)], close=True, dxfattribs={"layer": "Plate"})
        space.add_circle((20, 20), 10, dxfattribs={"layer": "Bore & _more"})
        space.add_text("Plate")
        drawing.saveas(app.home / "plate.dxf")

        self.choose(app, "win.open", app.home / "plate.dxf")
        app.find(re.compile(r"(?s)80 × 40 mm.*holes: 1"))
        app.find(re.compile("1 × TEXT"))
        app.click(app.find("Bore & _more", "check box"))
        app.find(re.compile("holes: 0"))
        app.click(app.find(re.compile("Unit of the file"), "combo box"))
        app.key("Down", "Down", "Return")
        app.find(re.compile("800 × 400 mm"))
        app.press(re.compile("Open as New"))
        app.wait(lambda: app.document().get("title") == "plate")
        self.assert_close(app.value("geometry.A"), 320000)

    def test_adding_is_one_undo_step(self):
        app = self.start(TUBE)
        self.choose(app, "win.import", app.write("bar.csv", "y;z\n60;0\n70,5;0\n70,5;20\n60;20\n"))
        app.find(re.compile("states no unit"))
        app.key("Return")
        app.wait(lambda: len(app.document()["parts"]) == 2)
        self.assert_close(app.value("geometry.A"), 900 * math.pi + 210)
        app.action("win.undo")
        self.assert_close(app.value("geometry.A"), 900 * math.pi)

    def test_faults_are_named(self):
        app = self.start(TUBE)
        open_outline = '<svg><path fill="none" stroke="red" d="M0 0H50V30H0V8"/></svg>'
        self.choose(app, "win.import", app.write("open.svg", open_outline))
        app.find(re.compile("gap of 8 mm"))
        self.cancel(app)
        self.choose(app, "win.import", app.write("part.dwg", "AC1032\0\0\0"))
        app.find(re.compile("Save it as DXF"))
        self.assertEqual(len(app.document()["parts"]), 1)

    def open_drawing(self, app, drawing):
        drawing.saveas(app.home / "drawing.dxf")
        self.choose(app, "win.open", app.home / "drawing.dxf")

    def click_in_preview(self, app, point, size):
        """The picture is fitted to a box of SIZE about the origin."""
        x, y, width, height = app.extents(app.find("Preview of the section"))
        scale = min((width - 2 * PREVIEW_MARGIN) / size[0], (height - 2 * PREVIEW_MARGIN) / size[1])
        app.xdotool("mousemove", round(x + width / 2 + point[0] * scale), round(y + height / 2 - point[1] * scale),
                    "sleep", 0.1, "click", 1)

    def test_loops_and_lines_are_picked(self):
        app = self.start()
        drawing = ezdxf.new(units=4)
        space = drawing.modelspace()
        space.add_lwpolyline([(-40, -20), (40, -20), (40, 20), (-40, 20)], close=True)
        square = [(20, -5), (30, -5), (30, 5), (20, 5)]
        for a, b in zip(square, square[1:] + square[:1]):
            space.add_line(a, b)
        space.add_arc((-20, 0), 10, 15, 345)
        space.add_circle((0, 0), 3, {"layer": "Hidden"})
        self.open_drawing(app, drawing)

        app.find(re.compile("The outline is not closed"))
        app.find("This layer was left out: Hidden.")
        app.find(re.compile("Line 2 of 4"), "check box")
        app.key("space")
        app.find(re.compile("Area: 31 cm²"))
        app.key("Right")
        app.find("Loop 3 of 4: 10 × 10 mm", "check box")
        app.key("space")
        app.find(re.compile("holes: 0"))

        app.press(re.compile("Reset"))
        app.press(re.compile("Leave Out Open Lines"))
        app.find(re.compile("holes: 1"))
        self.click_in_preview(app, (0, 3), (80, 40))
        app.find(re.compile("holes: 2"))
        self.click_in_preview(app, (30, 0), (80, 40))
        app.find(re.compile("holes: 1"))
        app.press(re.compile("Open as New"))
        app.wait(lambda: app.document().get("title") == "drawing")
        self.assert_close(app.value("geometry.A"), 3200 - 9 * math.pi)

    def test_centre_lines_become_thin_walls(self):
        app = self.start()
        drawing = ezdxf.new(units=4)
        line = drawing.modelspace().add_lwpolyline([(40, 0), (0, 0), (0, 60), (40, 60)], dxfattribs={"const_width": 4})
        self.open_drawing(app, drawing)
        app.find(re.compile("42 × 64 mm"))
        self.cancel(app)

        line.closed = True
        self.open_drawing(app, drawing)
        app.find(re.compile("40 × 60 mm"))
        app.find(re.compile("widths of lines were ignored"))
        app.key("alt+t")
        app.find(re.compile("44 × 64 mm"))
        app.press(re.compile("Open as New"))
        app.wait(lambda: app.document()["parts"][0]["shape"] == "thin-walled")
        self.assert_close(app.value("geometry.A"), 800)

    def test_an_open_table_starts_as_walls(self):
        app = self.start()
        self.choose(app, "win.open", app.write("channel.csv", "y,z,t\n40,0,4\n0,0,4\n0,60,4\n40,60,4\n"))
        app.find(re.compile("42 × 64 mm"))

    def test_a_background_is_clicked_in(self):
        app = self.start()
        picture = ('<svg width="90" height="90"><rect width="90" height="90" fill="#eee"/>'
                   '<rect x="9" y="9" width="40" height="20"/></svg>')
        self.choose(app, "win.open", app.write("plate.svg", picture))
        app.find(re.compile("Size: 40 × 20 mm"))
        app.click(app.find(re.compile("Loop 1 of 2"), "check box"))
        app.find(re.compile("Size: 90 × 90 mm"))

    def test_leaving_out_the_outline_is_noted(self):
        app = self.start()
        picture = '<svg fill="none" stroke="red"><path d="M0 0H50V30H0V2"/><circle cx="20" cy="15" r="9"/></svg>'
        self.choose(app, "win.open", app.write("open.svg", picture))
        app.press(re.compile("Leave Out Open Lines"))
        app.find(re.compile("may be just a hole"))

    def test_pasted_table(self):
        app = self.start(TUBE)
        owner = subprocess.Popen([*XCLIP, "-quiet", app.write("copied", "0\t0\n30\t0\n0\t40\n")],
                                 env=app.env, stderr=subprocess.DEVNULL)
        self.addCleanup(owner.wait)
        self.addCleanup(owner.kill)
        app.wait(lambda: subprocess.run([*XCLIP, "-o"], env=app.env, capture_output=True).stdout)
        app.action("win.import-clipboard")
        app.find(re.compile("30 × 40 mm"))


class Exporting(GuiTest):
    def export(self, app, what, name):
        app.action(f"win.export-{what}")
        app.choose_file(app.home / name)
        app.wait((app.home / name).exists, name)
        return app.home / name

    def test_files(self):
        app = self.start(TUBE)
        polar = math.pi * (100 ** 4 - 80 ** 4) / 32

        self.assertEqual(len(ezdxf.readfile(self.export(app, "section", "tube.dxf")).modelspace()), 2)
        results = json.loads(self.export(app, "results", "tube.json").read_text())
        self.assert_close(results["torsion"]["It"], polar, 1e-4)
        app.action("win.view", "all")
        text = subprocess.check_output(["pdftotext", self.export(app, "picture", "tube.pdf"), "-"], text=True)
        self.assertIn("Warping", text)

        lines = self.export(app, "fields", "tube.vtk").read_text().splitlines()
        start = next(i for i, line in enumerate(lines) if line.startswith("case1_tau 3 "))
        stresses = [math.hypot(*map(float, line.split())) for line in lines[start + 1:][:int(lines[start].split()[2])]]
        self.assert_close(max(stresses), 1e6 * 50 / polar, 1e-2)
        self.assert_close(min(stresses), 1e6 * 40 / polar, 1e-2)

    def test_clipboard(self):
        app = self.start(TUBE)
        app.action("win.copy-picture")
        paste = [*XCLIP, "-o", "-t", "image/png"]
        app.wait(lambda: subprocess.run(paste, env=app.env, capture_output=True).stdout.startswith(b"\x89PNG"), "a PNG")
