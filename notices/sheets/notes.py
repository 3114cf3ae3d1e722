"""What a heading says in brackets, besides a unit, about how its cells are written."""

import re
from typing import NamedTuple

from notices.t14.items import Item
from notices.t14.values.codes import fold
from notices.t14.values.coordinate import Coordinate
from notices.t14.values.dates import Date
from notices.t14.values.hours import Hours

from .grid import Cell, text_of
from .headings import notes_in, part_named

_HEMISPHERES = {
    "n": "N",
    "north": "N",
    "s": "S",
    "south": "S",
    "e": "E",
    "east": "E",
    "w": "W",
    "west": "W",
}
_PLAIN_COORDINATES = re.compile(r"wgs84|signed|d{2,3}mmss|latlon?g?|latitudelongitude")
_DECIMAL = re.compile(r"[+-]?\d{1,3}[.,]\d+")


class Noted(NamedTuple):
    cells: list[Cell]
    habits: dict[str, str]
    ignored: list[str]
    """Notes that may change what the cells mean, and that nothing here acts on."""


def take_notes(item: Item, heading: str, cells: list[Cell]) -> Noted:
    kind, habits, ignored = item.kind, {}, []
    for note in notes_in(heading):
        word = fold(note)
        if isinstance(kind, Date) and (
            order := re.fullmatch(r"([dmy])\1*([dmy])\2*([dmy])\3*", word)
        ):
            habits["dates"] = "".join(order.groups())
        elif isinstance(kind, Coordinate):
            if word in ("decimal", "decimaldegrees", "dd"):
                habits["coordinates"] = "decimal"
            elif (meant := _coordinates(kind, note, cells)) is None:
                ignored.append(note)
            else:
                cells = meant
        elif isinstance(kind, Hours | Date):
            ignored += [] if word in ("utc", "gmt", "z", "hhmm", "hhmmutc", "24h") else [note]
        elif kind.units and not kind.unit_named(note.replace(" ", "")) and "isotrop" not in word:
            ignored.append(note)
    return Noted(cells, habits, ignored)


def _coordinates(kind: Coordinate, note: str, cells: list[Cell]) -> list[Cell] | None:
    word = fold(note.replace("º", ""))
    if (letter := _HEMISPHERES.get(word)) and letter in kind.hemispheres:
        return cells if letter in "NE" else [_with_letter(cell, letter) for cell in cells]
    if re.fullmatch(r"(?i)d+\.m+s+", note):
        return list(map(_unpointed, cells))
    if re.fullmatch("lon(g|gitude)?lat(itude)?", word):
        return list(map(_latitude_first, cells))
    if word == "dms":
        return None if any(_DECIMAL.fullmatch(text_of(cell)) for cell in cells) else cells
    return cells if not word or part_named(note) or _PLAIN_COORDINATES.fullmatch(word) else None


def _with_letter(cell: Cell, letter: str) -> Cell:
    text = text_of(cell)
    return f"{text} {letter}" if text and not re.search("[NSEW]", text.upper()) else cell


def _latitude_first(cell: Cell) -> Cell:
    text = text_of(cell)
    halves = re.split(r"[;/] *|, +| +" if "." not in text else r"[;/,] *| +", text.strip("()[]"))
    if not text or re.search("[NSEW]", text.upper()):
        return cell
    return f"{halves[1]}; {halves[0]}" if len(halves) == 2 else f"{text} ?"


def _unpointed(cell: Cell) -> Cell:
    """78.304 is 78°30′40″ whose last zero a spreadsheet dropped."""
    match = re.fullmatch(r"([+-]?\d{1,3})(?:[.,](\d{1,12}))?", text_of(cell))
    if not match:
        return cell
    digits = (match[2] or "").ljust(5, "0")
    return f"{match[1]}°{digits[:2]}'{digits[2:4]}.{digits[4:]}\""
