"""Locales made for the tests, so that none needs to be installed."""

import functools
import os
import subprocess
from pathlib import Path

from desktop import scratch_folder
from harness import ROOT

CLI = os.environ.get("SANDHILL_CLI", str(ROOT / "build/src/sandhill-cli"))
ENGLISH, POLISH, CZECH = "C", "pl_PL", "cs_CZ"


@functools.cache
def environment(language: str) -> dict[str, str]:
    """The variables that a session in LANGUAGE has."""
    variables = {"LC_ALL": f"{language}.UTF-8", "LANGUAGE": ""}
    if language != ENGLISH:
        variables["LOCPATH"] = scratch_folder()
        subprocess.run(["localedef", "-i", language, "-f", "UTF-8",
                        Path(variables["LOCPATH"], variables["LC_ALL"])], check=True)
    return variables


def run_cli(language: str, *arguments: object) -> str:
    return subprocess.check_output([CLI, *map(str, arguments)], env={**os.environ, **environment(language)},
                                   encoding="utf-8")
