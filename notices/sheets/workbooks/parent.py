"""Starts the process that opens a workbook, gathers its cells, and says why if none come."""

import os
import subprocess
import sys
import threading
import time
from collections import deque
from contextlib import suppress
from pathlib import Path
from typing import IO

from notices.t14 import limits, progress
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _

from ..grid import Grid, too_wide
from . import messages
from .watchdog import Watchdog


def read_grids(data: bytes) -> list[Grid]:
    """A grid for each sheet that has cells. Raises a Refusal that names the cause."""
    with _start_child() as child:
        assert child.stdin and child.stdout and child.stderr
        # Read as they come, or the child would wait on a full pipe.
        complaints: deque[bytes] = deque(maxlen=20)
        listener = threading.Thread(target=complaints.extend, args=[child.stderr], daemon=True)
        listener.start()
        watchdog = Watchdog(child.pid)
        watchdog.start()
        try:
            with suppress(OSError), child.stdin:
                child.stdin.write(data)
            grids = _gather(child.stdout, watchdog)
            if grids is not None:
                return grids
            status = child.wait()
        finally:
            watchdog.finish()
            listener.join()
    raise _why_it_ended(watchdog, status, b"".join(complaints).decode(errors="replace"))


def _start_child() -> subprocess.Popen[bytes]:
    # The child searches where this process does, in the same order. With site-packages first, a
    # package named like a standard module (the old pathlib) would take that module's place.
    search_path = [*map(str, sys.path), str(Path(__file__).parents[3])]
    try:
        return subprocess.Popen(
            [sys.executable, "-P", "-m", f"{__package__}.child"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env=os.environ | {"PYTHONPATH": os.pathsep.join(search_path)},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),  # or a console would flash
        )
    except OSError as error:
        raise _failure(str(error)) from error


def _gather(pipe: IO[bytes], watchdog: Watchdog) -> list[Grid] | None:
    """None if the child ends before it is done."""
    grids: list[Grid] = []
    for message in messages.receive(pipe):
        watchdog.last_heard = time.monotonic()
        match message:
            case messages.SheetBegins():
                grids.append(
                    Grid(
                        message.name,
                        [],
                        is_hidden=message.is_hidden,
                        counts_from_1904=message.counts_from_1904,
                    )
                )
            case messages.Rows():
                grids[-1].rows += message.rows
                progress.tell("reading", len(grids[-1].rows), message.sheet_height)
            case messages.Done():
                return grids
            case messages.Refused():
                raise _refusal(message.cause)
            case messages.Failed():
                raise _failure(message.reason)
    return None


def _why_it_ended(watchdog: Watchdog, status: int, complaints: str) -> limits.Refusal:
    # The words are those of the parser, as it gives up on a vast rectangle.
    if watchdog.saw_too_much_memory or "memory allocation of" in complaints:
        return too_wide()
    if watchdog.saw_too_long_a_silence:
        message = _(
            "Opening the workbook took more than %(limit)s seconds. Try again when the computer "
            "is less busy, or save the table as CSV."
        )
        return limits.OverLimit(message % {"limit": limits.WORKBOOK_SILENCE_SECONDS})
    if status < 0:
        return _failure(_("stopped by the system, with signal %(number)s") % {"number": -status})
    if complaints.strip():
        return _failure(complaints.strip().splitlines()[-1])
    return _failure(_("ended with exit status %(number)s") % {"number": status})


def _failure(reason: str) -> limits.Refusal:
    message = _(
        "The part of T14 Composer that opens workbooks failed (%(reason)s). The file may be sound. "
        "Save the table as CSV and choose that, or show this message to whoever installed the "
        "program."
    )
    return limits.Refusal(message % {"reason": excerpt(reason, 300)})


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
