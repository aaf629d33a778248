"""DXF against ezdxf: we read what it writes, and it reads what we write."""

import itertools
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
ARROWS = ("", "OPEN", "OBLIQUE")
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

    def run_cli(self, form="asc", change=lambda data: data, layers=(), flags=()):
        path = self.folder / "drawing"
        self.drawing.saveas(path, fmt=form)
        path.write_bytes(change(path.read_bytes()))
        command = [CLI, "analyse", path, "--json", "--tolerance", "0.1", *(f"--layer={name}" for name in layers)]
        return subprocess.run([*command, *flags], capture_output=True, text=True)

    def box(self, y, z, width, height, layer="0"):
        corners = [(y, z), (y + width, z), (y + width, z + height), (y, z + height)]
        self.space.add_lwpolyline(corners, close=True, dxfattribs={"layer": layer})

    def lines(self, *points):
        for a, b in zip(points, points[1:]):
            self.space.add_line(a, b)

    def check(self, area, y=None, z=None, note="", **saving):
        done = self.run_cli(**saving)
        self.assertEqual(done.returncode, 0, done.stderr)
        result = json.loads(done.stdout)
        self.assertAlmostEqual(result["geometry"]["A"], area, delta=1e-5 * area)
        if y is not None:
            self.assertLess(math.dist((result["geometry"]["yc"], result["geometry"]["zc"]), (y, z)), 1e-3)
        self.assertIn(note, " ".join(result["warnings"]))
        return result["warnings"]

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

    def test_chosen_layers(self):
        self.drawing.layers.add("Otwór").off()
        self.box(0, 0, 40, 20, "Plate")
        self.box(5, 5, 10, 10, "Otwór")
        self.box(50, 0, 5, 5, "View")
        self.check(825)
        self.check(700, layers=["plate", "OTWÓR"], note="View")
        self.refuse("“Plat”. The layers are: Otwór, Plate, View.", layers=["View", "Plat"])
        self.refuse("“0”", layers=["0"])

    def test_sheet_borders(self):
        for name in ("Frame", "SHEET", "A4_Rahmen", "Ramka rysunku", "Cartouche", "Title block A3"):
            self.start()
            self.box(0, 0, 40, 20)
            self.box(-100, -100, 297, 210, name)
            self.box(97, -100, 100, 30, name)
            self.check(800, note=f"left out: {name}")
        self.box(-110, -110, 317, 230, "Paper")
        self.check(800, note="Paper")

    def test_a_word_within_another_names_no_border(self):
        self.box(0, 0, 40, 20)
        self.box(-100, -100, 297, 210, "Subframe")
        self.check(297 * 210 - 800)

    def test_profiles_named_like_borders(self):
        self.box(0, 0, 60, 40, "Frame")
        self.check(2400)
        self.space.add_line((30, 5), (30, 35))
        self.check(2400)
        for cavities, area in (([(8, 8, 44, 24)], 1344), ([(2, 3, 20, 34), (24, 3, 34, 34)], 564)):
            self.start()
            self.box(0, 0, 60, 40, "Frame")
            for cavity in cavities:
                self.box(*cavity)
            self.check(area, note="“Frame” was read as material")
            self.box(-100, -100, 297, 210, "Sheet")
            self.check(area, note="left out: Sheet")
        self.start()
        self.box(0, 0, 60, 40, "Frame")
        self.box(5, 5, 4, 4, "Holes")
        self.check(2384)
        self.start()
        self.space.add_lwpolyline([(0, 0), (60, 0), (60, 20), (30, 20), (30, 40), (0, 40)], close=True,
                                  dxfattribs={"layer": "Frame"})
        self.box(5, 5, 4, 4)
        self.check(1784)

    def test_dimensions_of_plain_lines(self):
        for is_closed, stand_off, levels in itertools.product((False, True), (0, 1), ([30], [28, 36])):
            with self.subTest(is_closed=is_closed, stand_off=stand_off, levels=levels):
                self.start()
                self.space.add_lwpolyline(PLATE, close=True) if is_closed else self.lines(*PLATE, PLATE[0])
                self.space.add_circle((20, 10), 5)
                for y in (0, 40):
                    self.lines((y, 20 + stand_off), (y, levels[-1] + 2))
                for z in levels:
                    self.lines((0, z), (40, z))
                    self.lines((3, z + 0.5), (0, z), (3, z - 0.5))
                    self.space.add_lwpolyline([(37, z + 0.5), (40, z), (37, z - 0.5)], close=True)
                for z in (0, 20):
                    self.lines((40 + stand_off, z), (50, z))
                self.lines((50, -2), (50, 22))
                self.check(800 - 25 * math.pi, 20, 10, note="Dimensions")

    def test_a_dimension_that_crosses_its_extension_lines(self):
        self.lines(*PLATE, PLATE[0])
        for ends in (((0, 0), (0, -9)), ((40, 0), (40, -9)), ((-2, -7), (42, -7))):
            self.lines(*ends)
        self.check(800, note="Dimensions")

    def test_careless_corners_are_no_dimensions(self):
        self.lines((0, 23), (0, 0), (40, 0), (40, 23))
        self.lines((0, 20), (40, 20))
        self.space.add_circle((20, 10), 5)
        self.check(800 - 25 * math.pi, note="runs past its corner")
        self.box(-1, -1, 42, 26)
        self.check(42 * 26 - 800 + 25 * math.pi, note="runs past its corner")

    def test_plates_of_loose_lines_are_ambiguous(self):
        self.lines(*PLATE, PLATE[0])
        self.lines((10, 20), (10, 50), (20, 50), (20, 20))
        self.check(1100, note="ambiguous: the line through y = 15 mm, z = 20 mm")

    def test_unrelated_ends_are_no_gap(self):
        self.box(0, 0, 40, 20)
        self.lines((0, 0), (0, -9), (40, -9), (40, 0), (49, 0), (49, 20), (40, 20))
        self.refuse("one of them ends at")

    def test_a_gap_beside_an_extension_line(self):
        self.lines((0, 1.5), *PLATE[::-1])
        self.lines((0, -1), (0, -9))
        self.refuse("gap of 1.5 mm")

    def test_a_web_that_is_split_at_a_centre_line_stays(self):
        self.box(0, 0, 40, 5)
        self.box(0, 45, 40, 5)
        self.lines((18, 5), (22, 5), (22, 25), (22, 45), (18, 45), (18, 25), (18, 5))
        self.lines((-5, 25), (45, 25))
        self.check(560)

    def test_dimensions_exploded_by_a_cad_program(self):
        for is_closed, is_text_inline, arrow in itertools.product((False, True), (False, True), ARROWS):
            with self.subTest(is_closed=is_closed, is_text_inline=is_text_inline, arrow=arrow):
                self.start()
                corners = [(0, 0), (120, 0), (120, 80), (0, 80)]
                self.box(0, 0, 120, 80) if is_closed else self.lines(*corners, corners[0])
                self.space.add_circle((40, 40), 15)
                style = {"dimtxt": 3.5, "dimasz": 3, "dimexo": 1, "dimexe": 2, "dimtsz": 0, "dimblk": arrow,
                         "dimtad": 0 if is_text_inline else 1}
                for dimension in (
                        self.space.add_linear_dim((0, -20), (0, 0), (120, 0), override=style),
                        self.space.add_linear_dim((0, -10), (0, 0), (40, 40), override=style),
                        self.space.add_linear_dim((135, 0), (120, 0), (120, 80), angle=90, override=style),
                        self.space.add_linear_dim((0, 65), (25, 40), (55, 40), override=style),
                        self.space.add_radius_dim((40, 40), radius=15, angle=-30, override=style)):
                    dimension.render()
                    for entity in dimension.dimension.explode():
                        for piece in entity.explode() if entity.dxftype() == "INSERT" else [entity]:
                            piece.dxf.layer = "0"
                self.check(9600 - 225 * math.pi, note="drawn as plain lines")

    def test_dots_at_the_ends_of_a_dimension(self):
        self.box(0, 0, 40, 20)
        self.lines((1, -10), (39, -10))
        for y in (0, 40):
            self.lines((y, -0.5), (y, -12))
            self.space.add_circle((y, -10), 0.8)
        self.check(800, note="arrowheads")

    def test_a_careless_hole_is_no_dimension(self):
        self.box(0, 0, 40, 20)
        self.lines((2, 19), (2, 2), (38, 2), (38, 18), (3, 18))
        self.refuse("gap")

    def test_the_layer_of_an_insertion(self):
        self.drawing.layers.add("Frozen").freeze()
        self.drawing.layers.add("Off").off()
        self.drawing.layers.add("Guides", plot=False)
        self.box(0, 0, 40, 20, "Plate")
        holes = self.drawing.blocks.new("Holes")
        holes.add_circle((10, 10), 1)
        holes.add_circle((20, 10), 2, {"layer": "Plate"})
        nested = self.drawing.blocks.new("Outer").add_blockref("Holes", (0, 0))
        insert = self.space.add_blockref("Outer", (0, 0))
        for outer, inner, n_pi, note in (("0", "0", 5, ""), ("Frozen", "0", 0, "Frozen"), ("0", "Frozen", 0, "Frozen"),
                                         ("Frozen", "Plate", 0, "Frozen"), ("Off", "0", 4, "not frozen"),
                                         ("Off", "Plate", 5, ""), ("Guides", "Plate", 0, "Guides"),
                                         ("Defpoints", "Plate", 0, "Defpoints"), ("DIMS", "0", 0, "DIMS")):
            with self.subTest(outer=outer, inner=inner):
                insert.dxf.layer, nested.dxf.layer = outer, inner
                self.check(800 - n_pi * math.pi, note=note)
        insert.dxf.layer = "Frozen"
        self.check(800 - 5 * math.pi, layers=["Plate", "Frozen"], note="though it is hidden")

    def test_a_block_is_chosen_by_its_insertion(self):
        self.drawing.blocks.new("Plate").add_lwpolyline(PLATE, close=True, dxfattribs={"layer": "Pen"})
        self.space.add_blockref("Plate", (0, 0), {"layer": "Profile"})
        self.box(50, 0, 5, 5, "View")
        self.assertEqual(self.check(800, layers=["Profile"]), ["This layer was left out: View."])
        self.box(60, 0, 5, 5, "Pen")
        self.check(800, layers=["Profile"])

    def test_blocks_on_the_layers_of_borders(self):
        self.drawing.blocks.new("A4").add_lwpolyline([(0, 0), (297, 0), (297, 210), (0, 210)], close=True,
                                                     dxfattribs={"layer": "Thick"})
        insert = self.space.add_blockref("A4", (-100, -100), {"layer": "Frame"})
        self.check(297 * 210, layers=["Thick"])
        self.box(0, 0, 40, 20, "Thick")
        for name in ("Frame", "BORDER", "Title block"):
            insert.dxf.layer = name
            self.check(800, note=f"left out: {name}")

    def test_a_layer_that_does_not_plot(self):
        self.drawing.layers.add("Guides", plot=False)
        self.box(5, 5, 10, 10, "Guides")
        self.check(100)
        self.box(0, 0, 40, 20)
        for form in ("asc", "bin"):
            self.check(800, note="Guides", form=form)

    def test_unlikely_sizes(self):
        for code, unit, width, is_likely in ((6, 1000, 20, False), (6, 1000, 0.3, True), (1, 25.4, 100, False),
                                             (1, 25.4, 12, True), (4, 1, 0.9, False), (4, 1, 3000, True),
                                             (5, 10, 1500, False)):
            self.start()
            self.drawing.units = code
            self.box(0, 0, width, width / 2)
            self.assertEqual("--unit" not in " ".join(self.check((width * unit) ** 2 / 2)), is_likely, (code, width))
        self.assertEqual(self.check(1500 ** 2 / 2, flags=["--unit=mm"]), [])
        self.check(38100 ** 2 / 2, flags=["--unit=in"], note="38100 mm across")

    def test_tilted_curves(self):
        for slope, add in itertools.product((0, 0.5), (
                lambda points: self.space.add_polyline3d(points),
                lambda points: self.space.add_open_spline(points, degree=1))):
            self.start()
            add([(x, y, 7 + slope * y) for x, y in PLATE + PLATE[:1]])
            self.assertEqual("projected" in " ".join(self.check(800)), slope > 0)
        self.start()
        self.space.add_spline([(x, y, y) for x, y in BLOB]).closed = True
        self.assertIn("projected", self.run_cli().stdout)

    def test_widths_are_offered_as_walls(self):
        for add in (lambda: self.space.add_lwpolyline(PLATE, close=True, dxfattribs={"const_width": 2}),
                    lambda: self.space.add_lwpolyline([(*p, 2, 2) for p in PLATE], "xyse", close=True),
                    lambda: self.space.add_polyline2d([(*p, 2, 2) for p in PLATE], "xyse", close=True),
                    lambda: self.space.add_polyline2d(PLATE, close=True, dxfattribs={"default_start_width": 2,
                                                                                     "default_end_width": 2})):
            self.start()
            add()
            self.check(800, note="import preview, or give --thin-walls")
            self.assertNotIn("width", " ".join(self.check(42 * 22 - 38 * 18, 20, 10, flags=["--thin-walls"])))

    def test_the_thinnest_width_is_geometry(self):
        self.space.add_lwpolyline(PLATE, close=True, dxfattribs={"const_width": 0.05})
        self.check(800, note="--thin-walls")
        self.space.add_lwpolyline([(0, 30), (40, 30)], dxfattribs={"const_width": 10})
        self.check(400 + 6, flags=["--thin-walls"])

    def test_solid_areas_beside_walls(self):
        self.space.add_lwpolyline([(40, 10), (90, 10)], dxfattribs={"const_width": 2})
        self.lines(*PLATE, PLATE[0])
        self.box(5, 5, 10, 10)
        self.check(800, flags=["--thin-walls"], note="solid areas")
        self.box(-100, -100, 297, 210)
        self.check(100, flags=["--thin-walls"], note="goes round the walls")

    def test_a_joined_slit_is_named(self):
        self.space.add_lwpolyline([(20.01, 0), *PLATE[1:], PLATE[0], (19.99, 0)], dxfattribs={"const_width": 2})
        self.check(240, flags=["--thin-walls"], note="y = 20.01 mm, z = 0 mm. If that is a slit")

    def test_open_walls_in_a_stretched_block(self):
        self.drawing.units = 5
        angle = self.drawing.blocks.new("Angle")
        angle.add_lwpolyline([(0, 5, 0.2, 0.2), (0, 0, 0.1, 0.5), (3, 0, 0, 0)], "xyse")
        angle.add_line((-1, -1), (-1, 5))
        self.space.add_blockref("Angle", (0, 0), {"xscale": 2})
        self.refuse("--thin-walls")
        warnings = self.check(50 * 4 + 60 * 3, flags=["--thin-walls"], note="mean thickness")
        self.assertIn("1 line has no width", " ".join(warnings))

    def test_curved_walls_whose_ends_nearly_meet(self):
        for points in ([(20, 0, 1), (-20, 0, 0)], [(-20, 0.01, 1), (20, 0, 0)]):
            self.space.add_lwpolyline(points, "xyb", dxfattribs={"const_width": 2})
        result = json.loads(self.run_cli(flags=["--thin-walls", "--tolerance=0.01"]).stdout)
        self.assertAlmostEqual(result["geometry"]["A"] / (80 * math.pi), 1, delta=5e-4)
        self.assertAlmostEqual(result["torsion"]["It"] / (math.pi / 2 * (21 ** 4 - 19 ** 4)), 1, delta=0.01)

    def test_no_walls_without_widths(self):
        self.box(0, 0, 40, 20)
        self.refuse("No line has a width", flags=["--thin-walls"])

    def test_threads(self):
        self.box(0, 0, 40, 20)
        self.space.add_circle((10, 10), 3.4)
        self.space.add_arc((10, 10), 4, 0, 270)
        for start, end in ((0, 180), (180, 360)):
            self.space.add_arc((30, 10), 2.5, start, end)
        for start, end in ((100, 200), (200, 10)):
            self.space.add_arc((30, 10), 3, start, end)
        self.check(800 - (3.4 ** 2 + 2.5 ** 2) * math.pi, note="2 open arcs")
        self.lines((4, 10), (16, 10))
        self.lines((10, 4), (10, 16))
        self.check(800 - (3.4 ** 2 + 2.5 ** 2) * math.pi, note="2 open arcs")
        self.start()
        self.space.add_circle((0, 0), 10)
        self.space.add_arc((0, 0), 8.5, 80, 350)
        self.check(100 * math.pi, note="its core is 17 mm")

    def test_broken_tubes_are_no_threads(self):
        for radius, end in ((8.5, 345), (8.5, 300), (11.5, 270)):
            self.start()
            self.space.add_circle((0, 0), 10)
            self.space.add_arc((0, 0), radius, 0, end)
            self.refuse("gap")

    def test_a_broken_bore_with_a_flat_is_no_thread(self):
        self.space.add_circle((0, 0), 10)
        self.space.add_arc((0, 0), 8.5, 45, 315)
        self.lines((6.01, 5.8), (6.01, -5.8))
        self.refuse("gap of 0.21")
        self.assertNotIn("thread", self.run_cli().stderr)

    def test_a_stray_arc(self):
        self.box(0, 0, 40, 20)
        self.space.add_arc((20, 5), 9, -5, 185)
        self.check(800, note="part of no outline")

    def test_a_refusal_says_what_was_left_out(self):
        self.space.add_text("Plate")
        self.refuse("1 × TEXT")
        self.drawing.layout("Layout1").add_lwpolyline(PLATE, close=True)
        self.drawing.layouts.new("Second").add_circle((0, 0), 5)
        self.refuse("paper space")
        self.check(800, layers=["*Paper_Space"])
        self.check(25 * math.pi, layers=["*Paper_Space0"])
        self.lines(*PLATE)
        self.box(0, 0, 9, 9, "DIMS")
        for words in ("gap of 20 mm", "Paper space was left out", "left out: DIMS", "click it out", "--layer"):
            self.refuse(words)

    def test_faces_alone(self):
        self.space.add_solid([(0, 0), (40, 0), (0, 20), (40, 20)])
        self.space.add_trace([(0, 20), (-10, 20), (0, 50), (-10, 50)], dxfattribs={"extrusion": (0, 0, -1)})
        self.space.add_solid([(40, 0), (46, 0), (40, 20)])
        self.space.add_3dface([(0, 0), (0, -5), (40, -5), (40, 0)])
        self.space.add_solid([(60, 0), (63, 1), (63, -1)], dxfattribs={"layer": "DIMS"})
        self.space.add_line((-5, 10), (55, 10), {"linetype": "CENTER", "layer": "Middle"})
        self.check(800 + 300 + 60 + 200, note="joined")
        self.start()
        self.space.add_3dface([(x, 7, z) for x, z in PLATE])
        self.check(800, 20, 10, note="XZ")

    def test_mpolygon(self):
        polygon = self.space.add_mpolygon(dxfattribs={"offset_vector": (100, 50)})
        polygon.paths.add_polyline_path(PLATE)
        polygon.paths.add_polyline_path([(15, 10, 1), (25, 10, 1)], flags=0)
        self.check(800 - 25 * math.pi, 120, 60)

    def test_solids_beside_lines_are_arrowheads(self):
        self.space.add_solid([(0, 0), (-9, 3), (-9, -3)])
        self.lines(*PLATE, (0, 1))
        self.refuse("gap")
        self.lines((0, 1), (0, 0))
        self.check(800, note="1 × SOLID")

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
