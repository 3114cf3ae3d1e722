"""Reading a cell in the light of its heading, its marks and the user's choices."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from notices.t14 import typed
from notices.t14.i18n import excerpt, gettext_noop
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, Item
from notices.t14.values import compass, numbers
from notices.t14.values.base import Ambiguous, BadValue, plain
from notices.t14.values.quantity import DIPOLE_GAIN, Quantity

from . import cells, marks
from .grid import Cell, text_of
from .roles import TYPE_OF, items_of, key_of, part_of
from .table import Column
from .unnamed import heading_in_words

_NO_SUCH_MARK = {
    "hemisphere": gettext_noop(
        "“%(mark)s” in the column “%(heading)s” names no hemisphere of this coordinate. "
        "Correct the cell, or say what it stands for."
    ),
    "unit": gettext_noop(
        "“%(mark)s” in the column “%(heading)s” is no unit of this item. "
        "Correct the cell, or say what it stands for."
    ),
    "sign": gettext_noop("“%(mark)s” in the column “%(heading)s” is no sign. Write + or -."),
    "": gettext_noop(
        "“%(mark)s” in the column “%(heading)s” does not say whether the figure is over a dipole "
        "or isotropic. Correct the cell, or say what it stands for."
    ),
}
_PLAIN_NUMBER = re.compile(r"[\d.,°'\" :]+")


class Side(NamedTuple):
    """The hemisphere of a coordinate, from outside its own cell."""

    letter: str
    """Empty where the column of hemispheres has a gap."""
    column: Column | None = None
    """The column that says so. A cell that says otherwise is then a fault."""
    is_convention: bool = False


class MarkFault(NamedTuple):
    column: Column
    mark: str
    message: str


@dataclass(frozen=True)
class Qualities:
    unit: str | None = None
    is_negative: bool = False
    is_isotropic: bool = False
    sides: dict[str, Side] = field(default_factory=dict)
    fault: MarkFault | None = None

    def with_mark(self, column: Column, text: str, meant: str) -> "Qualities":
        """`meant` is the cell's text, or what the user says that it stands for."""
        key, part = key_of(column.role), part_of(column.role)
        meaning = marks.meaning(column.role, meant, column.said)
        if meaning is None and cells.is_blank(text):
            if part == "hemisphere" and key not in self.sides:
                return replace(self, sides=self.sides | {key: Side("", column)})
            return self
        if meaning is None:
            message = _(_NO_SUCH_MARK[part]) % {
                "mark": excerpt(text),
                "heading": heading_in_words(column.heading),
            }
            return replace(self, fault=MarkFault(column, text, message))
        if part == "hemisphere":
            letters = zip(items_of(column.role), meaning, strict=True)
            return replace(self, sides=self.sides | {k: Side(x, column) for k, x in letters})
        if part == "sign":
            return replace(self, is_negative=meaning == "-")
        if part == "unit":
            over = marks.without_radiation(meant)[1]
            is_isotropic = over == marks.ISOTROPIC if over else self.is_isotropic
            return replace(self, unit=meaning, is_isotropic=is_isotropic)
        if column.role == TYPE_OF["t_gain_max"]:
            return replace(self, unit="dBi" if meaning == marks.ISOTROPIC else "dBd")
        return replace(self, is_isotropic=meaning == marks.ISOTROPIC)


class Contradiction(Exception):
    def __init__(self, fault: MarkFault) -> None:
        super().__init__(fault.message)
        self.fault = fault


def read(item: Item, cell: Cell, qualities: Qualities, habits: dict[str, str]) -> cells.Pairs:
    """As `cells.read`. It raises Contradiction for a mark that cannot be applied."""
    if qualities.fault and not cells.is_blank(text_of(cell)):
        raise Contradiction(qualities.fault)
    is_isotropic = qualities.is_isotropic
    if item.key == "t_pwr_dbw" and isinstance(cell, str):
        cell, over = marks.without_radiation(cell)
        is_isotropic = over == marks.ISOTROPIC if over else is_isotropic
    if qualities.is_negative:
        cell = -abs(cell) if isinstance(cell, float) else cell and f"-{cell.lstrip('-')}"
    pairs = cells.read(item, cell, qualities.unit, habits)
    if qualities.sides:
        return tuple(
            (key, _on_its_side(key, value, cell, qualities.sides, habits)) for key, value in pairs
        )
    if is_isotropic and pairs:
        return ((item.key, over_dipole(pairs[0][1])),)
    return pairs


def over_dipole(isotropic: str) -> str:
    try:
        figure = Decimal(isotropic)
    except InvalidOperation:
        figure = Decimal("NaN")
    if not figure.is_finite() or not isotropic[-1].isdigit():
        return f"{isotropic} e.i.r.p."  # whoever mends the figure must know
    return numbers.written(figure - DIPOLE_GAIN)


def rounded(pairs: cells.Pairs) -> cells.Pairs:
    """To the format's decimals, half up."""
    return tuple((key, _rounded(ALL_ITEMS[key], value)) for key, value in pairs)


def in_codes(item: Item, cell: Cell, words: dict[str, str]) -> Cell:
    """`words` has the code for each of the office's words, in small letters."""
    text = text_of(cell)
    if text.casefold() in words:
        return words[text.casefold()]
    if item.repeatable and item.key != "t_remarks":
        return "\n".join(words.get(part.casefold(), part) for part in typed.parts(item, text))
    return cell


def _rounded(item: Item, value: str) -> str:
    if isinstance(item.kind, Quantity):
        try:
            item.kind.read(value)
        except BadValue as fault:
            if fault.code == "too-many-decimals":
                return fault.offers[0]
    return value


def _on_its_side(
    key: str, value: str, cell: Cell, sides: dict[str, Side], habits: dict[str, str]
) -> str:
    side, text = sides.get(key), text_of(cell)
    if side is None:
        return value
    letter = side.letter
    if letter == "O":
        if "letter-o" not in habits:
            raise Ambiguous("letter-o", {"west": f"-{value[1:]}", "east": f"+{value[1:]}"})
        letter = "W" if habits["letter-o"] == "west" else "E"
    if value[:1] not in "+-" or not value[1:].isdecimal():
        return f"{value} {letter}".strip()  # whoever mends it must know
    sign = "-" if letter in ("S", "W") else "+"
    stated = _own_side(key, value, text)
    if not stated:
        # Without a sign, the value gets the warning of any unsigned coordinate.
        return sign + value[1:] if letter else value[1:]
    if side.is_convention and stated == "sign":
        return ("+" if value[0] == "-" else "-") + value[1:]
    if side.column and letter and value[0] != sign and int(value):
        message = _("“%(value)s” contradicts %(letter)s in the column “%(heading)s”. Correct one.")
        message %= {
            "value": excerpt(text),
            "letter": letter,
            "heading": heading_in_words(side.column.heading),
        }
        raise Contradiction(MarkFault(side.column, letter, message))
    return value


def _own_side(key: str, value: str, text: str) -> str:
    """How the cell itself names a hemisphere: by "letter", by "sign", or not at all."""
    if _PLAIN_NUMBER.fullmatch(text):
        return ""
    with suppress(BadValue):
        parted = compass.part(plain(text), marks.axis_of(key))
        if parted.letter:
            return "letter"
        return "sign" if value[0] == "-" or parted.sign == "+" else ""
    return "letter"  # a pair with both its letters
