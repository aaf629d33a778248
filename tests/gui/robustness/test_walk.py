"""A seeded random walk of clicks and keys. SANDHILL_WALK_STEPS and SANDHILL_WALK_SEED set its length and course."""

import contextlib
import os
import random
import re
import subprocess
import time
import unittest
from pathlib import Path

from gi.repository import GLib

from desktop import wait_for
from harness import COMPLAINT, PROGRAM, Sandhill

STEPS = int(os.environ.get("SANDHILL_WALK_STEPS", "150"))
SEED = int(os.environ.get("SANDHILL_WALK_SEED", "1"))
CONFINE = Path(PROGRAM).resolve().parents[1] / "tests/gui/robustness/libconfine.so"

DOCUMENT = {
    "parts": [{"shape": "polygon", "points": [[0, 0], [80, 0], [80, 20, 0.3], [20, 90], [0, 90]]},
              {"shape": "circle", "d": 12, "at": [18, 25], "cut": True}],
    "loads": [{"Mx": 1e6, "My": 2e6, "Vz": 1e4}, {"N": -5e4}],
    "shaft": {"segments": [{"length": 600}, {"length": 400}], "torques": [{"x": 700, "Mx": 1e6}]},
    "beam": {"length": 1500, "supports": [{"x": 0, "xy": "fixed", "xz": "fixed", "axial": True}],
             "forces": [{"x": 1500, "Fz": -4000}]},
    "spring": {"D": 50, "d": 5, "coils": 10, "P": 200}}
KEYS = [*"sprcelwfhmxgan123456789", *["Tab", "Return", "space", "Down"] * 4, "shift+Tab", "Up", "Left", "Right",
        "Escape", "Delete", "BackSpace", "Insert", "Home", "End", "Prior", "Next", "plus", "minus", "F6", "F10",
        "Menu", "ctrl+a", "ctrl+c", "ctrl+v", "ctrl+x", "ctrl+d", "ctrl+z", "ctrl+z", "ctrl+shift+z", "ctrl+Up"]
TEXTS = ["0", "-1", "3", "25", "12,5", "400", "1e9", "1e-9", "1/0", "2 in", "10;20", "<b>&", "ipe", "", "sin(t)"]
# They end the walk, or pile up windows.
LEFT_OUT = {"app.quit", "app.new", "win.close", "win.inspect"}
# A dialog is closed after about this many steps.
STAY = 12
MENU_BUTTONS = ["Recent Documents", "Export", "More Views", "View Options", "Edit the selected parts",
                "Material of the part"]


