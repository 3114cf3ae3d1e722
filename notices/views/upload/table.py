"""The notices as they will be written, a page at a time."""

from collections import defaultdict
from typing import NamedTuple

from django.core.paginator import Page, Paginator
from django.http import QueryDict

from notices.sheets.outcome import SheetDocument, Source
from notices.t14 import typed
from notices.t14.document import Document, Report
from notices.t14.findings import Finding, Values
from notices.t14.geo.place import place_of
from notices.t14.i18n.punctuation import with_semicolons
from notices.t14.items import ASKED_KEYS, ITEMS
from notices.views.towns import centre_in_words

_PAGE_SIZE = 10
# What a list is most easily misread in stands first, where it is seen without scrolling.
_FIRST = ("t_adm_ref_id", "t_freq_assgn", "t_pwr_dbw", "t_pwr_ant", "t_gain_max", "t_lat", "t_long")
_ORDER = tuple(dict.fromkeys(_FIRST + ASKED_KEYS))
_AREA = ("t_radius", "t_zone_id")
_MERGED_ORDER = tuple(dict.fromkeys(("t_adm_ref_id", "t_freq_assgn", *_AREA, *_ORDER)))


class Heading(NamedTuple):
    key: str
    unit: str
    sources: list[Source]
    is_in_question: bool

    @property
    def is_area(self) -> bool:
        return self.key in _AREA


class Cell(NamedTuple):
    key: str
    text: str
    note: str
    """The finding about the value, or else its meaning."""
    severity: str = ""


class NoticeRow(NamedTuple):
    number: int
    sheet: str
    line: int | None
    cells: list[Cell]
    centre: str
    """In words, if the notice has a circle."""
    stations: int = 0
    """For how many it stands, if it was merged."""


class NoticeTable(NamedTuple):
    headings: list[Heading]
    rows: list[NoticeRow]
    page: "Page[int]"
    shared: Values
    """What every notice has though no column gives it. It is said once, under the table."""
    with_findings: int
    is_narrowed: bool

    @property
    def centre_follows(self) -> str:
        """The key of the column after which the centres are said in words, if any are."""
        if not any(row.centre for row in self.rows):
            return ""
        keys = [heading.key for heading in self.headings]
        if "t_long" in keys:
            return "t_long"
        return keys[-1] if keys else ""


def notice_table(
    document: Document, sheet: SheetDocument, report: Report, data: QueryDict, chosen: int = 0
) -> NoticeTable:
    """It opens at the page of the chosen notice."""
    is_narrowed = "only_findings" in data and bool(report.with_findings)
    numbers = sorted(report.with_findings) if is_narrowed else range(1, len(report.notices) + 1)
    wanted = data.get("page", "")[:9]
    if chosen in numbers:
        wanted = str(numbers.index(chosen) // _PAGE_SIZE + 1)
    page = Paginator(numbers, _PAGE_SIZE).get_page(wanted)
    findings: dict[int | None, list[Finding]] = defaultdict(list)
    for finding in report.findings:
        findings[finding.notice].append(finding)

    written = {key for values in report.notices for key in values}
    faulty = {f.field for number in page for f in findings[number] if f.code != "missing"}
    keys = [key for key in _ORDER if key in written or key in faulty or key in sheet.sources]
    if document.merging:
        keys = [key for key in _MERGED_ORDER if key in written or key in faulty]
    shared = _shared(report.notices, set(keys) - sheet.sources.keys()) if sheet.tables else {}
    if document.merging:
        shared.pop("t_radius", None)  # it is what the user is choosing
    in_question = {question.key for question in sheet.questions}
    headings = [
        Heading(key, ITEMS[key].unit, sheet.sources.get(key, []), key in in_question)
        for key in keys
        if key not in shared
    ]

    rows = []
    for number in page:
        given, valid = document.notices[number - 1], report.notices[number - 1]
        cells = [_cell(heading.key, given, valid, findings[number]) for heading in headings]
        stations = len(document.merging.stations(number - 1)) if document.merging else 0
        centre = centre_in_words(place_of(valid))
        if number <= len(sheet.rows):  # a SUPPRESS from comparing has no row
            origin = sheet.rows[number - 1]
            name = origin.table.grid.name if len(sheet.sheet_names) > 1 else ""
            rows.append(NoticeRow(number, name, origin.line, cells, centre, stations))
        else:
            rows.append(NoticeRow(number, "", None, cells, centre, stations))
    return NoticeTable(headings, rows, page, shared, len(report.with_findings), is_narrowed)


def _shared(notices: list[Values], keys: set[str]) -> Values:
    first = notices[0] if notices else {}
    return {
        key: f"{first[key]} {ITEMS[key].unit}".strip()
        for key in ASKED_KEYS
        if key in keys and key in first and all(values.get(key) == first[key] for values in notices)
    }


def _cell(key: str, given: Values, valid: Values, findings: list[Finding]) -> Cell:
    about = [finding for finding in findings if finding.field == key and finding.repair is None]
    if about:
        worst = max(about, key=lambda finding: finding.is_error)
        return Cell(key, valid.get(key) or given.get(key, ""), worst.message, worst.severity)
    text = valid.get(key, "")
    return Cell(key, text, with_semicolons(typed.in_words(ITEMS[key], text)) if text else "")
