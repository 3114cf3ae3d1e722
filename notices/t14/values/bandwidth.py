"""The necessary bandwidth code of RR Appendix 1: three digits, and a letter for the point."""

import re
from decimal import Decimal
from functools import lru_cache

from ..i18n import excerpt
from ..i18n import gettext as _
from . import numbers
from .base import Ambiguous, BadValue, Kind, out_of_range, plain, settle
from .quantity import HERTZ, number_and_unit

CODE = r"(?:H(?!000)\d{3}|[1-9](?:[HKMG]\d\d|\d[HKMG]\d|\d\d[HKMG]))"
_CODE = re.compile(CODE, re.ASCII)
_LOOSE_CODE = re.compile(r"(\d+)([HKMG])(\d*)", re.ASCII)
_UNITS = {"H": "Hz", "K": "kHz", "M": "MHz", "G": "GHz"}


class Bandwidth(Kind):
    units = ("kHz", "Hz", "MHz", "GHz")

    def read(self, text: str) -> str:
        if text.isascii() and _CODE.fullmatch(text.upper()):
            return text.upper()
        raise BadValue(
            "bad-format", _("“%(value)s” is not a bandwidth code.") % {"value": excerpt(text)}
        )

    def interpret(self, text: str, unit: str | None = None) -> str:
        text = plain(text)
        if _CODE.fullmatch(text.upper()):
            return text.upper()
        if loose := _LOOSE_CODE.fullmatch(text.upper()):
            return encode(Decimal(f"{loose[1]}.{loose[3]}") * HERTZ[_UNITS[loose[2]]])
        if re.fullmatch(r"\d+\.\d+[kK]", text, re.ASCII):
            text += "Hz"
        digits, meant = number_and_unit(self, text, unit)
        widths = numbers.readings(digits)
        if not unit and digits == text:
            # The wrong unit is a common fault, so a bare number is never taken on trust.
            number = next(iter(widths.values()))
            raise Ambiguous("unit", {name: encode(number * HERTZ[name]) for name in self.units[:3]})
        readings = {mark: encode(number * HERTZ[meant]) for mark, number in widths.items()}
        return settle("decimal", readings, usual="point" if "." in digits else None)

    def habit(self, text: str) -> tuple[str, str] | None:
        return numbers.decimal_habit(text)

    def describe(self, value: str) -> str:
        number, unit = _number_and_unit(value)
        return f"{numbers.written(number)} {unit} ({value})"


def encode(hertz: Decimal) -> str:
    """Round half up to three figures, then choose the unit."""
    width = numbers.rounded(hertz, 3) if hertz < 1 else numbers.significant(hertz, 3)
    if not 0 < width < 10**12:
        raise out_of_range(f"{numbers.written(hertz)} Hz")
    if width < 1:
        return f"H{int(width * 1000):03}"
    thousands, place = divmod(width.adjusted(), 3)
    digits = str(int(width.scaleb(2 - width.adjusted())))
    return digits[: place + 1] + "HKMG"[thousands] + digits[place + 1 :]


@lru_cache(maxsize=4096)
def in_megahertz(code: str) -> Decimal:
    number, unit = _number_and_unit(code)
    return number * HERTZ[unit] / HERTZ["MHz"]


def _number_and_unit(code: str) -> tuple[Decimal, str]:
    letter = next(letter for letter in _UNITS if letter in code)
    return Decimal(code.replace(letter, ".")), _UNITS[letter]
