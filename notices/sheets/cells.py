"""Reading one cell, as far as that is possible without its column."""

import re
from collections.abc import Iterable

from notices.t14 import typed
from notices.t14.items import ITEMS, Item
from notices.t14.rules.single import NO_RESULT
from notices.t14.values.base import Ambiguous, BadValue, Kind, plain
from notices.t14.values.coordinate import Coordinate
from notices.t14.values.numbers import split_unit
from notices.t14.values.quantity import Quantity

from .grid import Cell, text_of

Pairs = tuple[tuple[str, str], ...]
"""The items that a cell gives."""

# Not "s/o", which may be south and west.
_NO_VALUE = {
    "-", "–", "—", "--", "n/a", "n/d", "néant",
    "n.a.", "n.c.", "n.d.", "n/c", "s/d", "sans objet", "no aplica", "sin datos",
}  # fmt: skip
_ALL_DAY = re.compile(r"H24|24(H|HR?S|HEURES|HORAS)?(/24H?|SUR24)?|24/7|ALLDAY|TODOELD[IÍ]A")
_GUARDED = re.compile(r"'+[=+\-@]")
_TEXT_FORMULA = re.compile(r'="([^"]*)"')


def guarded(text: str) -> str:
    """For CSV: an apostrophe keeps a spreadsheet from taking text for a formula."""
    return f"'{text}" if text.lstrip("'").startswith(("=", "+", "-", "@")) else text


def content(cell: Cell, *, is_from_text: bool) -> Cell:
    if isinstance(cell, float):
        return cell
    text = cell.strip()
    if is_from_text and text[:1] in ("'", "="):
        if wrapped := _TEXT_FORMULA.fullmatch(text):
            return wrapped[1].strip()
        return text[1:] if _GUARDED.match(text) else text
    return text


def is_blank(text: str) -> bool:
    return not text or text.lower() in _NO_VALUE


def read(item: Item, cell: Cell, unit: str | None, habits: dict[str, str]) -> Pairs:
    """Raises Ambiguous for a doubt that `habits` does not settle. Faulty text is kept."""
    text = text_of(cell)
    if item.key != "t_trg_adm_ref_id":  # the target may have been notified with one
        text = text.replace("\N{NO-BREAK SPACE}", " ")
    if text.lower() in _NO_VALUE and item.key != "t_remarks":
        return ()
    if isinstance(cell, float):
        habits = habits | {"decimal": "point"}
    if item.repeatable:
        values = [_one(item, part, unit, habits) for part in typed.parts(item, text)]
        return ((item.key, "\n".join(values)),) if values else ()
    text = text.replace("\n", " ")
    value = _one(item, text, unit, habits)
    may_be_pair = len(text) > 4 and item.key in _PAIRED and not _is_valid(item, value)
    if may_be_pair and (halves := typed.spread_pairs({item.key: text})):
        return tuple((key, _half(ITEMS[key], half, habits)) for key, half in halves.items())
    return ((item.key, value),) if value else ()


def read_plain(item: Item, found: Iterable[Cell], unit: str | None) -> list[str]:
    """The value of each cell that raises no doubt and is sound; empty text for the others."""
    interpret, is_sound = item.kind.interpret, item.kind.surely_sound.fullmatch
    values = []
    for cell in found:
        text = cell if isinstance(cell, str) else text_of(cell)
        try:
            value = interpret(text, unit)
        except ValueError:
            value = ""
        values.append(value if is_sound(value) and "\n" not in text else "")
    return values


def has_short_way(item: Item) -> bool:
    return not item.repeatable and item.kind.surely_sound is not Kind.surely_sound


_PAIRED = {key for keys, _split in typed.PAIRS for key in keys}


def _half(item: Item, text: str, habits: dict[str, str]) -> str:
    """A longitude comes out of its pair as typed while its O is in doubt."""
    return _one(item, text, None, habits) if isinstance(item.kind, Coordinate) else text


def _one(item: Item, text: str, unit: str | None, habits: dict[str, str]) -> str:
    try:
        return item.kind.interpret(text, unit) or text
    except Ambiguous as doubt:
        if doubt.topic not in habits:
            raise
        if habits[doubt.topic] in doubt.readings:
            reading = doubt.readings[habits[doubt.topic]]
            return _one(item, reading, unit, habits) if doubt.topic == "letter-o" else reading
        return f"{text} ?"  # it cannot be read in its column's way, and must not pass in another
    except BadValue:
        # With its unit, so that "0" from a column of watts does not pass as 0 dBW.
        return f"{text} {unit}" if unit and is_bare_number(text) else text


def _is_valid(item: Item, value: str) -> bool:
    try:
        item.kind.read(value)
    except BadValue:
        return False
    return True


def is_bare_number(text: str) -> bool:
    try:
        return not split_unit(plain(text))[1]
    except BadValue:
        return False


def has_decimal_mark(item: Item) -> bool:
    return isinstance(item.kind, Quantity) or item is ITEMS["t_bdwidth_cde"]


def split_hours(cell: Cell) -> tuple[Cell, Cell]:
    text = text_of(cell)
    if text == NO_RESULT:
        return text, text
    if _ALL_DAY.fullmatch(text.upper().replace(" ", "")):
        return "0000", "2400"
    halves = re.split(r"(?i)[-–/]| (?:to|à|a\u0300?) (?=\d)", re.sub(r"(?i)^de ", "", text[:100]))
    return (
        (halves[0].strip(), halves[1].strip()) if len(halves) == 2 else (text and f"{text} ?", "")
    )


def join_coordinate(degrees: Cell, minutes: Cell, seconds: Cell, hemisphere: Cell) -> Cell:
    """Separate columns as one typed coordinate."""
    figures = [text_of(part).rstrip("°º'\"′″ ") for part in (degrees, minutes, seconds)]
    letter = text_of(hemisphere)
    sign = letter if letter in ("+", "-") else ""
    if figures[0] in ("0", "-0") and any(part.startswith("-") for part in figures[1:]):
        sign, figures = "-", [part.lstrip("-") for part in figures]  # a cell cannot hold -0
    figures = ["" if is_blank(figure) else figure for figure in figures]
    if not any(figures):
        return ""
    if not any(figures[1:]):
        body = figures[0] if len(figures[0]) >= 6 and figures[0].isdigit() else f"{figures[0]}°"
    else:
        body = f"{figures[0]}°{figures[1] or 0}'" + (f'{figures[2]}"' if figures[2] else "")
    return f"{sign}{body}{'' if letter in ('+', '-') else letter}"
