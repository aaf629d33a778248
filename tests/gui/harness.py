#!/usr/bin/python3
"""Drives the real window with a real pointer and keyboard.

In a test:

    class Drawing(GuiTest):
        def test_drag(self):
            app = self.start({"parts": [{"shape": "rectangle", "b": 100, "h": 50}]})
            app.drag((50, 25), (70, 25))
            app.wait(lambda: app.value("geometry.A") > 5000)

By hand, `with Sandhill(FILE, size=(1920, 1080), dark=True) as app: app.screenshot("a.png")`, or
`tests/gui/harness.py [FILE] [--view ID] [--size WxH] [--dark] -o a.png`.
"""

import argparse
import contextlib
import json
import os
import re
import subprocess
import time
import unittest
from pathlib import Path
from typing import Any, Callable, Iterator, Optional, Union

from gi.repository import Gio, GLib

import desktop
from desktop import TIMEOUT, wait_for

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("SANDHILL", str(ROOT / "build/src/sandhill"))
APP_ID = "app.sandhill.Sandhill"
APP_PATH = "/app/sandhill/Sandhill"
# Any message dialog of libadwaita 1.7 measures its own heading amiss, and GTK warns of that.
COMPLAINT = re.compile(r"WARNING(?!.*Trying to measure GtkLabel \w+ for width).*\n"
                       r"|CRITICAL|ERROR|Sanitizer|runtime error")

Point = tuple[float, float]
Document = Union[dict, str, Path, None]
Widget = Any  # a pyatspi accessible


def is_named(actual: str, wanted: Union[str, re.Pattern]) -> bool:
    if isinstance(wanted, str):
        return actual == wanted
    return bool(wanted.search(actual))


def role_of(widget: Widget) -> str:
    """Every button is a "push button", as in Debian 12. Later versions tell toggles apart, and drop the "push"."""
    role = widget.getRoleName()
    return "push button" if role in ("button", "toggle button") else role


