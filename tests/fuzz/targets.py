"""Each target takes any bytes, and must neither raise nor write a file that does not hold."""

import io
import re
import zipfile
from contextlib import suppress

from notices import intake
from notices.sheets import workbook_process
from notices.sheets.grid import Choices, Grid
from notices.sheets.reader import read_sheets
from notices.t14 import limits, writer
from notices.t14.checker import Checker, as_draft, check
from notices.t14.decoding import clean
from notices.t14.items import ITEMS
from notices.t14.typed import in_words, understand
from tests.samples import CIRCLE, ELEMENTS, HEAD, SUPPRESS, ZONE, changed, notice_file
from tests.sheets.books import Formatted, as_csv, as_xlsx, rows

_CODES = [Formatted(number, '"A-"000', "") for number in (1, 2)]
_BOOK = zipfile.ZipFile(
    io.BytesIO(
        as_xlsx(rows({"Reference": _CODES, "Gain": [3.5, "#N/A"], "Carrier": ["=1+1", True]}))
    )
)
_SHEET = "xl/worksheets/sheet1.xml"
_VALUE_FAULTS = ("bad-format", "bad-character", "unknown-code", "out-of-range", "too-long")
_KEYS = sorted(ITEMS)


def _follow_through(document):
    report = check(document)
    if report.can_be_written:
        again = check(
            intake.load(writer.write(report.head, report.notices), Choices(encoding="latin-1"))
        )
        assert again.notices == report.notices
    pairs = zip(document.notices, report.notices, strict=False)
    for number, (given, valid) in enumerate(pairs, start=1):
        stored, findings = Checker(HEAD).notice(
            as_draft(given, valid, document.origin_of(number), {})
        )
        faulty = {
            f.field
            for f in report.findings
            if f.notice == number and f.code in _VALUE_FAULTS and not f.repair
        }
        assert bool(findings) or not faulty
        assert stored == valid or not report.can_be_written


def any_file(data):
    if not data.startswith((b"PK", b"\xd0\xcf")):
        _follow_through(intake.load(data, Choices(administration="AUS")))


def cells(data):
    if data:
        key, text = _KEYS[data[0] % len(_KEYS)], data[1:].decode("utf-8", "replace")
        values = understand({key: text})
        in_words(ITEMS[key], values.get(key, ""))
        writer.write(HEAD, [Checker(HEAD).notice(CIRCLE | {"t_action": "MODIFY"} | values)[0]])
        grid = Grid("", [[key, "t_remarks"], [clean(text), "x"]])
        _follow_through(read_sheets([grid], Choices()))


def workbooks(data):
    """The bytes are the XML of a sheet."""
    if b"ref=" in data or any(len(cell) > 4 for cell in _cell_names(data)):
        return  # in the product a process of its own guards against a vast sheet
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name in _BOOK.namelist():
            archive.writestr(name, data if name == _SHEET else _BOOK.read(name))
    found = [
        row
        for message in workbook_process.messages(packed.getvalue())
        if message[0] == "rows"
        for row in message[1]
    ]
    with suppress(limits.Refusal):
        _follow_through(read_sheets([Grid("List", found)], Choices()))


def _cell_names(data):
    return re.findall(rb'r="([^"]*)"', data)


TARGETS = {"notices": any_file, "text": any_file, "cells": cells, "workbooks": workbooks}
SEEDS = {
    "notices": lambda: [
        notice_file(changed(t_remarks="é\nb", coord_adm="NZL\nF")),
        notice_file(ZONE, SUPPRESS | ELEMENTS, spelling="circulating"),
    ],
    "text": lambda: [
        as_csv(rows()),
        as_csv(
            rows(
                {
                    "Lat deg": ["23", "0"],
                    "Min": ["42", "-5"],
                    "N/S": ["S", ""],
                    "Hours": ["H24", "6-18"],
                },
                ["Latitude"],
            ),
            ";",
        ),
        as_csv(
            rows(
                {
                    "t14_draft": ['{"t_radius": "50"}', ""],
                    "Unit": ["kHz", "W"],
                    "t_adm": ["AUS", ""],
                }
            ),
            "\t",
        ),
    ],
    "cells": lambda: [
        bytes([_KEYS.index(key)]) + text.encode()
        for key, text in [
            *CIRCLE.items(),
            ("t_lat", "46°12'16\"N, 6.1E"),
            ("t_pwr_dbw", "1,5e3 mW"),
            ("t_d_inuse", "1 Mar 26"),
            ("t_op_hh_fr", "6:30 pm"),
            ("t_bdwidth_cde", "12.5 kHz"),
        ]
    ],
    "workbooks": lambda: [re.sub(rb"<dimension[^>]*>|<selection[^>]*>", b"", _BOOK.read(_SHEET))],
}
