"""From the rows of one table to values, one set a row."""

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import repeat

from notices.t14.findings import Finding, Values
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, CLASH, DRAFT_ONLY_KEYS, HEAD_ITEMS
from notices.t14.typed import tidy

from .choices import Choices
from .columns import ColumnReader
from .grid import text_of
from .keeping import select_rows as select_rows
from .roles import COUNT_COLUMN, DRAFT_COLUMN, SPELLING_COLUMN
from .series import cell_of
from .table import Table
from .unnamed import heading_in_words


@dataclass
class Records:
    table: Table
    reader: ColumnReader
    values: list[Values]
    drafts: set[int] = field(default_factory=set)
    """The positions of rows that were exported as unfinished drafts."""
    spread_rows: set[int] = field(default_factory=set)
    """The rows that had several frequencies."""

    def own_column(self, role: str) -> list[str]:
        columns = [column for column in self.table.columns if column.role == role]
        return list(map(text_of, self.reader.contents(columns[0]))) if columns else []


def unused_columns(table: Table) -> Iterator[Finding]:
    """It also notes an example of each column."""
    rows = table.all_rows or table.rows
    for column in table.columns:
        for some in (rows[:50], rows):
            filled = filter(None, map(text_of, table.cells(column, some)))
            if example := next(filled, ""):
                column.example = example
                break
        if column.example and not column.role and not column.is_chosen:
            message = _(
                "The column “%(heading)s” matches no item and is left out. "
                "If it is needed, choose its item, or give it the item's key as its heading."
            ) % {"heading": excerpt(heading_in_words(column.heading))}
            cell = table.heading_address(column)
            yield Finding("unused-column", None, message, cell=cell, value=column.heading)


def read_records(table: Table, choices: Choices) -> Records:
    reader = ColumnReader(table, choices)
    records = Records(table, reader, [])
    kept = _set_apart_kept_cells(records)
    by_key: dict[str, list[str]] = {}
    for series, given in reader.values():
        for key, column in given.items():
            earlier = by_key.get(key)
            if earlier is None:
                by_key[key] = column
            elif series.column.role == "eirp":
                by_key[key] = [old or new for old, new in zip(earlier, column, strict=True)]
            else:
                by_key[key] = [_both(key, *pair) for pair in zip(earlier, column, strict=True)]
    records.values = _by_row(by_key, len(table.rows))
    for position, values in kept.items():
        records.values[position] |= values
        records.drafts.add(position)
    return records


def _by_row(by_key: dict[str, list[str]], count: int) -> list[Values]:
    full = [key for key, column in by_key.items() if all(column)]
    rows = zip(*(by_key[key] for key in full), strict=True) if full else [()] * count
    records = list(map(dict, map(zip, repeat(full), rows)))
    for key, column in by_key.items():
        if key not in full:
            for values, value in zip(records, column, strict=True):
                if value:
                    values[key] = value
    return records


def _both(key: str, earlier: str, later: str) -> str:
    if not earlier or not later:
        return earlier or later
    values = {key: earlier}
    add_value(values, key, later)
    return values[key]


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
            if listed[key] and tidy(text_of(cell_of(cells_of[key][position]))) == listed[key]:
                kept[position][key], cells_of[key][position] = listed[key], ""
    return kept


def is_about_file(table: Table) -> bool:
    """A HEAD or a TAIL sheet."""
    return bool(table.roles) and table.roles <= {*HEAD_ITEMS, COUNT_COLUMN, SPELLING_COLUMN}
