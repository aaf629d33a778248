"""Run the main job from an installed prefix: a profile, its analysis, and a report from both programs.

usage: installed.py PREFIX
"""
import json
import os
import subprocess
import sys
from pathlib import Path

PREFIX = Path(sys.argv[1])
os.environ["SANDHILL"] = str(PREFIX / "bin/sandhill")

from harness import Sandhill  # noqa: E402 (it reads SANDHILL as it loads)

CLI = PREFIX / "bin/sandhill-cli"
IPE_300_IT = "19.75"  # cm⁴, from the steel tables


def text_of(pdf):
    return subprocess.check_output(["pdftotext", pdf, "-"], text=True)


with Sandhill({"parts": [{"shape": "catalogue", "name": "IPE 300"}]},
              env={"XDG_DATA_DIRS": f"{PREFIX}/share:/usr/share"}) as app:
    document, by_window, by_command = (app.home / name for name in ("test.sandhill", "window.pdf", "command.pdf"))
    app.key("ctrl+e")
    app.press("Export PDF…")
    app.choose_file(by_window)
    app.wait(by_window.exists, "the report")
    assert IPE_300_IT in text_of(by_window)
    app.wait(lambda: app.state()["ready"], "the dialog to close")
    app.key("F1")
    app.find("The window", "label", within=app.find("Help"))

    subprocess.run([CLI, "report", document, "-o", by_command], check=True)
    assert IPE_300_IT in text_of(by_command)
    result = json.loads(subprocess.check_output([CLI, "analyse", document, "--json"]))
    assert f"{result['torsion']['It'] / 1e4:.2f}" == IPE_300_IT

for name in ("man/man1/sandhill-cli.1*", "locale/pl/LC_MESSAGES/sandhill.mo", "locale/cs/LC_MESSAGES/sandhill.mo",
             "applications/app.sandhill.*", "metainfo/app.sandhill.*", "mime/packages/app.sandhill.*",
             "icons/hicolor/scalable/apps/app.sandhill.*", "glib-2.0/schemas/app.sandhill.*"):
    assert any((PREFIX / "share").glob(name)), name
print(f"{PREFIX} works")
