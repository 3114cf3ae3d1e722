"""Finding the table in a sheet: its headings, its columns and its rows."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence

from notices.t14.items import ALL_ITEMS, HEAD_ITEMS
from notices.t14.values.codes import fold

from .delimited import HEADER_SEARCH_ROWS
from .grid import Cell, Choices, Grid, column_letters, text_of
from .headings import DATE_FORMAT, UNITS, part_named, recognise, understand
from .options import chosen_for
from .roles import COORDINATES, key_of
from .table import Column as Column
from .table import Table as Table
from .vocabulary import HEMISPHERES

_FILLER = "()[] -–"
_NUMBER = re.compile(r"[-+]?\d[-\d.,: \u066b\u066c]*")
_FORMAT_HINT = re.compile(rf"(?i)utc|hh:?mm|{DATE_FORMAT}")


def find_table(grid: Grid, choices: Choices) -> Table | None:
    filled = (number for number, row in enumerate(grid.rows) if is_filled(row))
    top = dict(zip(filled, range(HEADER_SEARCH_ROWS), strict=False))
    if not top:
        return None
    texts = {number: list(map(text_of, grid.rows[number])) for number in top}
    merits = {number: _merit(row, choices) for number, row in texts.items()}
    header_row = max(merits, key=merits.__getitem__)
    if not all(recognise(text)[0] for text in texts[header_row] if text):
        merits = {n: _merit(row, choices, in_any_language=True) for n, row in texts.items()}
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
            key = understand(text_of(cells[0])).role
            if key in HEAD_ITEMS:
                found.append((key, cells[1], number))
    return found


def signature(columns: list[Column]) -> str:
    headings = "\n".join(sorted(column.heading for column in columns))
    return hashlib.sha256(headings.encode()).hexdigest()


def is_filled(row: Sequence[Cell]) -> bool:
    return any(cell.strip() if isinstance(cell, str) else True for cell in row)


def _merit(row: list[str], choices: Choices, *, in_any_language: bool = False) -> int:
    def role_of(text: str) -> str:
        return understand(text).role if in_any_language else recognise(text)[0]

    roles = {chosen_for(text, choices.roles) or role_of(text) for text in row if text}
    return len(roles - {""})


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
        or (text[1:] and fold(text) in HEMISPHERES)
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
        if not upper or upper == lower or (role and not understand(upper).role):
            joined.append(lower)
        elif note := unit if role and role != "eirp" else lower.strip(_FILLER):
            joined.append(f"{upper} ({note})")
        else:
            joined.append(upper)
    return joined


def _columns(headings: list[str], above: list[str], choices: Choices) -> list[Column]:
    columns: list[Column] = []
    seen: Counter[str] = Counter()
    coordinate = ""
    for index, text in enumerate(headings):
        said = understand(text)
        role = said.role
        group = (role or recognise(above[index])[0]).partition(":")[0]
        if group in COORDINATES or not part_named(text):
            coordinate = group if group in COORDINATES else ""
        is_guess = said.is_guess and bool(role)
        if not role and coordinate and (part := part_named(text)):
            role = f"{coordinate}:{part}"  # "Min" under or after "Latitude"
        if role == "t_adm" and any(column.role == role for column in columns):
            role = "coord_adm"
        heading = " ".join(text[:200].split()) or f"Column {column_letters(index)}"
        seen[heading] += 1
        heading += f" #{seen[heading]}" if seen[heading] > 1 else ""
        columns.append(
            Column(index, heading, role, said.unit, is_guess=is_guess, is_unnamed=not text)
        )
    earlier_roles, earlier_units = choices.remembered.get(signature(columns), ({}, {}))
    for column in columns:
        apply_choices(column, earlier_roles | choices.roles, earlier_units | choices.units)
    return columns


def apply_choices(column: Column, roles: dict[str, str], units: dict[str, str]) -> None:
    if (role := chosen_for(column.heading, roles)) is not None:
        column.role, column.is_chosen, column.is_guess = role, True, False
    if item := ALL_ITEMS.get(key_of(column.role)):
        chosen = chosen_for(column.heading, units) or units.get(item.key) or units.get(column.role)
        column.unit = chosen or column.said.unit_for(item.kind)
