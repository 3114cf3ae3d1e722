"""From the rows of one table to values, one set a row."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from notices.t14 import limits
from notices.t14.findings import Finding, Values
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, CLASH, DRAFT_ONLY_KEYS, HEAD_ITEMS
from notices.t14.typed import tidy

from .columns import ColumnReader
from .grid import Choices, text_of
from .headings import COUNT_COLUMN, DRAFT_COLUMN, SPELLING_COLUMN
from .layout import Table, is_filled

_FOOTER = re.compile(r"(?i)(sub ?|grand )?(total|totals|totaux|sum|count)\b.{0,12}|[-:=_ ]{3,}")


@dataclass
class Records:
    table: Table
    reader: ColumnReader
    values: list[Values]
    drafts: set[int] = field(default_factory=set)
    """The positions of rows that were exported as unfinished drafts."""

    def own_column(self, role: str) -> list[str]:
        columns = [column for column in self.table.columns if column.role == role]
        return list(map(text_of, self.reader.contents(columns[0]))) if columns else []


def select_rows(table: Table) -> Iterator[Finding]:
    """Fill `table.rows`, and account for each filled row that is no record."""
    grid = table.grid
    used = [column.index for column in table.columns if column.role]
    header = list(map(text_of, grid.rows[table.header_row])) if table.header_row >= 0 else []
    is_export = SPELLING_COLUMN in table.roles
    for number, row in enumerate(grid.rows):
        if table.header_row <= number < table.first_row or not is_filled(row):
            continue
        filled = [
            text for cell in row if (text := cell.strip() if type(cell) is str else str(cell))
        ]
        if number < table.header_row:
            if len(filled) >= 3 and any(text[0].isdigit() for text in filled):
                yield _left_out(table, number, filled)
        elif filled[0] in header and list(map(text_of, row)) == header:
            continue  # the headings again, at the top of a printed page
        elif (not is_export and _is_aside(filled, len(used))) or not any(
            index < len(row) and text_of(row[index]) for index in used
        ):
            yield _left_out(table, number, filled)
        else:
            table.rows.append(number)
            if grid.separator and header and is_filled(row[len(header) :]):
                message = _(
                    "The row has more cells than there are headings, so its values may have "
                    "shifted. Put quotation marks around any value that holds the separator."
                )
                cell = grid.address(number, len(header))
                yield Finding("unmatched-row", None, message, line=grid.line(number), cell=cell)
    if len(table.rows) > limits.NOTICES:
        raise limits.too_many_notices()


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


def unused_columns(table: Table) -> Iterator[Finding]:
    roles = table.roles
    for column, before in zip(table.columns, [None, *table.columns], strict=False):
        column.example = next((text for c in table.cells(column) if (text := text_of(c))), "")
        key, _colon, part = column.role.partition(":")
        is_orphan = (part and f"{key}:degrees" not in roles) or (
            key == "unit"
            and not (before and before.role in ALL_ITEMS and ALL_ITEMS[before.role].kind.units)
        )
        if is_orphan:
            column.role = ""
        if column.example and not column.role and not column.is_chosen:
            message = _(
                "The column “%(heading)s” matches no item and is left out. "
                "If it is needed, choose its item, or give it the item's key as its heading."
            )
            cell = table.grid.address(max(table.header_row, 0), column.index)
            yield Finding(
                "unused-column", None, message % {"heading": excerpt(column.heading)}, cell=cell
            )


def read_records(table: Table, choices: Choices) -> Records:
    reader = ColumnReader(table, choices)
    records = Records(table, reader, [{} for _row in table.rows])
    kept = _set_apart_kept_cells(records)
    for series, meanings in reader.read():
        for values, cell in zip(records.values, series.cells, strict=True):
            for key, value in meanings[cell]:
                if key in values:
                    add_value(values, key, value)
                else:
                    values[key] = value
    for position, values in kept.items():
        records.values[position] |= values
        records.drafts.add(position)
    return records


def add_value(values: Values, key: str, value: str) -> None:
    """A second value is added to a repeated item, and shown as a clash in a single one."""
    earlier = values.get(key)
    if earlier is None:
        values[key] = value
    elif ALL_ITEMS[key].repeatable:
        values[key] = f"{earlier}\n{value}"
    elif value not in (known := earlier.split(CLASH)) and len(known) < 6:
        values[key] = earlier + CLASH + value


def _set_apart_kept_cells(records: Records) -> dict[int, Values]:
    """Cells that an export listed, and that nobody has edited since, are taken as they are."""
    cells_of = {series.item.key: series.cells for series in records.reader.series}
    kept: dict[int, Values] = {}
    for position, note in enumerate(records.own_column(DRAFT_COLUMN)):
        try:
            listed = {key: tidy(text.encode().decode()) for key, text in json.loads(note).items()}
        except (ValueError, AttributeError, RecursionError):
            continue
        kept[position] = {key: listed[key] for key in DRAFT_ONLY_KEYS if listed.get(key)}
        for key in listed.keys() & cells_of.keys():
            if listed[key] and tidy(text_of(cells_of[key][position])) == listed[key]:
                kept[position][key], cells_of[key][position] = listed[key], ""
    return kept


def is_about_file(table: Table) -> bool:
    """A HEAD or a TAIL sheet."""
    return bool(table.roles) and table.roles <= {*HEAD_ITEMS, COUNT_COLUMN, SPELLING_COLUMN}
