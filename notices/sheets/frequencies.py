"""Several frequencies in a cell are a notice each."""

import re

from notices.t14.items import ALL_ITEMS
from notices.t14.values.base import BadValue, plain
from notices.t14.values.numbers import readings, split_unit

from . import vocabulary
from .grid import Cell
from .table import Column, Table

_MAY_BE_SEVERAL = re.compile(r"[\n;|/&, ]")
_UNIT = re.compile(r"(?i)[kmg]?hz$")
# From the surest to the least sure, since a comma or a space may stand inside one number.
_SEPARATORS = (
    re.compile(r"\s*(?:[\n;|/&]|,\s|\s(?:and|et|y)\s)\s*"),
    re.compile(r"(?<=\d)\s+(?=\d)|(?<=[zZ])\s*(?=\d)"),
    re.compile(r","),
)


def spread(table: Table) -> set[int]:
    """Repeats each such row in `table.rows`, and returns those rows."""
    column = table.main_column("t_freq_assgn")
    if not column or table.is_export:
        return set()
    found = table.contents(column)
    several = _lists_in(found, column)
    if not several:
        return set()
    rows, frequencies = [], []
    for row, cell in zip(table.rows, found, strict=True):
        parts = several.get(cell, [cell])
        rows += [row] * len(parts)
        frequencies += parts
    if carrier := table.main_column("t_freq_carr"):
        table.split_cells[carrier] = _carriers(table, carrier, found, several)
    spread_rows = {row for row, cell in zip(table.rows, found, strict=True) if cell in several}
    table.rows, table.split_cells[column] = rows, frequencies
    return spread_rows


def _carriers(
    table: Table, column: Column, assigned: list[Cell], several: dict[Cell, list[Cell]]
) -> list[Cell]:
    """As many carriers as frequencies are paired with them in order."""
    found = table.contents(column)
    lists = _lists_in(found, column)
    carriers = []
    for frequency, cell in zip(assigned, found, strict=True):
        count = len(several.get(frequency, [frequency]))
        carriers += lists[cell] if len(lists.get(cell, ())) == count else [cell] * count
    return carriers


def _lists_in(found: list[Cell], column: Column) -> dict[Cell, list[Cell]]:
    if column.said.has(vocabulary.RECEIVING):
        return {}  # under "TX/RX", the second is no transmitter's
    texts = [cell for cell in set(found) if type(cell) is str and _MAY_BE_SEVERAL.search(cell)]
    return {text: parts for text in texts if len(parts := _parts(text)) > 1}


def _parts(text: str) -> list[Cell]:
    parts = [text.strip(" ;,")]
    for separator in _SEPARATORS:
        parts = [
            piece
            for part in parts
            for piece in ([part] if _is_one(part) else separator.split(part))
            if piece
        ]
    if not all(map(_is_one, parts)):
        return [text]
    if len(parts) > 1 and (unit := _UNIT.search(parts[-1])):  # 5412, 5416 kHz
        return [part if _UNIT.search(part) else f"{part} {unit[0]}" for part in parts]
    return list(parts)


def _is_one(text: str) -> bool:
    try:
        digits, unit = split_unit(plain(text))
        readings(digits)
    except BadValue:
        return False
    return not unit or bool(ALL_ITEMS["t_freq_assgn"].kind.unit_named(unit))
