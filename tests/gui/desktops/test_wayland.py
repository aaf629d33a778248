"""The window on Wayland, with each renderer, at whole and fractional scales."""

import ctypes
import math

from compositor import Compositor
from harness import GuiTest

SHAFT = {"parts": [{"shape": "circle", "d": 100}], "loads": [{"Mx": "5 kNm"}]}
WIDTH, HEIGHT = 2400, 1500
PAPER, RULE = "ffffff", "e4e6ea"
# An older GTK draws at the next whole scale, and the compositor shrinks the result.
HAS_FRACTIONS = ctypes.CDLL("libgtk-4.so.1").gtk_get_minor_version() >= 14


def is_grey(colour):
    return max(bytes.fromhex(colour)) - min(bytes.fromhex(colour)) < 30


class Wayland(GuiTest):
    def colours(self, places):
        pixels = self.screen.screenshot()[-3 * WIDTH * HEIGHT:]
        return [pixels[3 * (y * WIDTH + x):][:3].hex() for x, y in places]

    def has_sharp_rules(self, app, scale):
        """Resampling, or a shift by part of a pixel, would blur the rules between the panes."""
        pane = app.state()["panes"][3]
        x, y = (math.floor(pane[key] * scale + 0.5) for key in "xy")
        across = range(-2, 4)
        expected = [RULE if 0 <= step < math.floor(scale + 0.5) else PAPER for step in across]
        return self.colours([*((x + step, y + 6) for step in across), *((x + 6, y + step) for step in across)]) \
            == 2 * expected

    def try_scales(self, renderer, type_name):
        self.screen = Compositor(WIDTH, HEIGHT, 2)
        self.addCleanup(self.screen.close)
        app = self.start(SHAFT, env={"GDK_BACKEND": "wayland", "WAYLAND_DISPLAY": self.screen.socket,
                                     "GDK_DEBUG": "", "GDK_DISABLE": "", "GSK_RENDERER": renderer,
                                     "LIBGL_ALWAYS_SOFTWARE": "1"})
        self.assertRegex(app.state()["renderer"], type_name)
        for scale in (2, 1.25, 1.5):
            density = scale if HAS_FRACTIONS else 2
            self.screen.set_scale(scale)
            app.wait(lambda: app.state()["density"] == density, f"a density of {density}")
            if density == scale:
                app.wait(lambda: self.has_sharp_rules(app, scale), f"sharp rules at a scale of {scale}")
        app.action("win.view", "bending")
        x0, y0, size = (app.settle()["panes"][0][key] * scale for key in ("x0", "y0", "scale"))

        def shows_the_shaft():
            places = [(round(x0 + y * size), round(y0 - z * size))
                      for y, z in [(-34, 34), (34, -34), (-37, 37), (37, -37)]]
            return [is_grey(colour) for colour in self.colours(places)] == [False, False, True, True]
        app.wait(shows_the_shaft, "the shaft where the canvas says it is")

    def test_gl(self):
        self.try_scales("opengl", "(?i)GLRenderer")

    def test_cairo(self):
        self.try_scales("cairo", "CairoRenderer")
