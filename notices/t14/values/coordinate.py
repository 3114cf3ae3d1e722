"""Latitude and longitude: packed in a notice file, in many forms when typed."""

import re
from collections.abc import Iterable
from contextlib import suppress
from decimal import Decimal

from ..i18n import excerpt
from ..i18n import gettext as _
from . import compass, numbers
from .base import LONGEST_VALUE, Ambiguous, BadValue, Kind, out_of_range, plain, settle, unreadable

_PART = r"(\d+(?:\.\d*)?)"
_SEXAGESIMAL = re.compile(
    rf"{_PART} *(?:[°:_ -] *(?:{_PART} *(?:[':_ -] *(?:{_PART} *[\"']?)?)?)?)?", re.ASCII
)
_PACKED = re.compile(r"(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)", re.ASCII)
_SHORT_WITH_DECIMALS = re.compile(r"(\d{4,5})(\.\d+)", re.ASCII)
# Without 12.0, which may be a packed value that went through a spreadsheet.
DECIMAL_DEGREES = re.compile(r"([+-]?)(\d{1,3})\.(\d{2,18}|[1-9])", re.ASCII)
_WHOLE = re.compile(r"(\d+)(?:\.0)?", re.ASCII)
_THREE_PARTS = re.compile(r"[+-]?\d+[°:Dd]-?\d+['′:]-?[\d.]+(?:[\"″]|'')?", re.ASCII)


