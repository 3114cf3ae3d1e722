"""What the commands print, and how they show progress."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

from notices.folders import CannotRun, replacing
from notices.t14 import progress
from notices.t14.bands import topic_in_words
from notices.t14.document import Document, FindingList, grouped
from notices.t14.findings import Finding
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.i18n.punctuation import labelled, with_semicolons

FINE, HAS_ERRORS, COULD_NOT_RUN = 0, 1, 2
_QUIET_SECONDS = 1.0


def say(message: str) -> None:
    print(message, file=sys.stderr)


@contextmanager
def working() -> Iterator[None]:
    """Shows a bar on a terminal once the work has taken a while."""
    started = time.monotonic()
    bars: list[Any] = []

    def show(stage: str, share: float) -> None:
        if not sys.stderr.isatty() or time.monotonic() - started < _QUIET_SECONDS:
            return
        if not bars:
            from tqdm import tqdm

            bars.append(tqdm(total=1, leave=False, bar_format="{desc} {percentage:3.0f}% {bar}"))
        bars[0].n = min(share, 1)
        bars[0].set_description_str(_(progress.STAGES[stage]))

    try:
        with progress.listening(show), progress.without_cycle_collection():
            yield
    finally:
        for bar in bars:
            bar.close()


def check_name_of_notice_file(path: Path | None) -> None:
    """It also keeps a slip from replacing the spreadsheet that is being converted."""
    if path and path.suffix.lower() in (".csv", ".tsv", ".xls", ".xlsx", ".ods"):
        message = _("A notice file is plain text, and no spreadsheet. Name it %(name)s.")
        raise CannotRun(message % {"name": path.with_suffix(".txt").name})


def write_output(content: bytes, path: Path | None) -> None:
    if path is None or str(path) == "-":
        sys.stdout.buffer.write(content)
    else:
        with replacing(path) as file:
            file.write(content)


def print_findings(findings: FindingList, stream: TextIO, *, are_repaired: bool = False) -> None:
    """Grouped by kind and band, so that hundreds of one fault read as one entry."""
    for group in grouped(findings):
        first = group.first
        standing = _("error") if first.is_error else _("warning")
        is_repair = are_repaired and first.repair is not None
        if is_repair:
            standing = _("repaired")
        band = f", {topic_in_words(first.topic)}" if first.topic else ""
        times = f" x{group.total}" if group.total > 1 else ""
        print(f"{standing} [{first.code}] {first.title}{band}{times}", file=stream)
        if first.topic:
            _print_each_message_once(group.findings, stream)
        else:
            for finding in group.findings:
                print(f"  {_line_for(finding, is_repair=is_repair)}", file=stream)
        if left := group.total - len(group.findings):
            print("  " + _("Not listed: %(count)s more.") % {"count": left}, file=stream)


def _line_for(finding: Finding, *, is_repair: bool) -> str:
    text = finding.message
    if is_repair:
        before = excerpt(finding.value) if finding.value else _("(missing)")
        text = f"{before} -> {finding.repair}"
    elif finding.reason:
        text += " " + _("Set aside: %(reason)s") % {"reason": excerpt(finding.reason, 200)}
    where = _where(finding)
    return labelled(where, text) if where else text


def _print_each_message_once(findings: list[Finding], stream: TextIO) -> None:
    """What is said of a band is long, and much the same for every notice in it."""
    places: dict[str, list[str]] = {}
    for finding in findings:
        places.setdefault(finding.message, []).append(_where(finding))
    for message, own in places.items():
        print(f"  {message}", *own, sep="\n    ", file=stream)


def print_conversions(document: Document, stream: TextIO) -> None:
    if not document.is_readable:
        return  # the answer to a question may still change them
    for conversion in document.conversions:
        examples = with_semicolons(
            f"{before} -> {after}" for _cell, before, after in conversion.examples[:3]
        )
        print(
            _("converted “%(heading)s” to %(key)s, cells: %(count)s (%(examples)s)")
            % {
                "heading": excerpt(conversion.heading),
                "key": conversion.key,
                "count": conversion.cells,
                "examples": examples,
            },
            file=stream,
        )


def _where(finding: Finding) -> str:
    parts = []
    if finding.cell:
        parts.append(_("cell %(cell)s") % {"cell": excerpt(finding.cell, 60)})
    elif finding.line:
        parts += [excerpt(finding.sheet)] if finding.sheet else []
        parts.append(_("line %(line)s") % {"line": finding.line})
    if finding.notice:
        parts.append(_("notice %(number)s") % {"number": finding.notice})
    if finding.key:
        parts.append(finding.key)
    return ", ".join(parts)
