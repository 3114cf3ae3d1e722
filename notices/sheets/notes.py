"""What a heading says, besides a unit, about how its cells are written."""

import re
from typing import NamedTuple

from notices.t14.items import Item
from notices.t14.values.codes import fold
from notices.t14.values.coordinate import Coordinate
from notices.t14.values.dates import Date
from notices.t14.values.hours import Hours

from . import vocabulary
from .grid import Cell, text_of
from .headings import notes_in, part_named, words_in

_PLAIN_COORDINATES = re.compile(r"wgs84|signed|d{2,3}mmss|latlon?g?|latitudelongitude")
_DECIMAL = re.compile(r"[+-]?\d{1,3}[.,\u066b]\d+")
_POSITIVE = {"positive", "pos", "plus", "positif", "positivo", "positiva"}
_NEGATIVE = {"negative", "neg", "minus", "negatif", "negativo", "negativa"}


class Hemisphere(NamedTuple):
    letter: str
    is_convention: bool = False
    """This hemisphere is the positive one, so a minus sign means the other."""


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
            order := re.fullmatch(r"([dmy])\1*([dmy])\2*([dmy])\3*", _in_english_letters(word))
        ):
            habits["dates"] = "".join(order.groups())
        elif isinstance(kind, Coordinate):
            if word in ("decimal", "decimaldegrees", "dd", "degresdecimaux", "gradosdecimales"):
                habits["coordinates"] = "decimal"
            elif (meant := _coordinates(kind, note, cells)) is None:
                ignored.append(note)
            else:
                cells = meant
        elif isinstance(kind, Hours | Date):
            ignored += [] if word in ("utc", "gmt", "z", "hhmm", "hhmmutc", "24h") else [note]
        elif kind.units and not _is_about_unit(item, note):
            ignored.append(note)
    return Noted(cells, habits, ignored)


def _in_english_letters(date_format: str) -> str:
    """Of jj/mm/aaaa and dd/mm/aaaa."""
    return date_format.replace("j", "d").replace("a", "y")


def _is_about_unit(item: Item, note: str) -> bool:
    harmless = vocabulary.FILLERS | vocabulary.EIRP | vocabulary.UNITS_IN_FULL.keys()
    if item.key == "t_pwr_dbw":
        harmless |= vocabulary.ERP
    return all(fold(word) in harmless or item.kind.unit_named(word) for word in words_in(note))


def _coordinates(kind: Coordinate, note: str, cells: list[Cell]) -> list[Cell] | None:
    word = fold(note.replace("º", ""))
    if _is_about_signs(kind, note):
        return cells
    if re.fullmatch(r"(?i)d+\.m+s+", note):
        return list(map(_unpointed, cells))
    if re.fullmatch("lon(g|gitude)?lat(itude)?", word):
        return list(map(_latitude_first, cells))
    if word in ("dms", "gms"):
        return None if any(_DECIMAL.fullmatch(text_of(cell)) for cell in cells) else cells
    return cells if not word or part_named(note) or _PLAIN_COORDINATES.fullmatch(word) else None


def _is_about_signs(kind: Coordinate, note: str) -> bool:
    words = {fold(word) for word in words_in(note)} - _POSITIVE - _NEGATIVE - {"is", "deg"}
    return bool(words) and all(_letter(kind, word) for word in words)


def hemisphere_in(heading: str, kind: Coordinate) -> Hemisphere | None:
    """What "Longitude W" or "Longitude (west positive)" says of cells without a letter."""
    words = {fold(word) for word in words_in(heading)}
    letters = {letter for word in words if (letter := _letter(kind, word))}
    if len(letters) != 1:
        return None
    letter = letters.pop()
    is_usual = letter == kind.hemispheres[0]
    if words & _NEGATIVE or re.search(r"[(=,] ?-|- ?[)=]", heading):
        return Hemisphere(kind.hemispheres[1], is_convention=True) if is_usual else None
    is_convention = bool(words & _POSITIVE) or "+" in heading
    return None if is_usual and is_convention else Hemisphere(letter, is_convention)


def _letter(kind: Coordinate, word: str) -> str | None:
    letter = vocabulary.HEMISPHERES.get(word, "?")
    return letter if letter in kind.hemispheres.replace("W", "WO") and word != "l" else None


def _latitude_first(cell: Cell) -> Cell:
    text = text_of(cell)
    halves = re.split(r"[;/] *|, +| +" if "." not in text else r"[;/,] *| +", text.strip("()[]"))
    if not text or re.search("[NSEW]", text.upper()):
        return cell
    return f"{halves[1]}; {halves[0]}" if len(halves) == 2 else f"{text} ?"


def _unpointed(cell: Cell) -> Cell:
    """78.304 is 78°30′40″ whose last zero a spreadsheet dropped."""
    match = re.fullmatch(r"([+-]?\d{1,3})(?:[.,\u066b](\d{1,12}))?", text_of(cell))
    if not match:
        return cell
    digits = (match[2] or "").ljust(5, "0")
    return f"{match[1]}°{digits[:2]}'{digits[2:4]}.{digits[4:]}\""
