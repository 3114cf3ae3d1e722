"""What every kind of value has in common."""

import re

from ..i18n import excerpt
from ..i18n import gettext as _

LONGEST_VALUE = 100
"""Longer text is no number, date or code; refusing it early keeps the parsers fast."""

_PLAIN_FORMS = str.maketrans(
    {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width ASCII
    | {chr(zero + digit): str(digit) for zero in (0x660, 0x6F0) for digit in range(10)}  # Arabic
    | dict.fromkeys("\u2010\u2011\u2012\u2013\u2212", "-")
    | dict.fromkeys("\t\u00a0\u2007\u2009\u202f\u3000", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u061c\ufeff", "")
)
ARABIC_DECIMAL = "\N{ARABIC DECIMAL SEPARATOR}"
_ARABIC_THOUSANDS = "\N{ARABIC THOUSANDS SEPARATOR}"
# A lone thousands mark is left, and so refused: it looks like a comma, and is typed for one.
_ARABIC_GROUPS = re.compile(
    rf"(?<![\d.,{ARABIC_DECIMAL}{_ARABIC_THOUSANDS}])[1-9]\d{{0,2}}{_ARABIC_THOUSANDS}\d{{3}}"
    rf"(?:(?:{_ARABIC_THOUSANDS}\d{{3}})+(?!\d)|(?={ARABIC_DECIMAL}))"
)
_THREE_ARABIC_DECIMALS = re.compile(rf"{ARABIC_DECIMAL}\d{{3}}(?!\d)")


class BadValue(ValueError):
    """A value is not allowed. The message gives the cause; the item adds what to enter."""

    def __init__(
        self, code: str, cause: str, *, repair: str | None = None, offers: tuple[str, ...] = ()
    ) -> None:
        super().__init__(cause)
        self.code = code
        self.repair = repair
        self.offers = offers


class Ambiguous(ValueError):
    """Typed text has a reading for each of several habits, such as day or month first."""

    def __init__(self, topic: str, readings: dict[str, str], usual: str | None = None) -> None:
        super().__init__(topic)
        self.topic = topic
        self.readings = readings
        self.usual = usual
        """The habit that a person typing into a form can be taken to have."""


class Kind:
    units: tuple[str, ...] = ()
    """The units that may be typed. The first is meant where none is named."""
    surely_sound = re.compile("(?!)")
    """Text that is its own written form and earns a notice no finding. It may leave some out.

    This is a short way for the kinds whose values differ from notice to notice.
    """

    def read(self, text: str) -> str:
        """The value as we write it, from the notation of a notice file."""
        raise NotImplementedError

    def interpret(self, text: str, unit: str | None = None) -> str:
        """The notation of a notice file, from text as people type it."""
        return plain(text)

    def habit(self, text: str) -> tuple[str, str] | None:
        """The topic and the habit that this text proves its writer to have."""
        return None

    def habits(self, text: str) -> dict[str, str]:
        """Every habit that this text proves, by topic."""
        habit = self.habit(text)
        return dict([habit]) if habit else {}

    def describe(self, value: str) -> str:
        """A valid value in words."""
        return value

    def unit_named(self, name: str) -> str | None:
        return next((unit for unit in self.units if unit.lower() == name.lower()), None)


def plain(text: str) -> str:
    """Text with look-alike digits, marks, dashes and spaces reduced to ASCII."""
    if len(text) > LONGEST_VALUE:
        raise unreadable(text)
    if text.isascii() and "\t" not in text:
        return text.strip()
    text = text.translate(_PLAIN_FORMS).strip()
    if ARABIC_DECIMAL in text or _ARABIC_THOUSANDS in text:
        text = _ARABIC_GROUPS.sub(lambda found: found[0].replace(_ARABIC_THOUSANDS, ""), text)
        # Unlike a point, this mark never parts thousands. A fourth decimal keeps that certain.
        text = _THREE_ARABIC_DECIMALS.sub(r"\g<0>0", text).replace(ARABIC_DECIMAL, ".")
    return text


def unreadable(text: str) -> BadValue:
    return BadValue("bad-format", _("“%(value)s” cannot be read.") % {"value": excerpt(text)})


def out_of_range(text: str, offers: tuple[str, ...] = ()) -> BadValue:
    return BadValue(
        "out-of-range", _("%(value)s is out of range.") % {"value": excerpt(text)}, offers=offers
    )


def settle(topic: str, readings: dict[str, str], usual: str | None = None) -> str:
    """The reading that all habits agree on."""
    if len(set(readings.values())) > 1:
        raise Ambiguous(topic, readings, usual)
    return next(iter(readings.values()))
