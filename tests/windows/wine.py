"""A Windows computer of its own, as Wine imitates one. scripts/test-windows installs Wine."""

import os
import subprocess
import tempfile
import time
from pathlib import PureWindowsPath

# The mounts are private to the command, and end with it.
IN_THE_ROOT = """
root=$1 folder=$2; shift 2
mount --rbind /proc "$root/proc" && mount --rbind /dev "$root/dev" &&
mount --bind "$folder" "$root/mnt" && exec chroot "$root" env --chdir=/mnt/prefix/drive_c "$@"
"""


class Computer:
    def __init__(self, folder):
        self.folder = folder
        self.drive = folder / "prefix" / "drive_c"
        self.drive.mkdir(parents=True)

    def path(self, windows_path):
        """Where a file of drive C: is on this side."""
        return self.drive.joinpath(*PureWindowsPath(windows_path).parts[1:])

    def run(self, *command, status=0, **variables):
        return self._in_the_root("wine", *command, status=status, **variables)

    def switch_on(self):
        self._in_the_root("wineserver", "--persistent=900")
        self.run("wineboot", "--init")

    def switch_off(self):
        self._in_the_root("wineserver", "--kill")

    def _in_the_root(self, *command, status=0, **variables):
        environment = {
            "PATH": "/usr/sbin:/usr/bin:/sbin:/bin",
            "HOME": "/mnt",
            "LANG": "C.UTF-8",
            "WINEPREFIX": "/mnt/prefix",
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=",
        }
        root = os.environ["T14_WINE_ROOT"]
        # Not a pipe: Wine's services would inherit it, and hold it open.
        with tempfile.TemporaryFile() as output:
            finished = subprocess.run(
                ["unshare", "--mount", "sh", "-c", IN_THE_ROOT, "sh", root, self.folder, *command],
                env=environment | variables,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                timeout=400,
            )
            output.seek(0)
            said = output.read().decode(errors="replace")
        assert status is None or finished.returncode == status, said
        return said


def wait_until(condition, what, seconds=180):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting until {what}"
        time.sleep(0.2)
    return result
