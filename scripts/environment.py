"""The checkout's own virtual environment, made and filled when needed."""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CONSTRAINTS = ROOT / "constraints.txt"
FOLDER = ROOT / ".venv"
PYTHON = str(FOLDER / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))


def prepare(extras: str = "") -> None:
    """Needs the network only when the dependencies have changed."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("T14 Composer needs Python 3.11 or later. Install it from python.org.")
    listed = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes()
    wanted = hashlib.sha256(listed + bytes(ROOT)).hexdigest()
    stamp = FOLDER / "installed.txt"
    installed = stamp.read_text() if stamp.exists() and Path(PYTHON).exists() else ""
    if installed.startswith(wanted + extras):
        return
    print("Installing. This takes a minute or two, the first time only.", flush=True)
    if not installed and subprocess.call([sys.executable, "-m", "venv", str(FOLDER)]):
        sys.exit("No virtual environment could be made. On Debian or Ubuntu, install python3-venv.")
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    pip += ["--constraint", str(CONSTRAINTS)]
    if subprocess.call([*pip, "--editable", f".{extras}"], cwd=ROOT):
        sys.exit("The installation failed. Check the network connection, then try again.")
    stamp.write_text(wanted + extras)
