"""Typical stations in place of a file's rows, with the way back from each to its rows."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

from notices.sheets.outcome import Row, SheetDocument
from notices.t14.checker import Checker
from notices.t14.document import Document, FindingList, Origin, StationRow
from notices.t14.findings import Finding

from .rule import MergeRule
from .typical import Typical, merge


def merge_document(
    document: Document, rule: MergeRule, reasons: dict[str, str] | None = None
) -> None:
    """Comes after the administration is settled, and before numbering and the check."""
    if document.is_readable:
        rewrite(document, merge(document.notices, document.head, rule, reasons, document.origin_of))


def rewrite(document: Document, typicals: list[Typical]) -> None:
    """Makes these the document's notices. Any that come from no row must stand last.

    Rows in none of them count as needing no notice. Fields are replaced and never altered, so a
    shallow copy of a document can be rewritten while the original stays as it was read.
    """
    as_read = replace(document)
    for typical in typicals:
        if not typical.is_merged:
            typical.values = typical.values.copy()  # numbering must not reach the row as read
    merging = _Merging(as_read, typicals)
    document.merging, document.locate = merging, merging.locate
    document.notices = [typical.values for typical in typicals]
    document.drafts = {
        number
        for number in range(1, len(typicals) + 1)
        if as_read.drafts and merging.origin_of(number) is Origin.DRAFT
    }
    document.findings = _renumbered(as_read, typicals)
    for number, typical in enumerate(typicals, start=1):
        for finding in typical.findings:
            document.findings.add(replace(finding, notice=number))
    if isinstance(document, SheetDocument):
        _account_for_rows(document, typicals)


class _Merging:
    def __init__(self, as_read: Document, typicals: list[Typical]) -> None:
        self.as_read, self.typicals = as_read, typicals

    def stations(self, position: int) -> list[StationRow]:
        typical, stations = self.typicals[position], []
        for member in typical.members:
            values = self.as_read.notices[member]
            is_highest = member == typical.highest_power
            is_earliest = member == typical.earliest_date
            for sheet, line in self._places_of(member):
                stations.append(StationRow(sheet, line, values, is_highest, is_earliest))
                is_highest = is_earliest = False  # the others only repeat it
        return stations

    def origin_of(self, number: int) -> Origin:
        typical = self.typicals[number - 1]
        if typical.is_merged or not typical.members:
            return Origin.SHEET
        member = typical.members[0]
        has_all_its_items = self.as_read.notices[member].keys() <= typical.values.keys()
        return self.as_read.origin_of(member + 1) if has_all_its_items else Origin.SHEET

    def locate(self, findings: list[Finding]) -> None:
        located = [f for f in findings if not f.notice or self.typicals[f.notice - 1].members]
        numbers = [finding.notice for finding in located]
        for finding in located:
            if finding.notice:
                finding.notice = self._giver(self.typicals[finding.notice - 1], finding.field) + 1
        self.as_read.locate(located)
        for finding, number in zip(located, numbers, strict=True):
            finding.notice = number

    def _giver(self, typical: Typical, key: str | None) -> int:
        """The row that has the notice's value, or else its first."""
        if key and (value := typical.values.get(key)):
            for member in typical.members:
                if self.as_read.notices[member].get(key) == value:
                    return member
        return typical.members[0]

    def _places_of(self, member: int) -> list[tuple[str, int]]:
        sheet = self.as_read
        if not isinstance(sheet, SheetDocument):
            return [("", self._first_lines[member])]
        rows = [sheet.rows[member], *sheet.repeated_rows.get(member, ())]
        return [(row.table.grid.name, row.line) for row in rows]

    @cached_property
    def _first_lines(self) -> list[int]:
        """Of a notice file, which tells lines only to findings."""
        numbers = range(1, len(self.as_read.notices) + 1)
        probes = [Finding("missing", "NOTICE", "", notice=number) for number in numbers]
        self.as_read.locate(probes)
        return [probe.line or 0 for probe in probes]


def _renumbered(as_read: Document, typicals: list[Typical]) -> FindingList:
    """What was noticed in reading, under the numbers of the new notices."""
    findings = FindingList()
    findings.extend(replace(finding) for finding in as_read.findings)
    findings.totals.update(as_read.findings.totals)
    if as_read.origin is Origin.FILE:
        for finding in _faults_of_merged_values(as_read, typicals):
            findings.add(finding)
    if numbered := [finding for finding in findings if finding.notice]:
        as_read.locate(numbered)
        number_of = {
            member + 1: number
            for number, typical in enumerate(typicals, start=1)
            for member in typical.members
        }
        for finding in numbered:
            finding.notice = number_of.get(finding.notice or 0)
    return findings


def _faults_of_merged_values(as_read: Document, typicals: list[Typical]) -> Iterator[Finding]:
    """Repairs and doubts, such as a longitude without a sign, that the circle no longer shows."""
    checker = Checker(as_read.head)
    for typical in typicals:
        for member in typical.members if typical.is_merged else ():
            for finding in checker.read_values(as_read.notices[member])[1]:
                finding.notice = member + 1
                yield finding


def _account_for_rows(sheet: SheetDocument, typicals: list[Typical]) -> None:
    merged = [typical for typical in typicals if typical.is_merged and typical.members]
    merged_repeats = 0
    repeated_rows: dict[int, list[Row]] = {}
    for position, typical in enumerate(typicals if sheet.repeated_rows else ()):
        repeats = [row for n in typical.members for row in sheet.repeated_rows.get(n, ())]
        if typical.is_merged:
            merged_repeats += len(repeats)
        elif repeats:
            repeated_rows[position] = repeats
    first_rows = [sheet.rows[typical.members[0]] for typical in typicals if typical.members]
    sheet.account = replace(
        sheet.account,
        repeats=sheet.account.repeats - merged_repeats,
        merged=sum(len(typical.members) for typical in merged) + merged_repeats,
        merged_into=len(merged),
        registered=len(sheet.rows) - sum(len(typical.members) for typical in typicals),
        without_row=len(typicals) - len(first_rows),
        notices=len(typicals),
    )
    sheet.rows, sheet.repeated_rows = first_rows, repeated_rows
    if merged_repeats:  # the sectors of one mast are often alike, and the account tells the rest
        sheet.findings[:] = [f for f in sheet.findings if f.code != "repeated-rows"]
        sheet.findings.totals.pop(("repeated-rows", None, "warning"), None)
