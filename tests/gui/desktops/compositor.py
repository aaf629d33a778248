"""A headless Wayland compositor of the tests' own, with one screen whose scale can change."""

import os
import subprocess
from pathlib import Path

import desktop

NOBODY = 65534


class Compositor:
    def __init__(self, width: int, height: int, scale: float):
        """WIDTH and HEIGHT are in pixels."""
        folder = Path(desktop.scratch_folder())
        config = folder / "config"
        config.write_text(f"xwayland disable\nswaybg_command -\ndefault_border none\n"
                          f"output * mode {width}x{height} scale {scale}\n")
        self.env = {"PATH": os.environ["PATH"], "HOME": str(folder), "XDG_RUNTIME_DIR": str(folder),
                    "SWAYSOCK": str(folder / "control"), "WLR_BACKENDS": "headless", "WLR_RENDERER": "pixman"}
        user = []
        if os.geteuid() == 0:  # Sway is not to be run as root.
            os.chown(folder, NOBODY, NOBODY)
            user = [f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"]
        self.process = desktop.serve([*user, "sway", "--config", str(config)], env=self.env)
        self.socket = str(desktop.wait_for(lambda: next(folder.glob("wayland-?"), None), "the compositor"))
        self.env["WAYLAND_DISPLAY"] = self.socket
        # Without a keyboard no window is active. This one waits for an hour, and types nothing.
        self.keyboard = desktop.serve(["wtype", "-s", "3600000"], env=self.env)

    def close(self) -> None:
        desktop.stop(self.keyboard)
        desktop.stop(self.process)

    def set_scale(self, scale: float) -> None:
        subprocess.run(["swaymsg", "--quiet", "output", "*", "scale", str(scale)], env=self.env, check=True)

    def screenshot(self, kind: str = "ppm") -> bytes:
        return subprocess.check_output(["grim", "-t", kind, "-"], env=self.env)
