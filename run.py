#!/usr/bin/env python3
"""Sets up `.venv` when needed, then runs the app, the tests or any command.

python3 run.py              the web app
python3 run.py test         the tests; further arguments go to pytest
python3 run.py setup        only the set-up, with the development tools
python3 run.py select ...   any command of coupling-advisor
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
LEAST_PYTHON = (3, 11)


def install(development: bool) -> None:
    """Install the project into `.venv`, unless it already holds what pyproject.toml asks for."""
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = VENV / ("installed-dev" if development else "installed")
    if stamp.exists() and stamp.read_text() == wanted and Path(PYTHON).exists():
        return
    print("Installing into .venv; the first time takes a few minutes.", file=sys.stderr, flush=True)
    venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "-e", ".[dev]" if development else "."], cwd=ROOT, stdout=sys.stderr, check=True)
    for done in (stamp, VENV / "installed"):
        done.write_text(wanted)


def main(arguments: "list[str]") -> int:
    if sys.version_info < LEAST_PYTHON:
        sys.exit(f"Coupling Advisor needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    first = arguments[0] if arguments else "serve"
    try:
        install(development=first in ("test", "setup"))
    except subprocess.CalledProcessError:
        sys.exit("The installation failed, for the reason above. Running this again resumes it.")
    if first == "setup":
        return 0
    if first == "test":
        return subprocess.call(
            [PYTHON, "-m", "pytest", "-n", "auto", "--maxprocesses=4", *arguments[1:]], cwd=ROOT
        )
    if not arguments or (first.startswith("--") and first != "--help"):
        arguments = ["serve", *arguments]
    command = [PYTHON, "-m", "coupling_advisor", *arguments]
    if os.name != "nt":
        os.execv(PYTHON, command)  # so that signals reach the app
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