class Sandhill:
    """One run of the program, maximised on a screen of its own, with an empty home folder."""

    def __init__(self, document: Document = None, size: tuple[int, int] = (1280, 720), dark: bool = False,
                 settings: Optional[dict] = None, env: Optional[dict] = None, home: Optional[Path] = None,
                 animated: bool = False, font: str = "Cantarell 11"):
        """DOCUMENT is a file or a document's keys; pass an earlier run's HOME to start it again."""
        desktop.enter(*size)
        self.home = home or Path(desktop.scratch_folder())
        self.window = 1
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)
        if home is None:
            self._write_settings({"maximized": True, "theme": "dark" if dark else "light", **(settings or {})},
                                 animated, font)
        if isinstance(document, dict):
            document = self.write("test.sandhill", document)
        self.log = self.home / "stderr.txt"
        self.env = {
            **{key: value for key, value in os.environ.items() if not re.fullmatch("XDG_.*_HOME", key)},
            "HOME": str(self.home), "GSK_RENDERER": "cairo", "GDK_BACKEND": "x11", "GDK_DEBUG": "gl-disable",
            "GDK_DISABLE": "gl,vulkan",
            "GSETTINGS_BACKEND": "keyfile", "GTK_USE_PORTAL": "0", "ADW_DISABLE_PORTAL": "1",
            "GIO_USE_VFS": "local", "G_DEBUG": "", "LC_ALL": "C.UTF-8", **(env or {})}
        command = [*os.environ.get("SANDHILL_WRAPPER", "").split(), PROGRAM]
        if document:
            command.append(str(Path(document).resolve()))
        self.started = time.monotonic()
        with self.log.open("w") as log:
            self.process = subprocess.Popen(command, env=self.env, stderr=log, cwd=self.home)
        try:
            self.wait(self._is_up, "the window")
            self.settle()
        except BaseException:
            self.kill()
            raise

    def _write_settings(self, settings: dict, animated: bool, font: str) -> None:
        lines = [f"{key}={json.dumps(value)}" for key, value in settings.items()]
        self.write(".config/glib-2.0/settings/keyfile", "\n".join([f"[{APP_PATH[1:]}]", *lines, ""]))
        self.write(".config/gtk-4.0/settings.ini", f"[Settings]\ngtk-enable-animations={animated:d}\n"
                   f"gtk-cursor-blink=0\ngtk-print-backends=file\ngtk-font-name={font}\n")

    def _is_up(self) -> bool:
        try:
            return self.state()["ready"]
        except GLib.Error:
            return False

    def write(self, name: str, content: Union[dict, str]) -> Path:
        """Write text, or a document's keys, to a file in the home folder."""
        if isinstance(content, dict):
            content = json.dumps({"format": "sandhill", "version": 1, **content})
        path = self.home / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(content)
        return path

    def kill(self) -> None:
        self.process.kill()
        self.process.wait()

    def close(self) -> None:
        """End the program; fail if it crashed or complained."""
        if self.process.poll() is None:
            self.process.terminate()
        try:
            status = self.process.wait(TIMEOUT)
        finally:
            self.kill()
        log = self.log.read_text()
        assert status in (0, -9) and not COMPLAINT.search(log), f"exit status {status}\n{log}"

    def __enter__(self) -> "Sandhill":
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def wait(self, condition: Callable[[], Any], what: str = "a condition") -> Any:
        def checked() -> Any:
            assert self.process.poll() is None, f"the program ended\n{self.log.read_text()}"
            return condition()
        return wait_for(checked, what)

    # Actions and state, over D-Bus

    def _call(self, scope: str, method: str, arguments: GLib.Variant) -> tuple:
        path = APP_PATH if scope == "app" else f"{APP_PATH}/window/{self.window}"
        return self.bus.call_sync(APP_ID, path, "org.gtk.Actions", method, arguments, None,
                                  Gio.DBusCallFlags.NO_AUTO_START, int(TIMEOUT * 1000)).unpack()

    def action(self, name: str, target: Union[str, int, None] = None) -> None:
        """Activate an action, such as ("win.view", "warping")."""
        scope, name = name.split(".", 1)
        targets = [] if target is None else [GLib.Variant("s" if isinstance(target, str) else "i", target)]
        self._call(scope, "Activate", GLib.Variant("(sava{sv})", (name, targets, {})))

    def action_state(self, name: str) -> Any:
        scope, name = name.split(".", 1)
        return self._call(scope, "Describe", GLib.Variant("(s)", (name,)))[0][2][0]

    def state(self) -> dict:
        """What the window holds now: see src/app/window/state-json.c for the keys."""
        self.action("win.inspect")
        return json.loads(self.action_state("win.inspect"))

    def settle(self) -> dict:
        """Wait until the analysis and the drawing have caught up, and return the state."""
        return self.wait(lambda: (state := self.state())["idle"] and state, "the analysis")

    def document(self) -> dict:
        return self.state()["document"]

    def value(self, key: str) -> float:
        """A settled result by its key in the command line's JSON, such as "loads.0.tau_max"."""
        node = self.settle()["results"]
        for name in key.split("."):
            node = node[int(name) if name.isdigit() else name]
        return node

    # Pointer and keyboard

    def xdotool(self, *arguments: object, check: bool = True) -> str:
        return subprocess.run(["xdotool", *map(str, arguments)], env=self.env, check=check, text=True,
                              stdout=subprocess.PIPE).stdout

    def key(self, *keys: str) -> None:
        self.xdotool("key", *keys)

    def type(self, text: str) -> None:
        """Type TEXT; a newline is Enter."""
        self.xdotool("type", "--", text.replace("\n", "\r"))

    def _origin(self, title: str) -> tuple[int, int, int]:
        """The corner and the width of the window with that title."""
        pattern = "^" + re.sub(r"([][().*+?^$|\\{}])", r"\\\1", title) + "$"
        active = self.xdotool("getactivewindow").strip()
        if self.xdotool("getwindowname", active).rstrip("\n") != title:
            active = self.xdotool("search", "--onlyvisible", "--name", pattern).split()[-1]
        info = subprocess.check_output(["xwininfo", "-id", active], env=self.env, text=True)
        x, y, width = (int(re.search(label + r": +(-?\d+)", info)[1])
                       for label in ("Absolute upper-left X", "Absolute upper-left Y", "Width"))
        return x, y, width

    def at(self, point: Point, pane: int = 0) -> tuple[int, int]:
        """The screen position of the section's (y, z), in a maximised window."""
        view = self.state()["panes"][pane]
        return (round(view["x0"] + point[0] * view["scale"]), round(view["y0"] - point[1] * view["scale"]))

    def extents(self, widget: Widget) -> tuple[int, int, int, int]:
        """A widget's x, y, width and height on the screen. Not for widgets in popovers."""
        frame = widget
        while frame.parent.getRoleName() != "application":
            frame = frame.parent
        x, y, width = self._origin(frame.name)
        whole = frame.queryComponent().getExtents(1)
        # GTK 4.8 leaves a dialog's border out of its size; 4.18 subtracts it from every place, instead of adding it.
        border = (width - whole.width) // 2 - 2 * whole.x
        box = widget.queryComponent().getExtents(1)
        return x + border + box.x, y + border + box.y, box.width, box.height

    def _place(self, target: Union[Point, str, Widget], pane: int) -> tuple[int, int]:
        if isinstance(target, (tuple, list)):
            return self.at(target, pane)
        x, y, width, height = self.extents(self.find(target) if isinstance(target, str) else target)
        return x + width // 2, y + height // 2

    def move(self, target: Union[Point, str, Widget], pane: int = 0) -> None:
        """Point at a section's (y, z), a widget, or a widget's name."""
        self.xdotool("mousemove", *self._place(target, pane))

    def click(self, target: Union[Point, str, Widget], button: int = 1, count: int = 1, hold: str = "",
              pane: int = 0) -> None:
        """HOLD is a key, such as "shift"."""
        self._holding(hold, "mousemove", *self._place(target, pane),
                      "click", "--repeat", count, "--delay", 20, button)

    def drag(self, start: Point, end: Point, button: int = 1, hold: str = "", pane: int = 0,
             release: bool = True) -> None:
        self.drag_pixels(self.at(start, pane), self.at(end, pane), button, hold, release)

    def drag_pixels(self, start: Point, end: Point, button: int = 1, hold: str = "",
                    release: bool = True) -> None:
        words: list[object] = ["mousemove", *start, "mousedown", button]
        for step in range(1, 7):
            words += ["sleep", 0.02, "mousemove", *(round(a + (b - a) * step / 6) for a, b in zip(start, end))]
        self._holding(hold, *words, *(["mouseup", button] if release else []))

    def _holding(self, key: str, *words: object) -> None:
        self.xdotool(*(["keydown", key, *words, "keyup", key] if key else words))

    # Widgets, over AT-SPI

    def widgets(self, within: Widget = None) -> Iterator[Widget]:
        """Every widget, the newest window first."""
        import pyatspi  # It connects on import, so the private bus must be there first.
        try:
            if within is None:
                children = [window for app in pyatspi.Registry.getDesktop(0)
                            if app and app.get_process_id() == self.process.pid for window in app][::-1]
            else:
                children = list(within)
        except (GLib.Error, IndexError, ValueError):  # the widget has just gone
            return
        for child in filter(lambda child: child is not None, children):
            yield child
            yield from self.widgets(child)

    def lookup(self, name: Union[str, re.Pattern], role: Optional[str] = None, within: Widget = None) -> Widget:
        """The first widget with that accessible name or pattern, or None. ROLE is as "push button"."""
        for widget in self.widgets(within):
            try:
                found = is_named(widget.name, name)
                if found and role in (None, role_of(widget)):
                    return widget
            except GLib.Error:
                continue
        return None

    def find(self, name: Union[str, re.Pattern], role: Optional[str] = None, within: Widget = None) -> Widget:
        """Wait for a widget."""
        def found() -> list:
            widget = self.lookup(name, role, within)
            return [] if widget is None else [widget]
        return self.wait(found, f"the widget {name!r}")[0]

    def press(self, name: str, role: Optional[str] = "push button", within: Widget = None) -> None:
        """Activate a button without the pointer, wherever it is scrolled to."""
        self.find(name, role, within).queryAction().doAction(0)

    def text(self, target: Union[str, Widget]) -> str:
        widget = self.find(target, "text") if isinstance(target, str) else target
        return widget.queryText().getText(0, widget.queryText().characterCount)

    def labels(self, within: Widget = None) -> list[str]:
        return [widget.name for widget in self.widgets(within) if widget.getRoleName() == "label"]

    def enter(self, name: str, text: str) -> None:
        """Click the field called NAME, replace its text and press Enter."""
        field = self.find(name, "text")
        self.click(field)
        # Not Ctrl+A alone: GTK 4.18 on X11 now and then loses a selection made right after a click.
        self.key("ctrl+a", "BackSpace", "End", *["BackSpace"] * len(self.text(field)))
        self.type(text + "\n")

    def choose_file(self, path: Union[str, Path], until: Optional[Callable[[], Any]] = None) -> None:
        """Answer the file chooser that is open, or about to be. UNTIL is for an answer that raises a question."""
        self.wait(lambda: (state := self.state())["choosing"] and not state["ready"], "the file chooser")

        def named() -> bool:
            # The chooser drops keys while it opens, and its completion garbles a path that is typed.
            # These keys reach the field from a search, from the list, and from the field itself.
            self.key("ctrl+l", "slash", "ctrl+a", "percent")
            for widget in self.widgets(next(self.widgets())):
                with contextlib.suppress(GLib.Error, NotImplementedError):
                    if widget.getRoleName() == "text" and self.text(widget) == "%":
                        return widget.queryEditableText().setTextContents(str(path))
            return False
        self.wait(named, "the file chooser's field")

        def accepted() -> bool:
            # The chooser drops Enter while it is still reading the folder.
            self.key("Return")
            try:
                return wait_for(until or (lambda: not self.state()["choosing"]), timeout=3)
            except AssertionError:
                return False
        self.wait(accepted, "the file chooser to close")

    def screenshot(self, path: Union[str, Path], settle: bool = True) -> None:
        if settle:
            self.settle()
        subprocess.run(["import", "-silent", "-window", "root", "-quality", "11", str(path)],
                       env=self.env, check=True)


class GuiTest(unittest.TestCase):
    def start(self, document: Document = None, **options: Any) -> Sandhill:
        """Run the program until the test ends, which fails on any warning."""
        app = Sandhill(document, **options)
        self.addCleanup(app.close)
        return app

    def assert_close(self, value: float, expected: float, share: float = 1e-6) -> None:
        self.assertAlmostEqual(value, expected, delta=abs(expected) * share)


def main() -> None:
    parser = argparse.ArgumentParser(description="Take a screenshot of the window.")
    parser.add_argument("file", nargs="?")
    parser.add_argument("--view")
    parser.add_argument("--size", default="1280x720")
    parser.add_argument("--dark", action="store_true")
    parser.add_argument("-o", "--output", required=True)
    arguments = parser.parse_args()
    width, height = map(int, arguments.size.split("x"))
    with Sandhill(arguments.file, size=(width, height), dark=arguments.dark) as app:
        if arguments.view:
            app.action("win.view", arguments.view)
        app.screenshot(arguments.output)


if __name__ == "__main__":
    main()
