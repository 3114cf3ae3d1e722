"""One instance for each data folder, which tells later starts its address."""

import errno
import json
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from notices.folders import CannotRun, replacing
from notices.t14.i18n import gettext as _

ADDRESS_FILE = "running.json"
_PATIENCE_SECONDS = 180


@contextmanager
def claim(folder: Path) -> Iterator[str | None]:
    """The address of the instance that runs, or None if this process is now the one.

    The system lifts the lock when its process ends, so a crash leaves nothing in the way.
    """
    with (folder / "running.lock").open("ab") as lock:
        give_up_at = time.monotonic() + _PATIENCE_SECONDS
        while not _take(lock):
            # The other has no address while it starts or quits.
            if address := _address(folder):
                yield address
                return
            if time.monotonic() > give_up_at:
                raise CannotRun(
                    _("It is still busy starting or quitting. Wait a few minutes, then try again.")
                )
            time.sleep(0.2)
        withdraw(folder)
        try:
            yield None
        finally:
            withdraw(folder)


def announce(folder: Path, url: str, port: int) -> None:
    with replacing(folder / ADDRESS_FILE) as file:
        file.write(json.dumps({"url": url, "port": port, "pid": os.getpid()}).encode())


def withdraw(folder: Path) -> None:
    with suppress(OSError):
        (folder / ADDRESS_FILE).unlink()


def _address(folder: Path) -> str | None:
    try:
        return str(json.loads((folder / ADDRESS_FILE).read_bytes())["url"])
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _take(lock: BinaryIO) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EAGAIN, 0):  # Wine sets no number
            return False
        raise
    return True
