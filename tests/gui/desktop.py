"""A private desktop for the GUI tests: X screens, a window manager and a session bus."""

import atexit
import contextlib
import functools
import os
import shutil
import signal
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any, Callable, TypeVar

TIMEOUT = float(os.environ.get("SANDHILL_TEST_TIMEOUT", "60"))

T = TypeVar("T")


def wait_for(condition: Callable[[], T], what: str = "a condition", timeout: float = TIMEOUT) -> T:
    """Return the first true value of CONDITION."""
    deadline = time.monotonic() + timeout
    pause = 0.03
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"timed out waiting for {what}")
        time.sleep(pause)
        pause = min(pause * 1.5, 0.5)
    return value


def scratch_folder() -> str:
    folder = tempfile.mkdtemp(prefix="sandhill-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def stop(process: subprocess.Popen) -> None:
    with contextlib.suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGTERM)
    process.wait()


def serve(command: list[str], **options: Any) -> subprocess.Popen:
    """Start a server that ends with this process, however that ends."""
    process = subprocess.Popen(["setpriv", "--pdeathsig", "TERM", *command], stdout=subprocess.PIPE,
                               stderr=subprocess.DEVNULL, text=True, start_new_session=True, **options)
    atexit.register(stop, process)
    return process


@functools.cache
def screen(width: int, height: int) -> str:
    """Return the name of a display of that size."""
    server = serve(["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp",
                    "-screen", "0", f"{width}x{height}x24"])
    display = ":" + server.stdout.readline().strip()
    home = scratch_folder()
    ready = os.path.join(home, "ready")
    # The stock configuration has menus and keys that launch programs.
    config = Path(home, "rc.xml")
    config.write_text('<openbox_config xmlns="http://openbox.org/3.4/rc"/>')
    serve(["openbox", "--sm-disable", "--config-file", str(config), "--startup", f"touch {ready}"],
          env={"PATH": os.environ["PATH"], "DISPLAY": display, "HOME": home})
    wait_for(lambda: os.path.exists(ready), "the window manager")
    return display


@functools.cache
def _start_bus() -> str:
    home = scratch_folder()
    for name in ("AT_SPI_BUS_ADDRESS", "WAYLAND_DISPLAY", "XAUTHORITY"):
        os.environ.pop(name, None)
    os.environ["XDG_RUNTIME_DIR"] = home
    daemon = serve(["dbus-daemon", "--session", "--nofork", "--print-address"],
                   env={**os.environ, "HOME": home, "GSETTINGS_BACKEND": "memory", "G_DEBUG": ""})
    return daemon.stdout.readline().strip()


def enter(width: int, height: int) -> None:
    """Point this process, and those that it starts, at the private desktop."""
    os.environ["DISPLAY"] = screen(width, height)
    os.environ["DBUS_SESSION_BUS_ADDRESS"] = _start_bus()