class Walk:
    def __init__(self, app, chance):
        self.app, self.chance = app, chance
        self.trail, self.titles, self.commands_left = [], set(), []
        self.pages = set()

    def look(self):
        """The active window's id, and its number if it is a document's; no id if it is not the program's."""
        window = self.app.xdotool("getactivewindow", check=False).strip()
        facts = window and subprocess.run(
            ["xprop", "-id", window, "_NET_WM_PID", "_NET_WM_NAME", "_GTK_WINDOW_OBJECT_PATH"],
            env=self.app.env, capture_output=True, text=True).stdout
        if f"= {self.app.process.pid}\n" not in facts:
            return None, None
        number = re.search(r"/window/(\d+)", facts)
        if not number:
            self.titles.update(re.findall(r'NAME.* = "(.+)"', facts))
        return window, number and int(number[1])

    def send(self, *words):
        self.trail.append(" ".join(map(str, words)))
        self.app.xdotool(*words, check=False)

    def pointer_to(self, window):
        size = re.search(r"(\d+)x(\d+)", self.app.xdotool("getwindowgeometry", window, check=False))
        width, height = map(int, size.groups()) if size else (0, 0)
        return ["mousemove", "--window", window, round(self.chance.random() * width),
                round(self.chance.random() * height)]

    def command(self):
        """Give each command in turn, as its menu item would, so that every dialog is reached."""
        if not self.commands_left:
            for scope in ("app", "win"):
                described = self.app._call(scope, "DescribeAll", None)[0]
                self.commands_left += [f"{scope}.{name}" for name, (_, parameter, _) in sorted(described.items())
                                       if not parameter and f"{scope}.{name}" not in LEFT_OUT]
            self.chance.shuffle(self.commands_left)
        self.trail.append(self.commands_left.pop())
        self.app.action(self.trail[-1])

    def open_menu(self, window):
        panes = self.app.state()["panes"]
        way = self.chance.choice(["canvas", "canvas", "main", "button"])
        if way == "canvas" and panes:
            self.app.action("win.select-all")
            self.send("mousemove", "--window", window, round(panes[0]["x"] + panes[0]["width"] / 2),
                      round(panes[0]["y"] + panes[0]["height"] / 2), "click", 3)
        elif way == "button" and (button := self.app.lookup(self.chance.choice(MENU_BUTTONS))):
            self.trail.append(button.name)
            button.queryAction().doAction(0)
        else:
            self.send("key", "F10")
        time.sleep(0.3)

    def use_popover(self, window, popover):
        """Clicks keep to the middle, where the submenus are."""
        if not popover["open"]:
            self.app.wait(lambda: (now := self.app.state()["popover"]) is None or now["open"],
                          "the focus to leave a closed popover")
            return
        self.pages.add(popover["page"] or "a popover")
        luck = self.chance.random()
        if luck < (0.1 if popover["page"] == "main" else 0.6):
            self.send("key", "Escape")
        elif luck < 0.85:
            self.send("mousemove", "--window", window, popover["x"] + popover["width"] // 2,
                      popover["y"] + round(self.chance.uniform(0.42, 0.72) * popover["height"]),
                      "sleep", 0.1, "click", 1)
        else:
            self.send("key", *["Down"] * self.chance.randrange(12), "Return")
        time.sleep(0.3)

    def step(self):
        window, number = self.look()
        luck = self.chance.random()
        if number is not None:
            self.app.window = number
        if window is None:
            self.app.xdotool("search", "--pid", self.app.process.pid, "--name", ".", "windowactivate", "%@",
                             check=False)
        elif number is None and luck < 1 / STAY:
            self.send("key", "Escape")
        elif number is not None and (popover := self.app.state()["popover"]):
            self.use_popover(window, popover)
        elif number is not None and luck < 0.15:
            self.command()
        elif number is not None and luck < 0.3:
            self.open_menu(window)
        elif luck < 0.55:
            self.send(*self.pointer_to(window), "click", "--repeat", self.chance.choice([1, 1, 1, 2]),
                      "--delay", 10, self.chance.choice([1] * 8 + [3, 4, 5, 5]))
        elif luck < 0.65:
            self.send(*self.pointer_to(window), "mousedown", 1, *self.pointer_to(window), "sleep", 0.03,
                      *self.pointer_to(window), "mouseup", 1)
        elif luck < 0.75:
            self.send("type", "--", self.chance.choice(TEXTS) + "\r")
        else:
            self.send("key", *self.chance.choices(KEYS, k=2))
        # An answer shows that the main loop is still turning.
        self.app._call("app", "List", None)

    def take(self, steps):
        """Walk until the steps are taken, the last window is closed or the program complains."""
        while steps > 0 and self.app.process.poll() is None and not COMPLAINT.search(self.app.log.read_text()):
            steps -= 1
            try:
                self.step()
            except GLib.Error as error:
                if "Timeout" in error.message:
                    raise
        # The stand-in for the file chooser must answer while there are windows.
        with contextlib.suppress(GLib.Error):
            wait_for(lambda: not self.app.state()["choosing"], "the chooser")


class RandomWalk(unittest.TestCase):
    def test_no_warning(self):
        chance = random.Random(SEED)
        titles, pages = set(), set()
        for leg, start in enumerate(range(0, STEPS, 75)):
            with self.subTest(leg=leg):
                walk = self.walk(chance, min(75, STEPS - start), on_member_page=leg % 3 == 1)
                titles |= walk.titles
                pages |= walk.pages
        print(f"\n{STEPS} steps, through the dialogs {sorted(titles)} and the menu pages {sorted(pages)}")

    def walk(self, chance, steps, on_member_page):
        app = Sandhill(DOCUMENT, env={"LD_PRELOAD": str(CONFINE), "GTK_PRINT_BACKENDS": "none"}, animated=True)
        walk = Walk(app, random.Random(chance.random()))
        try:
            with app:
                self.assertIn(CONFINE.name, Path(f"/proc/{app.process.pid}/maps").read_text())
                if on_member_page:
                    app.key("F6")
                    app.wait(lambda: app.state()["page"] == "member")
                walk.take(steps)
        except (AssertionError, GLib.Error) as error:
            self.fail("\n".join([str(error), "after:", *walk.trail[-25:]]))
        return walk
