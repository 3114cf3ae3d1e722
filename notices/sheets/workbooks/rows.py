"""The parser's rows as text and floats, with the corrections made and merged cells filled in."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import date, time, timedelta

from python_calamine import CalamineSheet

from notices.t14 import limits
from notices.t14.decoding import clean
from notices.t14.rules.single import NO_RESULT

from ..grid import Cell
from .corrections import Area, SheetCorrections, TooLargeUnpacked
from .times import text_of_moment

_LONG_TEXT = 100


def rows_of(
    sheet: CalamineSheet, corrections: SheetCorrections, counts_from_1904: bool
) -> Iterator[Sequence[Cell]]:
    """From cell A1 on."""
    rows = _plain_rows(sheet, _PlainCells(counts_from_1904))
    if corrections.texts:
        rows = _with_texts(rows, corrections.texts)
    if corrections.uncalculated:
        rows = _with_uncalculated(rows, corrections.uncalculated)
    merged = corrections.merged + [
        Area(*first, *last) for first, last in sheet.merged_cell_ranges or ()
    ]
    if merged:
        rows = _with_merged_filled_down(rows, merged)
    return map(tuple, rows)


class _PlainCells(dict[object, Cell]):
    """By the parser's value. A list repeats its words and dates, so each is converted once."""

    def __init__(self, counts_from_1904: bool) -> None:
        self._counts_from_1904 = counts_from_1904
        self._long_texts: dict[str, str] = {}
        self._long_characters = 0

    def __missing__(self, value: object) -> Cell:
        if isinstance(value, str):
            if len(value) > _LONG_TEXT:
                return self._counted(value)
            text = clean(value)
        elif isinstance(value, date | time | timedelta):
            text = text_of_moment(value, self._counts_from_1904)
        elif type(value) is int:  # not kept, since 1 and True are the same key
            return float(value)
        else:
            return str(value).upper()
        self[value] = text
        return text

    def _counted(self, text: str) -> str:
        # A small file can share one long text among a million cells.
        self._long_characters += len(text)
        if self._long_characters > limits.FILE_BYTES:
            raise TooLargeUnpacked
        if text not in self._long_texts:
            self._long_texts[text] = clean(text)
        return self._long_texts[text]


def _plain_rows(sheet: CalamineSheet, plain: _PlainCells) -> Iterator[list[Cell]]:
    # The parser gives the empty rows above a table, but not the empty columns before it.
    _first_row, first_column = sheet.start or (0, 0)
    indent: list[Cell] = [""] * first_column
    for values in sheet.iter_rows():
        row = [value if type(value) is float else plain[value] for value in values]
        yield indent + row if indent else row


def _with_texts(
    rows: Iterable[list[Cell]], texts: dict[int, dict[int, str]]
) -> Iterator[list[Cell]]:
    for number, row in enumerate(rows):
        for column, text in texts.get(number, {}).items():
            _put(row, column, clean(text))
        yield row


def _with_uncalculated(rows: Iterable[list[Cell]], areas: list[Area]) -> Iterator[list[Cell]]:
    for _number, row, crossing in _with_their_areas(rows, areas):
        for area in crossing:
            for column in range(area.left, area.right + 1):
                _put(row, column, NO_RESULT)
        yield row


def _with_merged_filled_down(rows: Iterable[list[Cell]], areas: list[Area]) -> Iterator[list[Cell]]:
    """Not across: a value belongs to one heading."""
    above: list[Cell] = []
    for number, row, crossing in _with_their_areas(rows, areas):
        for area in crossing:
            if number > area.top and area.left < len(above):
                _put(row, area.left, above[area.left])
        above = row
        yield row


def _with_their_areas(
    rows: Iterable[list[Cell]], areas: list[Area]
) -> Iterator[tuple[int, list[Cell], list[Area]]]:
    by_top = defaultdict(list)
    for area in areas:
        by_top[area.top].append(area)
    crossing: list[Area] = []
    for number, row in enumerate(rows):
        crossing = [area for area in crossing if number <= area.bottom] + by_top.get(number, [])
        yield number, row, crossing


def _put(row: list[Cell], column: int, cell: Cell) -> None:
    if column < limits.COLUMNS:
        row += [""] * (column + 1 - len(row))
        row[column] = cell
