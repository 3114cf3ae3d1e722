"""A list: its columns with their roles, and the rows that hold a record."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from operator import itemgetter

from .cells import content
from .grid import Cell, Grid, text_of
from .headings import Heading, understand
from .roles import SPELLING_COLUMN, is_mark, items_of, key_of, part_of


@dataclass(eq=False)
class Match:
    """Where the cells of a second table's columns are."""

    grid: Grid
    header_row: int
    key_heading: str
    """Of the list's own column that ties the rows together."""
    rows: dict[int, int]
    """For each row of the list that has one, its row in the second table."""


@dataclass(eq=False)
class Column:
    index: int
    heading: str
    role: str
    unit: str
    is_chosen: bool = False
    """The user, not the heading, gave it its role."""
    example: str = ""
    is_guess: bool = False
    is_unnamed: bool = False
    """The file has no heading for it."""
    match: Match | None = None
    """Set for a column of the second table."""

    @cached_property
    def said(self) -> Heading:
        name, mark, number = self.heading.rpartition(" #")
        if self.is_unnamed:
            return Heading()
        return understand(name if mark and number.isdecimal() else self.heading)


@dataclass(eq=False)
class Table:
    grid: Grid
    header_row: int
    first_row: int
    columns: list[Column]
    rows: list[int] = field(default_factory=list)
    """The rows that hold a record; one with several frequencies stands here once for each."""
    all_rows: list[int] = field(default_factory=list)
    """As they were before any was filtered out."""
    is_confirmed: bool = False
    """The cells have had their say on the columns' roles."""
    split_cells: dict[Column, list[Cell]] = field(default_factory=dict)
    """For columns with several frequencies in a cell, the one for each of `rows`."""

    @property
    def roles(self) -> set[str]:
        return {column.role for column in self.columns if column.role}

    @property
    def is_export(self) -> bool:
        """Our own spreadsheet of drafts, which must come back just as it went out."""
        return SPELLING_COLUMN in self.roles

    def column_for(self, role: str) -> Column | None:
        return next((column for column in self.columns if column.role == role), None)

    def columns_giving(self, key: str) -> list[Column]:
        """Those that hold the item's value or a part of it, without the marks on it."""
        return [c for c in self.columns if key in items_of(c.role) and not is_mark(c.role)]

    def main_column(self, key: str) -> Column | None:
        giving = self.columns_giving(key)
        return next((c for c in giving if part_of(c.role) in ("", "degrees")), None)

    def cells(self, column: Column, rows: list[int] | None = None) -> list[Cell]:
        numbers, index = self.rows if rows is None else rows, column.index
        if match := column.match:
            found = [match.grid.rows[match.rows[n]] if n in match.rows else () for n in numbers]
        else:
            found = list(map(self.grid.rows.__getitem__, numbers))
        try:
            return list(map(itemgetter(index), found))
        except IndexError:
            return [row[index] if index < len(row) else "" for row in found]

    def contents(self, column: Column, rows: list[int] | None = None) -> list[Cell]:
        """The cells without the spaces and guards around them."""
        raw = self.cells(column, rows)
        is_from_text = bool(self.grid_of(column).separator)
        if is_from_text and not _has_padding(raw):
            return raw
        changed = {}
        for cell in set(raw):
            if type(cell) is str and (cell != cell.strip() or cell.startswith(("'", "="))):
                changed[cell] = content(cell, is_from_text=is_from_text)
        return list(map(changed.get, raw, raw)) if changed else raw  # type: ignore[arg-type]

    def text(self, column: Column, row: int) -> str:
        return text_of(self.contents(column, [row])[0])

    def as_written(self, column: Column, row: int, marks: Iterable[Column] = ()) -> str:
        """The cell, or all the parts of a coordinate, as they stand in the file."""
        is_part = bool(part_of(column.role))
        columns = self.columns_giving(key_of(column.role)) if is_part else [column]
        return " ".join(filter(None, (self.text(c, row) for c in [*columns, *marks])))

    def texts(self, column: Column) -> Counter[str]:
        """Each different text of a column with its count, before any filter."""
        texts: Counter[str] = Counter()
        for cell, count in Counter(self.contents(column, self.all_rows or self.rows)).items():
            texts[text_of(cell)] += count
        return texts

    def grid_of(self, column: Column) -> Grid:
        return column.match.grid if column.match else self.grid

    def address(self, column: Column, row: int) -> str:
        if column.match and row in column.match.rows:
            return column.match.grid.address(column.match.rows[row], column.index)
        return self.grid.address(row, 0 if column.match else column.index)

    def heading_address(self, column: Column) -> str:
        row = column.match.header_row if column.match else self.header_row
        return self.grid_of(column).address(max(row, 0), column.index)


def _has_padding(texts: list[Cell]) -> bool:
    """Whether any has spaces or a guard around it: one look at them all, for speed."""
    joined = "\0" + "\0".join(texts) + "\0"  # type: ignore[arg-type]
    if not joined.isascii():
        return True
    around = ("\0'", "\0=", "\0 ", " \0", "\0\t", "\t\0", "\0\n", "\n\0")
    return any(pair.strip("\0") in joined and pair in joined for pair in around)
