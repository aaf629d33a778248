"""DXF against ezdxf: we read what it writes, and it reads what we write."""

import json
import math
import os
import random
import subprocess
import tempfile
import unittest
from pathlib import Path

import ezdxf
import ezdxf.math

CLI = os.environ["SANDHILL_CLI"]
PLATE = [(0, 0), (40, 0), (40, 20), (0, 20)]
BLOB = [(0, 0), (30, -8), (55, 10), (40, 35), (10, 30)]


def area_and_centroid(points):
    pairs = [(a, b, a[0] * b[1] - a[1] * b[0]) for a, b in zip(points, points[1:] + points[:1])]
    area = sum(cross for _, _, cross in pairs) / 2
    return abs(area), *(sum((a[i] + b[i]) * cross for a, b, cross in pairs) / (6 * area) for i in (0, 1))


class Dxf(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.start()

    def start(self, version="R2010"):
        self.drawing = ezdxf.new(version, setup=["linetypes"])
        self.drawing.units = 4
        self.space = self.drawing.modelspace()

    def run_cli(self, form="asc", change=lambda data: data):
        path = self.folder / "drawing"
        self.drawing.saveas(path, fmt=form)
        path.write_bytes(change(path.read_bytes()))
        return subprocess.run([CLI, "analyse", path, "--json", "--tolerance", "0.1"], capture_output=True, text=True)

    def check(self, area, y=None, z=None, note="", **saving):
        done = self.run_cli(**saving)
        self.assertEqual(done.returncode, 0, done.stderr)
        result = json.loads(done.stdout)
        self.assertAlmostEqual(result["geometry"]["A"], area, delta=1e-5 * area)
        if y is not None:
            self.assertLess(math.dist((result["geometry"]["yc"], result["geometry"]["zc"]), (y, z)), 1e-3)
        self.assertIn(note, " ".join(result["warnings"]))

    def check_curve(self, curve):
        self.check(*area_and_centroid(list(curve.approximate(6000))))

    def refuse(self, words, **saving):
        done = self.run_cli(**saving)
        self.assertEqual(done.returncode, 1)
        self.assertIn(words, done.stderr)

    def test_versions_in_text_and_binary(self):
        for version in ("R12", "R2000", "R2018"):
            for form in ("asc", "bin"):
                self.start(version)
                self.space.add_polyline2d([(10, 0, 1), (-10, 0, 0)], format="xyb", close=True)
                self.space.add_circle((0, 5), 1).set_xdata("ACAD", [(1040, 1.5), (1071, 7), (1000, "x")])
                self.check(49 * math.pi, form=form)

    def test_periodic_rational_spline(self):
        spline = self.space.add_spline()
        spline.set_closed_rational([(*p, 0) for p in BLOB], [1, 2, 0.5, 3, 1])
        tool, knots = spline.construction_tool(), spline.knots
        span = tool.max_t / knots[-1]
        steps = (knots[3] + (knots[-4] - knots[3]) * i / 6000 for i in range(6000))
        self.check(*area_and_centroid([tool.point((t - knots[0]) * span) for t in steps]))

    def test_fit_points_with_tangents(self):
        spline = self.space.add_spline(BLOB)
        spline.dxf.start_tangent, spline.dxf.end_tangent = (0.6, -0.8, 0), (-1, 0, 0)
        self.space.add_line(BLOB[0], BLOB[-1])
        self.check_curve(ezdxf.math.fit_points_to_cad_cv(BLOB, [(0.6, -0.8), (-1, 0)]))

    def test_closed_fit_points(self):
        ring = [(9 * math.cos(i * math.pi / 30), 9 * math.sin(i * math.pi / 30)) for i in range(60)]
        self.space.add_spline(ring).closed = True
        self.check(81 * math.pi, 0, 0)

    def test_mirrored_half_ellipse(self):
        self.space.add_ellipse((0, 0), (30, 0), 0.5, 0, math.pi, dxfattribs={"extrusion": (0, 0, -1)})
        self.space.add_line((-30, 0), (30, 0))
        self.check(225 * math.pi, 0, -20 / math.pi)

    def test_nested_inserts(self):
        self.drawing.blocks.new("Half", base_point=(1, 2)).add_lwpolyline([(10, 0, 1), (-10, 0, 0)], "xyb", close=True)
        inner = self.drawing.blocks.new("Pair").add_blockref("HALF", (5, 7), {"xscale": -2, "rotation": 30})
        outer = self.space.add_blockref("Pair", (100, 50), {"yscale": 3, "rotation": 75, "extrusion": (0, 0, -1)})
        centroid = outer.matrix44().transform(inner.matrix44().transform((0, 40 / (3 * math.pi))))
        self.check(300 * math.pi, centroid.x, centroid.y)

    def test_array_of_holes(self):
        self.space.add_lwpolyline(PLATE, close=True)
        self.drawing.blocks.new("Hole").add_circle((0, 0), 1)
        self.space.add_blockref("Hole", (5, 5), {"xscale": 2, "yscale": 2}).grid((2, 4), (10, 10))
        self.check(800 - 32 * math.pi, 20, 10)

    def test_lines_that_retrace_part_of_a_closed_outline(self):
        self.space.add_lwpolyline(PLATE, close=True)
        self.space.add_lwpolyline(PLATE)
        self.space.add_circle((20, 10), 5)
        self.space.add_arc((20, 10), 5, 10, 300)
        self.check(800 - 25 * math.pi, 20, 10)
        self.space.add_arc((20, 10), 7, 10, 300)
        self.refuse("gap")

    def test_lines_drawn_twice_a_little_apart(self):
        dice = random.Random(1)
        for slip in (3e-4, 1e-3, 3e-3, 1e-2):
            self.start()
            for ends in 2 * list(zip(PLATE, PLATE[1:] + PLATE[:1])):
                self.space.add_line(*([c + dice.uniform(-slip, slip) for c in end] for end in ends))
            done = self.run_cli()
            self.assertEqual(done.returncode, 0, done.stderr)
            self.assertAlmostEqual(json.loads(done.stdout)["geometry"]["A"], 800, delta=120 * slip)

    def test_the_faces_of_a_thin_wall_are_not_one_line(self):
        strip = [(0, 0), (1000, 0), (1000, 0.8), (0, 0.8)]
        for a, b in zip(strip, strip[1:] + strip[:1]):
            self.space.add_line(a, (b[0] + 1e-4, b[1]))
        self.check(800, 500, 0.4)

    def test_hatch_edges(self):
        paths = self.space.add_hatch().paths
        outline = paths.add_edge_path()
        outline.add_line((0, 0), (0, 20))
        outline.add_arc((0, 0), 20, 0, 90, ccw=False)
        outline.add_line((0, 0), (20, 0))
        self.check(100 * math.pi, 80 / (3 * math.pi), 80 / (3 * math.pi))
        paths.clear()
        sector = paths.add_edge_path()
        sector.add_line((0, 0), (20, 0))
        sector.add_ellipse((0, 0), (20, 0), 0.5, 0, 45)
        sector.add_line((math.sqrt(80), math.sqrt(80)), (0, 0))
        self.check(100 * math.atan(2))
        paths.clear()
        arch = paths.add_edge_path()
        arch.add_spline(control_points=[(0, 0), (3, 6), (6, 0)], knot_values=[0, 0, 0, 1, 1, 1], degree=2)
        arch.add_line((6, 0), (0, 0))
        self.check(12, 3, 1.2)

    def test_hatch_counts_only_without_an_outline(self):
        self.space.add_lwpolyline(PLATE, close=True)
        self.space.add_hatch().paths.add_polyline_path([(0, 0), (9, 0), (0, 9)])
        self.space.add_hatch().paths.add_polyline_path([(50, 0), (60, 0), (50, 10)])
        self.check(850, note="Hatching")

    def test_layers(self):
        self.start("R2000")
        self.drawing.encoding = "cp1250"
        self.drawing.layers.add("Ukryta część").off()
        self.space.add_lwpolyline(PLATE, close=True)
        for attributes in ({"layer": "Ukryta część"}, {"layer": "A-DIMS"}, {"linetype": "PHANTOM"}):
            self.space.add_circle((10, 10), 5, attributes)
        self.check(800, note="Ukryta część")

    def test_upright_plane(self):
        self.space.add_polyline3d([(x, 7, z) for x, z in PLATE], close=True)
        self.space.add_circle((20, 10, -7), 5, {"extrusion": (0, -1, 0)})
        self.check(800 - 25 * math.pi, 20, 10, note="XZ")

    def test_damage(self):
        self.space.add_circle((0, 0), 12.25)
        self.check(12.25 ** 2 * math.pi, change=lambda data: data.replace(b"12.25", b"12,25"))
        self.refuse("a number was expected", change=lambda data: data.replace(b"12.25", b"12.2S"))
        for form in ("asc", "bin"):
            self.refuse("incomplete", form=form, change=lambda data: data[:data.index(b"AcDbCircle")])

    def test_limits(self):
        self.drawing.blocks.new("0").add_circle((0, 0), 1)
        for level in range(1, 12):
            block = self.drawing.blocks.new(str(level))
            for i in range(10):
                block.add_blockref(str(level - 1), (i * 3 ** level, 0))
        self.space.add_blockref("11", (0, 0))
        self.refuse("limit")
        self.start()
        self.drawing.blocks.new("Self").add_blockref("Self", (0, 0))
        self.space.add_blockref("Self", (0, 0))
        self.refuse("contains itself")

    def test_ezdxf_reads_our_export(self):
        parts = [{"shape": "rectangle", "b": 40, "h": 20, "r": 5},
                 {"shape": "circle", "d": 6, "at": [8, 1], "cut": True}]
        (self.folder / "in").write_text(json.dumps({"format": "sandhill", "version": 1, "parts": parts}))
        subprocess.run([CLI, "export", self.folder / "in", "-o", self.folder / "out.dxf"], check=True)
        drawing = ezdxf.readfile(self.folder / "out.dxf")
        audit = drawing.audit()
        self.assertEqual((audit.errors, audit.fixes, drawing.units), ([], [], 4))
        outline, hole = (list(polyline.virtual_entities()) for polyline in drawing.modelspace())
        self.assertEqual(sorted(edge.dxftype() for edge in outline), ["ARC"] * 4 + ["LINE"] * 4)
        for arc in hole:
            self.assertTrue(arc.dxf.center.isclose((8, 1)) and math.isclose(arc.dxf.radius, 3))


if __name__ == "__main__":
    unittest.main()
