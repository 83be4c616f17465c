"""Reads the manual's pages, and runs their commands as a reader would."""

import os
import re
import subprocess
import sys
from pathlib import Path

from tests.support.service_processes import environment

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs"
SHOWN_URL = "http://127.0.0.1:8000"


def page_text(name):
    """`name` is within `docs`."""
    return (DOCS / name).read_text(encoding="utf-8")


def blocks(name, language="sh"):
    return re.findall(rf"```{language}\n(.*?)```", page_text(name), re.DOTALL)


def pages_with_commands(folder):
    names = (str(path.relative_to(DOCS)) for path in sorted((DOCS / folder).glob("*.md")))
    return [name for name in names if blocks(name)]


def run_commands(commands, folder, url=SHOWN_URL, **variables):
    """Runs blocks in one shell, which stops at the first failure. Returns what they print."""
    script = "set -eo pipefail\n" + "".join(commands).replace(SHOWN_URL, url)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    settings = {"PATH": path, "no_proxy": "*", "RONDA_URL": url, "COLUMNS": "200"}
    done = subprocess.run(
        ["bash", "-c", script],
        cwd=folder,
        env=environment() | settings | variables,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
