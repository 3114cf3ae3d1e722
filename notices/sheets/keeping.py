"""Which rows become notices: not the notes and totals, the filtered rows or the receivers."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress

from notices.t14 import limits
from notices.t14.findings import Finding
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.rules.single import NO_RESULT
from notices.t14.values.codes import nearest

from . import marks
from .choices import RowFilter
from .grid import Cell, text_of
from .layout import is_filled
from .table import Column, Table
from .unnamed import heading_in_words

_FOOTER = re.compile(r"(?i)(sub ?|grand )?(total|totals|totaux|sum|count)\b.{0,12}|[-:=_ ]{3,}")


def select_rows(table: Table) -> Iterator[Finding]:
    """Fill `table.rows`, and account for each filled row that is no record."""
    grid = table.grid
    used = [column.index for column in table.columns if column.role and not column.match]
    header = list(map(text_of, grid.rows[table.header_row])) if table.header_row >= 0 else []
    width = len(header) if grid.separator and header else limits.COLUMNS
    is_export = table.is_export
    for number, row in enumerate(grid.rows):
        if number >= table.first_row and len(row) <= width and _is_plain_record(row, used, header):
            table.rows.append(number)
            continue
        if table.header_row <= number < table.first_row or not is_filled(row):
            continue
        filled = list(filter(None, map(text_of, row)))
        if number < table.header_row:
            if len(filled) >= 3 and any(text[0].isdigit() for text in filled):
                yield _left_out(table, number, filled)
        elif filled[0] in header and list(map(text_of, row)) == header:
            continue  # the headings again, at the top of a printed page
        elif (not is_export and _is_aside(filled, len(used))) or (
            used and not any(index < len(row) and text_of(row[index]) for index in used)
        ):
            yield _left_out(table, number, filled)
        else:
            table.rows.append(number)
            if is_filled(row[width:]):
                yield _shifted(table, number, width)
    table.all_rows = table.rows


def apply_filter(table: Table, column: Column, wanted: RowFilter) -> Iterator[Finding]:
    yield from uncalculated(table, column)
    texts = {text.strip().casefold() for text in wanted.texts}
    found = table.contents(column)
    is_kept = {c: (text_of(c).casefold() in texts) != wanted.is_negated for c in set(found)}
    table.rows = list(compress(table.rows, map(is_kept.__getitem__, found)))
    present = table.texts(column)
    for text in wanted.texts:
        if all(text.strip().casefold() != other.casefold() for other in present):
            message = _("No row has “%(text)s” in the column “%(heading)s”. Check the filter.")
            message %= {
                "text": excerpt(text),
                "heading": excerpt(heading_in_words(column.heading), 80),
            }
            if near := nearest(text, list(present)[:500]):
                message += " " + _("Did you mean “%(name)s”?") % {"name": excerpt(near)}
            yield Finding("idle-filter", None, message, cell=table.heading_address(column))


def receivers_in(table: Table, column: Column) -> set[int]:
    found = table.contents(column)
    receives = {cell: marks.is_receiver(text_of(cell), column.said) for cell in set(found)}
    return set(compress(table.rows, map(receives.__getitem__, found)))


def uncalculated(table: Table, column: Column) -> Iterator[Finding]:
    """A formula without a result cannot say whether its row is wanted."""
    for row, cell in zip(table.rows, table.cells(column), strict=True):
        if cell == NO_RESULT:
            message = _(
                "The cell's formula has no stored result; open the workbook and save it again."
            )
            line, address = table.grid.line(row), table.address(column, row)
            yield Finding("unmatched-row", None, message, line=line, cell=address)


def _is_plain_record(row: Sequence[Cell], used: list[int], header: list[str]) -> bool:
    """A quick test that most rows pass; the others are looked at cell by cell."""
    if len(used) < 2 or len(row) <= used[-1]:
        return False
    first, last = row[0], row[used[-1]]
    if type(first) is str:
        first = first.strip()
        if not first or first in header or _FOOTER.fullmatch(first):
            return False
    return type(last) is not str or bool(last.strip())


def _is_aside(filled: list[str], used_columns: int) -> bool:
    """A note, a sub-heading or a line of totals."""
    if used_columns < 4:
        return False
    if len(filled) == 1:
        return not re.fullmatch(r"[\d.,]+ ?([kMG]Hz)?", filled[0])
    return bool(_FOOTER.fullmatch(filled[0])) and not any(text[0].isalpha() for text in filled[1:])


def _left_out(table: Table, number: int, filled: list[str]) -> Finding:
    message = _("The row “%(text)s” holds no notice and is left out. If it is one, complete it.")
    return Finding(
        "unused-row",
        None,
        message % {"text": excerpt(" ".join(filled[:6]))},
        line=table.grid.line(number),
        cell=table.grid.address(number, 0),
    )


def _shifted(table: Table, number: int, width: int) -> Finding:
    message = _(
        "The row has more cells than there are headings, so its values may have "
        "shifted. Put quotation marks around any value that holds the separator."
    )
    cell = table.grid.address(number, width)
    return Finding("unmatched-row", None, message, line=table.grid.line(number), cell=cell)
