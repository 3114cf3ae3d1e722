"""Latitude and longitude: packed in a notice file, in many forms when typed."""

import re
from decimal import Decimal

from ..i18n import excerpt
from ..i18n import gettext as _
from . import numbers
from .base import LONGEST_VALUE, Ambiguous, BadValue, Kind, out_of_range, plain, settle, unreadable

_PART = r"(\d+(?:\.\d*)?)"
_SEXAGESIMAL = re.compile(
    rf"{_PART} *(?:[°:_ -] *(?:{_PART} *(?:[':_ -] *(?:{_PART} *\"?)?)?)?)?", re.ASCII
)
_PACKED = re.compile(r"(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)", re.ASCII)
_LETTER_INSIDE = re.compile(r"(\d{1,3}) ?([NSEW]) ?(\d\d) ?'? ?(\d\d(?:\.\d+)?)?\"?", re.ASCII)
_WHOLE = re.compile(r"[+-]?(\d+)(?:[.,]0)?", re.ASCII)
_SIGNS = str.maketrans(
    dict.fromkeys("º˚", "°") | dict.fromkeys("′’‘´`", "'") | dict.fromkeys("″”“", '"')
)
_COMPASS_WORDS = re.compile(r"NORT[HE]|NORD|SOUTH|SU[DRL]|OUEST|OESTE|WEST|EAST|ESTE?")


class Coordinate(Kind):
    def __init__(self, limit: int, hemispheres: str) -> None:
        self.limit = limit
        self.hemispheres = hemispheres
        self.digits = len(str(limit)) + 4
        self._is_packed = re.compile(rf"([+-]?)(\d{{6,{self.digits}}})", re.ASCII).fullmatch

    def read(self, text: str) -> str:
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
        text = plain(text)
        if self._is_packed(text):
            return text if text[0] in "+-" else f"+{text}"
        if whole := _WHOLE.fullmatch(text):
            return self._whole_number("-" if text[0] == "-" else "+", whole[1])
        sign, body = self._sign_and_body(text)
        parts = _PACKED.fullmatch(body) or _SEXAGESIMAL.fullmatch(body)
        if not parts:
            raise unreadable(text)
        given = [Decimal(part) for part in parts.groups() if part]
        if any(part % 1 for part in given[:-1] if part < 1000):
            raise unreadable(text)
        if any(part >= 60 for part in given[1:]):
            raise _sixty(text)
        seconds = sum((part * 60 ** (2 - place) for place, part in enumerate(given)), Decimal(0))
        if seconds > self.limit * 3600:
            raise out_of_range(text)
        return self.pack(sign, int(numbers.rounded(seconds, 0)))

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

    def _sign_and_body(self, text: str) -> tuple[str, str]:
        body = text.translate(_SIGNS).replace("''", '"').replace(",", ".")
        # In 46d12m16s the last letter means seconds, not south.
        body = re.sub(r"(\d) ?d ?([\d.]+) ?m ?(?:([\d.]+) ?s)?", r"\1 \2 \3", body).upper()
        body = (
            _COMPASS_WORDS.sub(lambda word: word[0][0].replace("O", "W"), body)
            .replace("DEG", "°")
            .strip()
        )
        body = re.sub(r"(\d)\.(\d\d)\.(\d\d)", r"\1 \2 \3", body)
        if inside := _LETTER_INSIDE.fullmatch(body):
            body = f"{inside[1]} {inside[3]} {inside[4] or 0} {inside[2]}"
        marks = re.fullmatch(r"([NSEW]?) *([+-]?) *(.*?) *([NSEW]?)", body, re.DOTALL)
        if not marks or (marks[1] and marks[4]):
            raise unreadable(text)
        letter, sign = marks[1] or marks[4], marks[2]
        # A dash may part degrees from minutes, but these look like a minus sign.
        if re.search(r" -\d", marks[3]) or (marks[3].endswith("-") and not marks[4]):
            raise BadValue(
                "bad-format",
                _("A minus sign must stand at the very start of “%(value)s”.")
                % {"value": excerpt(text)},
            )
        if not letter:
            return sign or "+", marks[3]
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
        return letters_sign, marks[3]

    def pack(self, sign: str, seconds: int) -> str:
        digits = f"{seconds // 3600}{seconds // 60 % 60:02}{seconds % 60:02}"
        return sign + digits.zfill(self.digits)

    def habit(self, text: str) -> tuple[str, str] | None:
        text = plain(text)
        if re.fullmatch(r"-?[1-9]\d{5,6}(\.0+)?", text, re.ASCII):
            return "coordinates", "packed"
        if re.fullmatch(r"[+-]?\d{1,3}[.,]\d*[1-9]\d*", text, re.ASCII):
            return "coordinates", "decimal"
        return None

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
    """Packed latitude and longitude, if the text is a pair with only one possible reading."""
    if len(text) > LONGEST_VALUE:
        return None
    text = plain(text).strip("()[]")
    cuts = {match.span() for match in re.finditer(r"[,;/] *| +|(?<=[NSEW])(?=[\d+-])", text)}
    pairs = set()
    for start, end in cuts:
        first, second = text[:start].strip(), text[end:].strip()
        # "46,2" and "46 12" are one coordinate; a pair needs a clearer cut or clearer halves.
        is_clear_cut = text[start:end] not in ("", ",") and not text[start:end].isspace()
        if not is_clear_cut and not all(map(_stands_alone, (first, second))):
            continue
        if re.search("[EW]", first.upper()) and re.search("[NS]", second.upper()):
            first, second = second, first
        try:
            pairs.add((_usual(LATITUDE, first), _usual(LONGITUDE, second)))
        except ValueError:
            continue
    return pairs.pop() if len(pairs) == 1 else None


def _stands_alone(half: str) -> bool:
    return bool(
        re.fullmatch(r"[+-]?(\d+[.,]\d+°?|\d{6,7})|[NSEW].*\d.*|.*\d.*[NSEW]", half.upper())
    )


def _usual(kind: Coordinate, text: str) -> str:
    try:
        return kind.read(kind.interpret(text))
    except Ambiguous as doubt:
        return kind.read(doubt.readings.get("decimal", text))
