"""t14 check and t14 convert, which need no database."""

import gc
import json
import os
import sys
from argparse import Namespace
from dataclasses import asdict

from notices import intake
from notices.t14.checker import Checker
from notices.t14.document import Document, FindingList, Origin, Report
from notices.t14.findings import Finding
from notices.t14.i18n import gettext as _
from notices.t14.items import TABLE_SPELLING
from notices.t14.writer import FileWriter

from . import in_words, merging
from .advice import advice, as_list, print_account, print_advice
from .reading import judge, read, read_bytes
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
                document = _prepared(name, options)
                report = judge(document, options, hand_on=lambda _values: None)
                gc.freeze()  # scanning a large file's notices for garbage would only delay the end
            intake.excuse_missing_administration(document, report)
        except OSError as error:
            document = Document(Origin.FILE, is_readable=False)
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
            print(json.dumps(_as_json(name, document, report)))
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
        print_conversions(document, sys.stdout)
        print_account(document, sys.stdout)
        print_advice(document, report, sys.stdout)
    return status


def convert(options: Namespace) -> int:
    check_name_of_notice_file(options.output)
    with working():
        document = _prepared(options.file, options)
        spelling = options.spelling or document.spelling or TABLE_SPELLING
        file = FileWriter(Checker(document.head).head, spelling)
        report = judge(document, options, hand_on=file.add)
        content = file.finish() if report.can_be_written else b""
        gc.freeze()  # the command ends soon, and scanning a long list for garbage would delay that
    print_findings(report.findings, sys.stderr, are_repaired=True)
    print_account(document, sys.stderr)
    if not content:
        print_advice(document, report, sys.stderr)
        say(_("Nothing was written. Mend the errors above, then convert again."))
        return HAS_ERRORS
    print_conversions(document, sys.stderr)
    write_output(content, options.output)
    return FINE


def _prepared(name: str, options: Namespace) -> Document:
    plan = merging.plan_in(options)
    document = read(name, read_bytes(name), options)
    merging.merge(document, plan, options)
    merging.number(document, plan, merging.codes_in_any_database)
    return document


def _expanded(names: list[str]) -> list[str]:
    if os.name != "nt":
        return names
    from glob import glob  # Windows shells leave *.txt to the program

    expanded = []
    for name in names:
        # Only * and ? are wildcards there: "list [2].txt" is a name.
        pattern = name.replace("[", "[[]")
        expanded += sorted(glob(pattern)) or [name]  # noqa: PTH207
    return expanded


def _as_json(name: str, document: Document, report: Report) -> dict[str, object]:
    sheet = as_list(document)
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
                    "topic",
                )
            }
            for finding in report.findings
        ],
        "omitted": report.findings.omitted,
        "account": asdict(sheet.account) if sheet else None,
        "conversions": [
            {"key": conversion.key, "heading": conversion.heading, "cells": conversion.cells}
            for conversion in document.conversions
        ],
        "hints": advice(document, report),
    }
