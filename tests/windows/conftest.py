import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.browser.conftest import browser, open_browser  # noqa: F401

from .wine import Computer

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def computer(tmp_path_factory):
    """A new computer, with the installer and the portable zip in C:\\Downloads."""
    assert "T14_WINE_ROOT" in os.environ, "Run this with scripts/test-windows"
    computer = Computer(tmp_path_factory.mktemp("windows"))
    downloads = computer.path(r"C:\Downloads")
    build = [sys.executable, "-m", "scripts.windows", "--for-wine", "--output", downloads]
    try:
        with subprocess.Popen(build, cwd=ROOT) as building:
            computer.switch_on()
        assert building.returncode == 0
        next(downloads.glob("*-setup.exe")).rename(downloads / "setup.exe")
        next(downloads.glob("*-portable.zip")).rename(downloads / "portable.zip")
        yield computer
    finally:
        computer.switch_off()
        for log in computer.drive.rglob("t14.log"):
            print(log, log.read_text("utf-8", errors="replace"), sep="\n")
        shutil.rmtree(computer.folder, ignore_errors=True)  # over a gigabyte
