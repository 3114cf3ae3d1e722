"""The class of emission of RR Appendix 1, and whole designators such as 16K0F3E."""

import re

from .. import tables
from ..i18n import excerpt
from ..i18n import gettext as _
from .bandwidth import Bandwidth
from .base import LONGEST_VALUE, Ambiguous, BadValue, Kind, plain

SIDEBAND_SYMBOLS = ("C", "H", "J", "R")
# Whatever looks meant as a bandwidth, so that a fault in it is not blamed on the class.
_WIDTH = r"(?:\d|[HKMG]\d\d)[\d.,]* ?(?:[KMG]?HZ|[A-Z]\d*)?"
_DESIGNATOR = re.compile(rf"({_WIDTH})[ -]*([A-Z][0-9X][A-Z][A-Z-]{{0,2}})", re.ASCII)


class Emission(Kind):
    def read(self, text: str) -> str:
        if not 3 <= len(text) <= 5 or not text.isascii():
            raise BadValue(
                "bad-format",
                _("“%(value)s” is not three to five symbols.") % {"value": excerpt(text)},
            )
        value = text.upper()
        for position, symbol in enumerate(value, start=1):
            if symbol not in symbols_at(position) and not (symbol == "-" and position > 3):
                raise BadValue(
                    "unknown-code",
                    _("Symbol %(position)s of %(value)s must be one of %(symbols)s.")
                    % {
                        "position": position,
                        "value": excerpt(value),
                        "symbols": " ".join(symbols_at(position)),
                    },
                )
        return value

    def interpret(self, text: str, unit: str | None = None) -> str:
        return plain(text).replace(" ", "")


def symbols_at(position: int) -> dict[str, str]:
    return {
        row["symbol"]: row["description"]
        for row in tables.rows("emission_symbols")
        if row["position"] == str(position)
    }


def explain(value: str) -> list[tuple[str, str]]:
    """Each symbol of a valid class with its meaning."""
    return [
        (symbol, _(symbols_at(position).get(symbol, "")) or _("Not stated"))
        for position, symbol in enumerate(value, start=1)
    ]


def split_designator(text: str) -> tuple[str, str] | None:
    """The bandwidth code and the class of emission, if the text holds both.

    A bandwidth that cannot be read is left as typed.
    """
    match = len(text) <= LONGEST_VALUE and _DESIGNATOR.fullmatch(plain(text).upper())
    if not match:
        return None
    width, emission = match[1].strip(), match[2]
    try:
        return Bandwidth().interpret(width), emission
    except (Ambiguous, BadValue):
        return width, emission
