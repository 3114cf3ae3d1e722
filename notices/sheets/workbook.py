"""Workbooks are opened in a process of their own, which can be stopped when it grows too large.

The parser builds every sheet as a full rectangle, and ends the whole process when it cannot.
"""

import marshal
import os
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

import psutil

from notices.t14 import limits, progress
from notices.t14.i18n import gettext as _

from .grid import Grid, too_wide


def read_grids(data: bytes) -> list[Grid]:
    package_parent = str(Path(__file__).parents[2])
    search_path = os.pathsep.join(filter(None, [package_parent, os.environ.get("PYTHONPATH")]))
    with subprocess.Popen(
        [sys.executable, "-P", "-m", "notices.sheets.workbook_process"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"PYTHONPATH": search_path},
    ) as process:
        assert process.stdin and process.stdout
        watchdog = _Watchdog(process.pid)
        watchdog.start()
        try:
            with suppress(OSError), process.stdin:
                process.stdin.write(data)
            return _receive(process.stdout, watchdog)
        finally:
            watchdog.finish()


def _receive(pipe: IO[bytes], watchdog: "_Watchdog") -> list[Grid]:
    grids: list[Grid] = []
    while size := int.from_bytes(pipe.read(8)):
        if len(packed := pipe.read(size)) < size:
            break
        watchdog.last_heard = time.monotonic()
        message: tuple[Any, ...] = marshal.loads(packed)
        match message:
            case ("sheet", name, is_hidden):
                grids.append(Grid(name, [], is_hidden=is_hidden))
            case ("rows", rows, height):
                grids[-1].rows += rows
                progress.tell("reading", len(grids[-1].rows), height)
            case ("done",):
                return grids
            case ("refused", cause):
                raise _refusal(cause)
    raise too_wide()


def _refusal(cause: str) -> limits.Refusal:
    if cause == "extent":
        return too_wide()
    if cause == "unpacked":
        return limits.OverLimit(
            _("The workbook unpacks to more than %(limit)s MB. Split it, or save it as CSV.")
            % {"limit": limits.spaced(limits.UNPACKED_WORKBOOK_BYTES // 10**6)}
        )
    if cause == "password":
        return limits.Refusal(_("The workbook has a password. Save a copy without one."))
    return limits.Refusal(
        _(
            "The file is damaged, or it is an archive or a document and no workbook. "
            "Open it in your spreadsheet program and save it as xlsx or CSV."
        )
    )


class _Watchdog(threading.Thread):
    def __init__(self, pid: int) -> None:
        super().__init__(daemon=True)
        self.process = psutil.Process(pid)
        self.last_heard = time.monotonic()
        self._finished = threading.Event()

    def run(self) -> None:
        with suppress(psutil.Error):
            while not self._finished.wait(0.03):
                memory = sum(process.memory_info().rss for process in self._family())
                silence = time.monotonic() - self.last_heard
                if (
                    memory > limits.WORKBOOK_MEMORY_BYTES
                    or silence > limits.WORKBOOK_SILENCE_SECONDS
                ):
                    break
        self._kill()

    def finish(self) -> None:
        self._finished.set()
        self.join()

    def _family(self) -> list[psutil.Process]:
        # On Windows, a virtual environment's python.exe starts the real one as its child.
        return [*(self.process.children() if os.name == "nt" else ()), self.process]

    def _kill(self) -> None:
        with suppress(psutil.Error):
            for process in self._family():
                process.kill()
