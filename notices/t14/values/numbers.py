"""Decimal numbers as people write them. No value passes through a float."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal

from .base import ARABIC_DECIMAL, plain, unreadable

WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def _pattern(mark: str, separator: str) -> re.Pattern[str]:
    whole = rf"[1-9]\d{{0,2}}(?:[{separator} '’]\d{{3}})+|\d+"
    return re.compile(
        rf"[+-]?(?:(?:{whole})(?:[{mark}]\d*)?|[{mark}]\d+)(?:[eE][+-]?\d{{1,2}})?", re.ASCII
    )


_WRITTEN_WITH = {
    "point": (_pattern(".", ","), str.maketrans("", "", ", '’")),
    "comma": (_pattern(",", "."), str.maketrans(",", ".", ". '’")),
}
PLAIN = re.compile(r"(?!-?[1-9]\d{0,2}\.\d{3}$)-?(?:[1-9]\d{0,14}|0)(?:\.\d{1,20})?", re.ASCII)
"""The usual form of a number, less 166.250, whose point may part thousands."""
_NUMBER_AND_UNIT = re.compile(r"([+-]? ?[\d., '’]*[\d.](?:[eE][+-]?\d+)?) *([^\d]*)", re.ASCII)


def readings(text: str) -> dict[str, Decimal]:
    """The number that the text means under each decimal mark that can read it."""
    found = {
        mark: Decimal(text.translate(table))
        for mark, (pattern, table) in _WRITTEN_WITH.items()
        if pattern.fullmatch(text)
    }
    if not found:
        raise unreadable(text)
    return found


def split_unit(text: str) -> tuple[str, str]:
    match = _NUMBER_AND_UNIT.fullmatch(text if text.isascii() else plain(text))
    if not match:
        raise unreadable(text)
    return re.sub(r"^([+-]) ", r"\1", match[1]), match[2]


def decimal_habit(text: str) -> tuple[str, str] | None:
    if ARABIC_DECIMAL in text:
        return None  # it says nothing of points and commas
    text = plain(text)
    if PLAIN.fullmatch(text):
        return ("decimal", "point") if "." in text else None
    marks = readings(split_unit(text)[0])
    return ("decimal", next(iter(marks))) if len(marks) == 1 else None


def written(number: Decimal) -> str:
    """No exponent, plus sign, trailing zeros or negative zero."""
    return trimmed(f"{number:f}")


def trimmed(text: str) -> str:
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def rounded(number: Decimal, decimals: int) -> Decimal:
    return number.quantize(Decimal(1).scaleb(-decimals), context=WIDE)


def grouped(number: Decimal) -> str:
    """For reading, with a space between the thousands of a long number."""
    whole, point, fraction = written(number).partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = f"{int(whole):,}".replace(",", "\N{NO-BREAK SPACE}")
    return whole + point + fraction


def significant(number: Decimal, digits: int) -> Decimal:
    return Context(prec=digits, rounding=ROUND_HALF_UP).plus(number)
