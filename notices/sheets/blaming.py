"""Pointing each finding at its cell, and quoting the cell as it stands in the file."""

from typing import NamedTuple

from notices.t14.findings import Finding
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, CLASH
from notices.t14.rules.single import NO_RESULT

from .cells import is_bare_number, is_blank
from .outcome import Row
from .qualities import MarkFault
from .roles import part_of
from .table import Column, Table

_OF_ONE_VALUE = ("bad-format", "out-of-range", "unknown-code", "ambiguous", "too-many-decimals")


class Place(NamedTuple):
    cell: str
    line: int


def point_at_cell(
    finding: Finding, rows: list[Row], faults: dict[tuple[str, str], MarkFault]
) -> None:
    """`rows` are those that gave the finding's notice."""
    key = finding.field or ""
    for table, row in rows:
        if column := _column_at_fault(table, row, key):
            fault = faults.get((key, finding.value or ""))
            if fault and fault.column in table.columns:
                column = fault.column
                finding.message = finding.message if fault.mark == NO_RESULT else fault.message
                finding.value = fault.mark
            elif finding.code in _OF_ONE_VALUE and finding.value:
                _quote(finding, table, column, row)
            finding.cell, finding.line = table.address(column, row), table.grid.line(row)
            finding.sheet = table.grid.name
            return
    finding.sheet, finding.line = rows[0].table.grid.name, rows[0].line  # the item has no column


def _column_at_fault(table: Table, row: int, key: str) -> Column | None:
    giving = table.columns_giving(key)
    if not giving and key == "t_bdwidth_cde":
        giving = table.columns_giving("t_emi_cls")  # it may hold whole designators
    if len(giving) < 2:
        return giving[0] if giving else None
    filled = [column for column in giving if not is_blank(table.text(column, row))]
    for column in filled:
        if part_of(column.role) in ("minutes", "seconds") and _is_bad_part(table.text(column, row)):
            return column
    return (filled or giving)[0]


def _is_bad_part(text: str) -> bool:
    figure = text.rstrip("'\"′″ ").lstrip("-")
    whole = figure.replace(",", ".").partition(".")[0]
    return not is_bare_number(figure) or not whole.isdecimal() or int(whole) >= 60


def _quote(finding: Finding, table: Table, column: Column, row: int) -> None:
    """The value at fault may be a cell with its unit or its other parts, or be converted."""
    value, written = finding.value or "", table.as_written(column, row)
    if CLASH in value or NO_RESULT in value or ALL_ITEMS[finding.field or ""].repeatable:
        return
    if not written or value.upper() in written.upper():
        return
    if value.startswith(f"{written} ") or part_of(column.role):
        finding.message = finding.message.replace(excerpt(value), excerpt(written))
    else:
        becomes = _("The cell's “%(text)s” comes to %(value)s.")
        becomes %= {"text": excerpt(written), "value": excerpt(value)}
        finding.message = f"{becomes} {finding.message}"
