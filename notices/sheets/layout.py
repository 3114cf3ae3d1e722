"""Finding the table in a sheet: its headings, its columns and its rows."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, HEAD_ITEMS
from notices.t14.values.codes import fold

from .delimited import HEADER_SEARCH_ROWS
from .grid import Cell, Choices, Grid, column_letters, text_of
from .headings import UNITS, is_keyed, items_of, notes_in, part_named, recognise

_COORDINATES = ("t_lat", "t_long")
_FILLER = "()[] -–"
_NUMBER = re.compile(r"[-+]?\d[-\d.,: ]*")
_FORMAT_HINT = re.compile(r"(?i)utc|hh:?mm|[dmy]{2,4}([-/.][dmy]{2,4}){2}")


@dataclass
class Column:
    index: int
    heading: str
    role: str
    unit: str
    is_chosen: bool = False
    """The user, not the heading, gave it its role."""
    example: str = ""


@dataclass(eq=False)
class Table:
    grid: Grid
    header_row: int
    first_row: int
    columns: list[Column]
    rows: list[int] = field(default_factory=list)
    """The rows that hold a record."""

    @property
    def roles(self) -> set[str]:
        return {column.role for column in self.columns if column.role}

    def cells(self, column: Column) -> list[Cell]:
        rows, index = self.grid.rows, column.index
        return [row[index] if index < len(row) else "" for row in map(rows.__getitem__, self.rows)]


def find_table(grid: Grid, choices: Choices) -> Table | None:
    filled = (number for number, row in enumerate(grid.rows) if is_filled(row))
    top = dict(zip(filled, range(HEADER_SEARCH_ROWS), strict=False))
    if not top:
        return None
    texts = {number: list(map(text_of, grid.rows[number])) for number in top}
    merits = {number: _merit(row, choices) for number, row in texts.items()}
    header_row = max(merits, key=merits.__getitem__)
    widest = max(sum(map(bool, row)) for row in texts.values())
    if merits[header_row] < min(2, widest):
        header_row = next(n for n, row in texts.items() if sum(map(bool, row)) > widest / 2)
        if any(_NUMBER.fullmatch(text) for text in texts[header_row]):
            texts[header_row - 1] = []  # no headings at all: the first row is a record
            header_row -= 1
    headings, first_row = texts[header_row], header_row + 1
    if headings and _is_second_header(below := texts.get(first_row, []), headings):
        headings, first_row = _joined(headings, below), first_row + 1
    width = max(map(len, grid.rows))
    above = texts.get(header_row - 1, [])
    columns = _columns(_padded(headings, width), _padded(above, width), choices)
    if fold(grid.name).startswith("coord"):
        for column in columns:
            column.role = "coord_adm" if column.role == "t_adm" else column.role
    return Table(grid, header_row, first_row, columns)


def labelled_values(grid: Grid, rows: range) -> list[tuple[str, Cell, int]]:
    """HEAD items written as a label with its value beside it: the key, the value and the row."""
    found = []
    for number in rows[:HEADER_SEARCH_ROWS]:
        cells = [cell for cell in grid.rows[number] if text_of(cell)]
        if len(cells) == 1:
            cells = list(re.split("[:=]", text_of(cells[0]), maxsplit=1))
        if len(cells) == 2 and not recognise(text_of(cells[1]))[0]:
            key = recognise(text_of(cells[0]))[0]
            if key in HEAD_ITEMS:
                found.append((key, cells[1], number))
    return found


def signature(columns: list[Column]) -> str:
    headings = "\n".join(sorted(column.heading for column in columns))
    return hashlib.sha256(headings.encode()).hexdigest()


def is_filled(row: Sequence[Cell]) -> bool:
    return any(cell.strip() if isinstance(cell, str) else True for cell in row)


def _merit(row: list[str], choices: Choices) -> int:
    return len({choices.roles.get(text) or recognise(text)[0] for text in row if text} - {""})


def _padded(row: list[str], width: int) -> list[str]:
    return row + [""] * (width - len(row))


def _is_second_header(row: list[str], headings: list[str]) -> bool:
    """Units, parts of a coordinate, or the same headings in other words."""
    under = zip(row, _padded(headings, len(row)), strict=False)
    pairs = [(text, top) for text, top in under if text.strip(_FILLER)]
    if row and not pairs:
        return True
    fitting = [
        text
        for text, top in pairs
        if text == top
        or text.strip(_FILLER).lower() in UNITS
        or part_named(text)
        or _FORMAT_HINT.fullmatch(text.strip(_FILLER))
        or recognise(text)[0]
    ]
    has_number = any(_NUMBER.fullmatch(text) for text, _top in pairs)
    return not has_number and len(fitting) > len(pairs) * 0.6 and len(headings) > 1


def _joined(top: list[str], below: list[str]) -> list[str]:
    width = max(len(top), len(below))
    joined = []
    for upper, lower in zip(_padded(top, width), _padded(below, width), strict=True):
        role, unit = recognise(lower)
        if not upper or upper == lower or (role and not recognise(upper)[0]):
            joined.append(lower)
        elif note := unit if role else lower.strip(_FILLER):
            joined.append(f"{upper} ({note})")
        else:
            joined.append(upper)
    return joined


def _columns(headings: list[str], above: list[str], choices: Choices) -> list[Column]:
    columns: list[Column] = []
    seen: Counter[str] = Counter()
    coordinate = ""
    for index, text in enumerate(headings):
        role, unit = recognise(text)
        group = (role or recognise(above[index])[0]).partition(":")[0]
        if group in _COORDINATES or not part_named(text):
            coordinate = group if group in _COORDINATES else ""
        if not role and coordinate and (part := part_named(text)):
            role = f"{coordinate}:{part}"  # "Min" under or after "Latitude"
        if role == "unit" and not _is_unit_of(text, columns[-1:]):
            role = ""
        if role == "t_adm" and any(column.role == role for column in columns):
            role = "coord_adm"
        heading = " ".join(text[:200].split()) or _("Column %(letter)s") % {
            "letter": column_letters(index)
        }
        seen[heading] += 1
        heading += f" #{seen[heading]}" if seen[heading] > 1 else ""
        columns.append(Column(index, heading, role, unit))
    _prefer_item_keys(columns)
    earlier_roles, earlier_units = choices.remembered.get(signature(columns), ({}, {}))
    chosen, units = earlier_roles | choices.roles, earlier_units | choices.units
    for column in columns:
        column.role = chosen.get(column.heading, column.role)
        column.is_chosen = column.heading in chosen
    roles = {column.role for column in columns}
    for column in columns:
        key, _colon, part = column.role.partition(":")
        has_parts = any(f"{key}:{other}" in roles for other in ("minutes", "hemisphere"))
        if key in _COORDINATES and part in ("", "degrees"):
            column.role = f"{key}:degrees" if has_parts else key
        is_alone = not roles & {key, f"{key}:degrees"}
        if part == "seconds" and is_alone and notes_in(column.heading):
            column.role = key  # "Latitude (S)" is south
        if key in ALL_ITEMS:
            column.unit = units.get(column.heading) or units.get(key, column.unit)
    return columns


def _prefer_item_keys(columns: list[Column]) -> None:
    """Beside a column headed by an item's key, a plain word for it is the office's own column."""
    keyed = {key for column in columns if is_keyed(column.heading) for key in items_of(column.role)}
    for column in columns:
        if not is_keyed(column.heading) and keyed.intersection(items_of(column.role)):
            column.role = "" if ":" not in column.role else column.role


def _is_unit_of(heading: str, before: list[Column]) -> bool:
    """A column such as "Frequency unit" counts only straight after a frequency."""
    subject = fold(heading).removesuffix("unit")
    return subject in ("", fold(heading)) or any(subject in fold(c.heading) for c in before)
