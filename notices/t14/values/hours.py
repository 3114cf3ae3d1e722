"""Hours of operation, in UTC."""

import re
from decimal import Decimal

from ..i18n import excerpt
from ..i18n import gettext as _
from .base import BadValue, Kind, out_of_range, plain, settle, unreadable

_FILE_TIME = re.compile(r"(\d\d):?(\d\d)", re.ASCII)
_CLOCK = re.compile(
    r"(\d{1,2})(?:(?:[:.]| ?H ?)(\d\d)(?::00(?:\.0+)?)?)?(?: ?(?:H|HR?S|HEURES?|HORAS?))?"
    r" ?([AP]M)?",
    re.ASCII,
)
_WHOLE = re.compile(r"(\d{1,4})(?:[.,]0)?", re.ASCII)
_FRACTION = re.compile(r"0[.,]\d+", re.ASCII)
# What spreadsheets and scripts make of 24:00.
_ONE_DAY = re.compile(
    r"(1 DAYS?,? |(1899-12-31|1900-01-01|0?1[/.]0?1[/.]1900) ?)(0?0:00(:00)?)?", re.ASCII
)


class Hours(Kind):
    def __init__(self, earliest: str, latest: str) -> None:
        self.earliest, self.latest = earliest, latest

    def read(self, text: str) -> str:
        match = _FILE_TIME.fullmatch(text)
        if not match:
            raise BadValue(
                "bad-format",
                _("“%(value)s” is not a time of four digits.") % {"value": excerpt(text)},
            )
        value = match[1] + match[2]
        if match[2] > "59" or not self.earliest <= value <= self.latest:
            other_midnight = {"0000": ("2400",), "2400": ("0000",)}
            raise out_of_range(text, other_midnight.get(value, ()))
        return value

    def interpret(self, text: str, unit: str | None = None) -> str:
        text = re.sub(r" ?(UTC|Z)$", "", plain(text).upper())
        text = re.sub(r"([AP])\. ?M\.?$", r"\1M", text)
        if whole := _WHOLE.fullmatch(text):
            return _whole_number(whole[1])
        if _ONE_DAY.fullmatch(text):
            return "2400"
        if _FRACTION.fullmatch(text):
            return _fraction(text)
        clock = _CLOCK.fullmatch(text)
        if not clock or (clock[3] and not 1 <= int(clock[1]) <= 12):
            raise unreadable(text)
        hour = int(clock[1]) % 12 + 12 * (clock[3] == "PM") if clock[3] else int(clock[1])
        return f"{hour:02}{clock[2] or '00'}"

    def habit(self, text: str) -> tuple[str, str] | None:
        text = plain(text)
        if re.fullmatch(r"[1-9]\d{2,3}(\.0)?|[1-9]\d?\.\d\d", text, re.ASCII):
            return "hours", "hhmm"
        return ("hours", "days") if _FRACTION.fullmatch(text) and len(text) != 4 else None

    def describe(self, value: str) -> str:
        return f"{with_colon(value)} UTC"


def with_colon(value: str) -> str:
    return f"{value[:2]}:{value[2:]}"


def _whole_number(digits: str) -> str:
    """6 is six o'clock, or 0006 without its zeros; 1 may also be one whole day."""
    readings = {"hhmm": digits.zfill(4)}
    if len(digits) <= 2 and int(digits) <= 24:
        readings["hours"] = f"{int(digits):02}00"
    if digits == "1":
        readings["days"] = "2400"
    return settle("hours", readings, usual="hours")


def _fraction(text: str) -> str:
    """A spreadsheet keeps a time as a fraction of a day."""
    minutes = Decimal(text.replace(",", ".")) * 1440
    readings = {}
    if abs(minutes - round(minutes)) < Decimal("0.01"):
        readings["days"] = f"{round(minutes) // 60:02}{round(minutes) % 60:02}"
    if len(text) == 4 and text[2:] < "60":
        readings["hhmm"] = f"00{text[2:]}"
    if not readings:
        raise unreadable(text)
    return settle("hours", readings, usual="hhmm")
