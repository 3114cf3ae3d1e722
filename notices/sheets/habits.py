"""A cell in doubt is read as the others in its column were written."""

from contextlib import suppress

from notices.t14.values.base import Ambiguous, BadValue
from notices.t14.values.coordinate import Coordinate, split_pair
from notices.t14.values.hours import Hours

from . import cells, marks, vocabulary
from .grid import Cell, text_of
from .series import Series
from .table import Table


def habit_for(doubt: Ambiguous, series: Series, all_series: list[Series], table: Table) -> str:
    """Empty if the list cannot decide."""
    if doubt.topic == "letter-o":
        return meaning_of_o(series, table)
    # Latitude and longitude are written alike, as are start and stop.
    kind = type(series.item.kind)
    others = [s for s in all_series if s is not series and type(s.item.kind) is kind]
    others = others if kind in (Coordinate, Hours) else []
    proven = _proven_by([series], doubt.topic) or _proven_by(others, doubt.topic)
    if proven:
        return proven.pop() if len(proven) == 1 else ""
    if doubt.topic == "hours" and doubt.usual == "hours":
        has_24 = any(text_of(cell) == "24" for s in [series, *others] for cell in s.own_cells())
        return "hours" if has_24 else ""
    if doubt.topic == "coordinates" and doubt.usual:
        return doubt.usual if _has_hemisphere_apart(series) else ""
    if doubt.topic == "decimal" and doubt.usual == "point":
        # 166.250 has a decimal point, unless the sheet comes from where commas are used.
        found = _proven_by([s for s in all_series if cells.has_decimal_mark(s.item)], "decimal")
        separator = table.grid_of(series.column).separator
        return "point" if found == {"point"} or (not found and separator != ";") else ""
    return ""


def meaning_of_o(series: Series, table: Table) -> str:
    """Beside E it is west, and beside W east. Else the language of the headings decides."""
    proven = _proven_by([series], "letter-o")
    for column in series.marks:
        letters = {marks.hemisphere("EW", text, column.said) for text in table.texts(column)}
        proven |= {"west" if letter == "E" else "east" for letter in letters & {"E", "W"}}
    if not proven:
        if any(column.said.has(vocabulary.WEST_IS_O) for column in table.columns):
            proven.add("west")
        if any(column.said.has(vocabulary.EAST_IS_O) for column in table.columns):
            proven.add("east")
    return proven.pop() if len(proven) == 1 else ""


def _has_hemisphere_apart(series: Series) -> bool:
    """Then small whole numbers are degrees, unless larger ones stand among them."""
    is_apart = series.marks or any(
        word in vocabulary.HEMISPHERES for word in series.column.said.words
    )
    is_lettered = all(text_of(cell)[-1:].isalpha() for cell in series.own_cells())
    digits = (sum(map(str.isdigit, text_of(cell))) for cell in series.own_cells())
    return bool(is_apart or is_lettered) and max(digits) <= 3


def _proven_by(kin: list[Series], topic: str) -> set[str]:
    found: set[str] = set()
    for series in kin:
        for cell in series.own_cells():
            if topic == "decimal" and not _could_add_a_mark(cell, found):
                continue
            with suppress(BadValue):
                if habit := _habits_of(series, text_of(cell)).get(topic):
                    found.add(habit)
    return found


def _could_add_a_mark(cell: Cell, found: set[str]) -> bool:
    """It spares a long column from being read twice."""
    if not isinstance(cell, str):
        return False
    if "," not in cell:
        return "point" not in found or cell.count(".") > 1
    return "comma" not in found or "." in cell or cell.count(",") > 1


def _habits_of(series: Series, text: str) -> dict[str, str]:
    if series.column.role == "position" and split_pair(text):
        letters = set(text.upper()) & {"E", "W"}
        return {"letter-o": "west" if letters == {"E"} else "east"} if len(letters) == 1 else {}
    return series.item.kind.habits(text)
