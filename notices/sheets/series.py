"""The cells that give one item, with the marks beside them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from notices.t14.items import ALL_ITEMS, Item
from notices.t14.values.dates import Date

from . import cells
from .grid import Cell, text_of
from .roles import TYPE_OF, is_mark, items_of, key_of, part_of
from .table import Column, Table

_DAYS_FROM_1900_TO_1904 = 1462


class Marked(NamedTuple):
    cell: Cell
    marks: tuple[Cell, ...]
    """One for each of the series' columns of marks."""


Entry = Cell | Marked


@dataclass
class Series:
    item: Item
    column: Column
    cells: list[Entry]
    marks: list[Column] = field(default_factory=list)

    def own_cells(self) -> set[Cell]:
        return {cell_of(entry) for entry in set(self.cells)} - {""}


def cell_of(entry: Entry) -> Cell:
    return entry.cell if isinstance(entry, Marked) else entry


def series_in(table: Table) -> Iterator[Series]:
    """Their cells are still without the marks."""
    # E.i.r.p. comes last, since it serves only where there is no e.r.p.
    for column in sorted(table.columns, key=lambda column: column.role == "eirp"):
        key, part = key_of(column.role), part_of(column.role)
        if column.role == "hours":
            found = table.contents(column)
            halves = {cell: cells.split_hours(cell) for cell in set(found)}
            yield Series(ALL_ITEMS["t_op_hh_fr"], column, [halves[cell][0] for cell in found])
            yield Series(ALL_ITEMS["t_op_hh_to"], column, [halves[cell][1] for cell in found])
        elif part == "degrees":
            yield Series(ALL_ITEMS[key], column, _joined_parts(table, key), _marks(table, column))
        elif key in ALL_ITEMS and not part and not _is_applied_type(table, column):
            yield Series(ALL_ITEMS[key], column, _cells(table, column), _marks(table, column))


def add_marks(series: Series, table: Table) -> None:
    if series.marks:
        beside = zip(*map(table.contents, series.marks), strict=True)
        series.cells = list(map(Marked, series.cells, beside))  # type: ignore[arg-type]


def _cells(table: Table, column: Column) -> list[Entry]:
    found: list[Entry] = list(table.split_cells.get(column) or table.contents(column))
    is_date = isinstance(ALL_ITEMS[key_of(column.role)].kind, Date)
    if is_date and table.grid_of(column).counts_from_1904:
        return [_from_1904(cell_of(entry)) for entry in found]
    return found


def _from_1904(cell: Cell) -> Cell:
    return cell + _DAYS_FROM_1900_TO_1904 if isinstance(cell, float) and cell < 100_000 else cell


def _joined_parts(table: Table, key: str) -> list[Entry]:
    blank: list[Cell] = [""] * len(table.rows)
    parts = [table.column_for(f"{key}:{part}") for part in ("degrees", "minutes", "seconds")]
    found = [table.contents(column) if column else blank for column in parts]
    return list(map(cells.join_coordinate, *found, blank))


def _marks(table: Table, owner: Column) -> list[Column]:
    keys = items_of(owner.role)
    found = [
        column
        for column in table.columns
        if part_of(column.role) and is_mark(column.role) and set(items_of(column.role)) & set(keys)
    ]
    if owner.role == "t_freq_carr" and not found and not owner.unit:
        found = list(filter(None, [table.column_for("t_freq_assgn:unit")]))
    typed = table.column_for(TYPE_OF.get(keys[0], "none"))
    if typed and _is_applied_type(table, typed) and _says_something(table, typed):
        found.insert(0, typed)  # a unit such as dBi is more exact, so it comes after
    return found


def _is_applied_type(table: Table, column: Column) -> bool:
    """An exported draft keeps even a faulty type, so there it is an item like any other."""
    return column.role in TYPE_OF.values() and not table.is_export


def _says_something(table: Table, column: Column) -> bool:
    """A column that only repeats the format's own E or D does not overrule a heading."""
    constant = {"t_pwr_eiv": "E", "t_gain_type": "D"}[column.role]
    return not {text_of(cell).upper() for cell in set(table.contents(column))} <= {constant, ""}
