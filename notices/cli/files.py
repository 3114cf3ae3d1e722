"""t14 check and t14 convert, which need no database."""

import json
import os
import sys
from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from notices import intake
from notices.folders import CannotRun
from notices.sheets.grid import HABITS, Choices
from notices.t14 import checker, limits, set_aside, writer
from notices.t14.document import Document, FindingList, Report
from notices.t14.findings import Finding, Values
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, TABLE_SPELLING

from . import in_words
from .terminal import (
    COULD_NOT_RUN,
    FINE,
    HAS_ERRORS,
    check_name_of_notice_file,
    print_conversions,
    print_findings,
    say,
    working,
    write_output,
)


def check(options: Namespace) -> int:
    status = FINE
    for name in _expanded(options.files):
        try:
            with working():
                document, report = read(read_bytes(name), options, hand_on=lambda _values: None)
            intake.excuse_missing_administration(document, report)
        except OSError as error:
            report = Report(
                {}, [], FindingList([Finding("unreadable-file", None, in_words(error))])
            )
            status = COULD_NOT_RUN
            say(in_words(error))
            if not options.json:
                continue
        errors = report.findings.count_of("error", "repair")
        status = max(status, HAS_ERRORS if errors else FINE)
        if options.json:
            print(json.dumps(_as_json(name, report)))
            continue
        counts = {
            "notices": report.count,
            "errors": errors,
            "warnings": report.findings.count_of("warning"),
        }
        print(
            f"{name}: "
            + _("notices: %(notices)s, errors: %(errors)s, warnings: %(warnings)s") % counts
        )
        print_findings(report.findings, sys.stdout)
    return status


def convert(options: Namespace) -> int:
    check_name_of_notice_file(options.output)
    with working():
        document, report = read(read_bytes(options.file), options)
        spelling = options.spelling or document.spelling or TABLE_SPELLING
        content = (
            writer.write(report.head, report.notices, spelling) if report.can_be_written else b""
        )
    print_findings(report.findings, sys.stderr, are_repaired=True)
    if not content:
        say(_("Nothing was written. Mend the errors above, then convert again."))
        return HAS_ERRORS
    print_conversions(document)
    write_output(content, options.output)
    return FINE


def read_bytes(name: str) -> bytes:
    if name == "-":
        return sys.stdin.buffer.read(limits.FILE_BYTES + 1)
    with Path(name).open("rb") as file:
        return file.read(limits.FILE_BYTES + 1)


def read(
    content: bytes,
    options: Namespace,
    head: Values | None = None,
    hand_on: Callable[[Values], object] | None = None,
) -> tuple[Document, Report]:
    """`head` is that of the submission which the notices are to join."""
    document = intake.load(content, _choices(options))
    if head is not None:
        intake.adopt_head(document, head)
    if questions := intake.questions_in(document):
        document.is_readable, document.findings = False, FindingList()
        for question in questions:
            answers = "; ".join(
                f"{name} = {text}" for name, text in question.options.items() if name != text
            )
            remedy = _("Say so with %(flag)s.") % {"flag": question.flag}
            message = f"{question.text} {remedy}" + (f" ({answers})" if answers else "")
            document.findings.add(
                Finding("needs-answer", question.key, message, cell=question.cell)
            )
    report = checker.check(document, reasons(options), hand_on)
    for finding in report.findings:
        if (finding.code, finding.field) == ("missing", "t_adm"):
            finding.message += " " + _("The option --adm gives it.")
    return document, report


def reasons(options: Namespace) -> dict[str, str]:
    found: dict[str, str] = {}
    for text in options.set_aside:
        code, _equals, reason = text.partition("=")
        chosen = {code: reason} if code in set_aside.CODES else dict.fromkeys(set_aside.CODES, text)
        if not all(reason.strip() for reason in chosen.values()):
            raise CannotRun(_("--set-aside needs a written reason. Add one."))
        found |= chosen
    return found


def _choices(options: Namespace) -> Choices:
    choices = Choices(
        administration=options.adm,
        encoding=options.encoding,
        roles=dict(options.column),
        units=dict(options.unit),
        habits={t: habit for t in HABITS if (habit := getattr(options, t.replace("-", "_")))},
        fill=dict(options.set),
        skipped_sheets=tuple(options.skip_sheet),
    )
    unknown = choices.fill.keys() - ALL_ITEMS.keys()
    if choices.roles:
        from notices.sheets.headings import roles

        unknown |= set(choices.roles.values()) - {"", *roles()}
    if unknown:
        raise CannotRun(
            _("%(key)s is no item key. Use one such as t_freq_assgn.") % {"key": min(unknown)}
        )
    return choices


def _expanded(names: list[str]) -> list[str]:
    if os.name != "nt":
        return names
    from glob import glob  # Windows shells leave *.txt to the program

    return [found for name in names for found in sorted(glob(name)) or [name]]  # noqa: PTH207


def _as_json(name: str, report: Report) -> dict[str, object]:
    return {
        "file": name,
        "notices": report.count,
        "findings": [
            {
                field: getattr(finding, field)
                for field in (
                    "code",
                    "severity",
                    "notice",
                    "key",
                    "line",
                    "cell",
                    "message",
                    "repair",
                    "reason",
                )
            }
            for finding in report.findings
        ],
        "omitted": report.findings.omitted,
    }