class Coordinate(Kind):
    def __init__(self, limit: int, hemispheres: str) -> None:
        self.limit = limit
        self.hemispheres = hemispheres
        self.digits = len(str(limit)) + 4
        self._is_packed = re.compile(rf"([+-]?)(\d{{6,{self.digits}}})", re.ASCII).fullmatch
        degrees = r"[0-8]\d" if limit == 90 else r"(?:0\d|1[0-7])\d"
        self.surely_sound = re.compile(rf"(?!-0+$)[+-]{degrees}[0-5]\d[0-5]\d", re.ASCII)

    def read(self, text: str) -> str:
        if self.surely_sound.fullmatch(text):
            return text
        match = self._is_packed(text)
        if not match:
            raise BadValue(
                "bad-format",
                _("“%(value)s” is not a sign followed by degrees, minutes and seconds.")
                % {"value": excerpt(text)},
            )
        sign, digits = match.groups()
        if digits[-4] > "5" or digits[-2] > "5":
            raise _sixty(text)
        size = int(digits)
        if size > self.limit * 10000:
            raise out_of_range(text)
        return ("-" if sign == "-" and size else "+") + digits.zfill(self.digits)

    def interpret(self, text: str, unit: str | None = None) -> str:
        """The readings of a doubtful O may hold a second doubt, so interpret the chosen one."""
        if decimal := DECIMAL_DEGREES.fullmatch(text):  # the usual form, so it has a short way
            sign, degrees, decimals = decimal.groups()
            size, scale = int(degrees + decimals), 10 ** len(decimals)
            if size <= self.limit * scale:
                return self.pack(sign or "+", (size * 3600 + scale // 2) // scale)
        text = plain(text)
        if self._is_packed(text):
            return text if text[0] in "+-" else f"+{text}"
        parted = compass.part(text, self.hemispheres)
        if not parted.letter and (whole := _WHOLE.fullmatch(parted.figures)):
            # As it stands, so that seven digits never pass for a latitude.
            return self._whole_number(parted.sign or "+", whole[1])
        if parted.letter != "O" or self.hemispheres != "EW":
            return self._from_figures(self._sign(parted, text), parted.figures, text)
        if parted.sign == "-":  # west in either language
            return self._from_figures("-", parted.figures, text)
        try:
            east = self._from_figures("+", parted.figures, text)
        except Ambiguous:
            east = f"+{parted.figures}"
        # No reading is the usual one, or a list would mean something else to each reader.
        raise Ambiguous("letter-o", {"west": f"-{east[1:]}", "east": east})

    def _from_figures(self, sign: str, figures: str, text: str) -> str:
        if parts := _PACKED.fullmatch(figures):
            return self._from_parts(sign, parts.groups(), text)
        if whole := _WHOLE.fullmatch(figures):
            return self._whole_number(sign, whole[1])
        if short := _SHORT_WITH_DECIMALS.fullmatch(figures):
            raise self._short_with_decimals(sign, short[1], short[2], text)
        if parts := _SEXAGESIMAL.fullmatch(figures):
            return self._from_parts(sign, parts.groups(), text)
        raise unreadable(text)

    def _from_parts(self, sign: str, parts: Iterable[str | None], text: str) -> str:
        """From degrees, and minutes and seconds as far as they are given."""
        given = [Decimal(part) for part in parts if part]
        if any(part % 1 for part in given[:-1] if part < 1000):
            raise unreadable(text)
        if any(part >= 60 for part in given[1:]):
            raise _sixty(text)
        seconds = sum((part * 60 ** (2 - place) for place, part in enumerate(given)), Decimal(0))
        if seconds > self.limit * 3600:
            raise out_of_range(text)
        return self.pack(sign, int(numbers.rounded(seconds, 0)))

    def _short_with_decimals(self, sign: str, digits: str, decimals: str, text: str) -> ValueError:
        """70215.5 is packed and has lost a zero; 4612.5 may be degrees and minutes, as from GPS."""
        padded = digits.zfill(6)
        parts_by_habit = {
            "decimal": [digits + decimals],
            "packed": [padded[:2], padded[2:4], padded[4:] + decimals],
            "minutes": [digits[:-2], digits[-2:] + decimals],
        }
        readings = {}
        for habit, parts in parts_by_habit.items():
            with suppress(BadValue):
                readings[habit] = self._from_parts(sign, parts, text)
        return Ambiguous("coordinates", readings) if readings else out_of_range(text)

    def _whole_number(self, sign: str, digits: str) -> str:
        """Whole degrees, or a packed value whose leading zeros a spreadsheet dropped."""
        packed = sign + digits.zfill(self.digits)
        if len(digits) >= 6:
            return packed
        if int(digits) > 360:
            without_seconds = sign + f"{digits}00".zfill(self.digits)
            raise Ambiguous("coordinates", {"packed": packed, "minutes": without_seconds})
        readings = {"decimal": self.pack(sign, int(digits) * 3600), "packed": packed}
        return settle("coordinates", readings, usual="decimal")

    def _sign(self, parted: compass.Parted, text: str) -> str:
        letter, sign = parted.letter, parted.sign
        if not letter:
            return sign or "+"
        if letter not in self.hemispheres:
            raise BadValue(
                "bad-format",
                _("“%(value)s” has the letter %(letter)s, which belongs to the other coordinate.")
                % {"value": excerpt(text), "letter": letter},
            )
        letters_sign = "+-"[self.hemispheres.index(letter)]
        if sign and sign != letters_sign:
            raise BadValue(
                "bad-format",
                _("The sign and the letter of “%(value)s” contradict each other.")
                % {"value": excerpt(text)},
            )
        return letters_sign

    def pack(self, sign: str, seconds: int) -> str:
        figure = seconds // 3600 * 10000 + seconds // 60 % 60 * 100 + seconds % 60
        return sign + str(figure).zfill(self.digits)

    def habit(self, text: str) -> tuple[str, str] | None:
        return next(iter(self.habits(text).items()), None)

    def habits(self, text: str) -> dict[str, str]:
        try:
            parted = compass.part(plain(text), self.hemispheres)
        except BadValue:
            return {}
        proven = {}
        if self.hemispheres == "EW" and parted.letter in ("E", "W"):
            proven["letter-o"] = "west" if parted.letter == "E" else "east"
        if parted.sign != "+" and re.fullmatch(r"[1-9]\d{5,6}(\.\d+)?", parted.figures, re.ASCII):
            proven["coordinates"] = "packed"
        elif re.fullmatch(r"\d{1,3}\.\d*[1-9]\d*", parted.figures, re.ASCII):
            proven["coordinates"] = "decimal"
        return proven

    def describe(self, value: str) -> str:
        letter = self.hemispheres[value[0] == "-"]
        return f"{int(value[1:-4])}°{value[-4:-2]}′{value[-2:]}″ {letter}"


LATITUDE = Coordinate(90, "NS")
LONGITUDE = Coordinate(180, "EW")


def _sixty(text: str) -> BadValue:
    return BadValue(
        "out-of-range",
        _("The minutes and seconds of %(value)s must each be below 60.") % {"value": excerpt(text)},
    )


def in_degrees(packed: str) -> float:
    """For geometry only: a float never goes back into a notice."""
    size = int(packed[1:])
    degrees = size // 10000 + size // 100 % 100 / 60 + size % 100 / 3600
    return -degrees if packed[0] == "-" else degrees


def split_pair(text: str) -> tuple[str, str] | None:
    """Packed latitude and longitude, if the text is a pair with only one possible reading.

    A longitude with a doubtful O is left as typed.
    """
    if len(text) > LONGEST_VALUE:
        return None
    text = plain(text).strip("()[]")
    if re.fullmatch(r"[+-]?\d{6,7},\d{1,5} *[A-Za-z]", text, re.ASCII):
        return None  # one packed coordinate with a decimal comma
    cuts = {match.span() for match in re.finditer(r"[,;/] *| +|(?<=[NSEWOL])(?=[\d+-])", text)}
    pairs = set()
    for start, end in cuts:
        first, second = text[:start].strip(), text[end:].strip()
        # "46,2" and "46 12" are one coordinate; a pair needs a clearer cut or clearer halves.
        is_clear_cut = text[start:end] not in ("", ",") and not text[start:end].isspace()
        with suppress(ValueError):
            if is_clear_cut or _are_clear_halves(first, second):
                pairs.add(_read_pair(first, second))
    return pairs.pop() if len(pairs) == 1 else None


def _are_clear_halves(*halves: str) -> bool:
    return (
        all(map(_stands_alone, halves))
        or all(map(_THREE_PARTS.fullmatch, halves))
        or all(re.fullmatch(r"[+-]?\d+ +-?\d+ +-?[\d.]+", half) for half in halves)
        or all(compass.part(half, "").has_letter_inside for half in halves)
    )


def _stands_alone(half: str) -> bool:
    return bool(
        re.fullmatch(r"[+-]?(\d+[.,]\d+°?|\d{6,7})|[NSEWOL].*\d.*|.*\d.*[NSEWOL]", half.upper())
    )


def _read_pair(first: str, second: str) -> tuple[str, str]:
    is_longitude_first = compass.part(first, "EW").letter in ("E", "W", "O")
    if is_longitude_first and compass.part(second, "NS").letter:
        first, second = second, first
    return _usual(LATITUDE, first), _usual(LONGITUDE, second)


def _usual(kind: Coordinate, text: str) -> str:
    try:
        return kind.read(kind.interpret(text))
    except Ambiguous as doubt:
        if doubt.topic == "letter-o":
            return text
        return kind.read(doubt.readings.get(doubt.usual or "", text))
