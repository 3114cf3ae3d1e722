"""Calendar dates."""

import re
import unicodedata
from contextlib import suppress
from datetime import date, timedelta
from functools import lru_cache

from ..i18n import excerpt, gettext_noop, pgettext
from ..i18n import gettext as _
from .base import BadValue, Kind, plain, settle, unreadable
from .codes import fold
from .translated import in_every_language

_MONTHS = (
    # Translators: each month as it stands inside a date. Typed dates are read by these names.
    gettext_noop("January"),
    gettext_noop("February"),
    gettext_noop("March"),
    gettext_noop("April"),
    gettext_noop("May"),
    gettext_noop("June"),
    gettext_noop("July"),
    gettext_noop("August"),
    gettext_noop("September"),
    gettext_noop("October"),
    gettext_noop("November"),
    gettext_noop("December"),
)
# English, French, Spanish, Portuguese and German, without accents. The catalogues add theirs.
_MONTH_NAMES = (
    "january janvier enero janeiro januar",
    "february fevrier febrero fevereiro februar fbro",
    "march mars marzo marco marz mrz mzo",
    "april avril abril",
    "may mai mayo maio",
    "june juin junio junho juni",
    "july juillet julio julho juli",
    "august aout agosto agto",
    "september septembre septiembre setiembre setembro sbre",
    "october octobre octubre outubro oktober obre",
    "november novembre noviembre novembro nbre",
    "december decembre diciembre dezembro dezember dbre",
)
_ISO = re.compile(r"(\d{4})-(\d\d)-(\d\d)", re.ASCII)
_NUMERIC = re.compile(r"(\d{1,4}) ?([-/. ]) ?(\d{1,2}) ?\2 ?(\d{1,4})\.?", re.ASCII)
_TIME_OF_DAY = re.compile(r"[T ]\d\d?:\d\d(:\d\d(\.\d+)?)? ?([AP]M|Z|UTC|[+-]\d\d:?\d\d)?$")
_SERIAL = re.compile(r"[1-7]\d{4}(?:[.,]\d+)?", re.ASCII)
_FIRST_SERIAL = 25_569  # 1970; a smaller number is more likely 010324 without its zero
_SPREADSHEET_EPOCH = date(1899, 12, 30)


class Date(Kind):
    def read(self, text: str) -> str:
        match = _ISO.fullmatch(text)
        shown = {"value": excerpt(text)}
        if not match:
            raise BadValue("bad-format", _("“%(value)s” is not written as YYYY-MM-DD.") % shown)
        try:
            date(*map(int, match.groups()))
        except ValueError:
            raise BadValue(
                "out-of-range", _("There is no such day as %(value)s.") % shown
            ) from None
        return text

    def interpret(self, text: str, unit: str | None = None) -> str:
        text = _TIME_OF_DAY.sub("", plain(text))
        if _ISO.fullmatch(text):
            return text
        if re.fullmatch(r"(19|20)\d{6}", text, re.ASCII):
            return f"{text[:4]}-{text[4:6]}-{text[6:]}"
        if is_day_number(text):
            return (_SPREADSHEET_EPOCH + timedelta(int(text[:5]))).isoformat()
        readings = _numeric_readings(text) or _named_month_reading(text)
        if not readings:
            raise unreadable(text)
        return settle("dates", readings)

    def habit(self, text: str) -> tuple[str, str] | None:
        text = _TIME_OF_DAY.sub("", plain(text))
        orders = [] if text[:4].isdigit() else list(_numeric_readings(text))
        return ("dates", orders[0]) if len(orders) == 1 else None

    def describe(self, value: str) -> str:
        day = date.fromisoformat(value)
        number = pgettext("the first day of a month", "1") if day.day == 1 else day.day
        parts = {"day": number, "month": _(_MONTHS[day.month - 1]), "year": f"{day.year:04}"}
        # Translators: a date, such as "5 March 2026". Spanish adds "de" twice.
        return _("%(day)s %(month)s %(year)s") % parts


def is_day_number(text: str) -> bool:
    """A spreadsheet keeps a date as the number of days since 1899."""
    return bool(_SERIAL.fullmatch(text)) and int(text[:5]) >= _FIRST_SERIAL


def may_lack_its_zero(day_number: str) -> bool:
    """30324 is a day in 1983, and also what a spreadsheet makes of 030324."""
    return bool(_numeric_readings(f"0{day_number[0]}-{day_number[1:3]}-{day_number[3:]}"))


def _numeric_readings(text: str) -> dict[str, str]:
    match = _NUMERIC.fullmatch(text)
    if not match:
        return {}
    first, separator, second, third = match.groups()
    if len(first) == 4:
        return _real_days({"ymd": (first, second, third)})
    orders = {"dmy": (third, second, first), "mdy": (third, first, second)}
    if separator == "-" and len(third) == 2:
        orders["ymd"] = (first, second, third)
    return _real_days(orders)


def _named_month_reading(text: str) -> dict[str, str]:
    figures = re.findall(r"[0-9]+", text)
    if len(figures) != 2:
        return {}
    words = map(fold, re.findall(r"[^\W\d_]+", unicodedata.normalize("NFC", text)))
    months = {month for word in words for month in _months_named(word)}
    if len(months) != 1:
        return {}
    day, year = reversed(figures) if len(figures[0]) == 4 else figures
    return _real_days({"dmy": (year, str(months.pop()), day)})


@lru_cache(maxsize=1024)
def _months_named(word: str) -> frozenset[int]:
    """Those whose name it is or begins."""
    if word.isascii() and len(word) < 3:
        return frozenset()
    months = set()
    is_english = any(english.lower().startswith(word) for english in _MONTHS)
    for number, english in enumerate(_MONTHS, start=1):
        names = _MONTH_NAMES[number - 1].split()
        if not is_english:
            names += map(fold, in_every_language(english))
        if word in names or (len(word) >= 3 and any(name.startswith(word) for name in names)):
            months.add(number)
    return frozenset(months)


def _real_days(orders: dict[str, tuple[str, str, str]]) -> dict[str, str]:
    days = {}
    for order, (year, month, day) in orders.items():
        if len(year) in (2, 4) and len(day) <= 2:
            with suppress(ValueError):
                days[order] = date(_full_year(year), int(month), int(day)).isoformat()
    return days


def _full_year(year: str) -> int:
    """Two digits mean the latest such year that is at most ten years ahead."""
    if len(year) == 4:
        return int(year)
    latest = date.today().year + 10
    return latest - (latest - int(year)) % 100


def months_after(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if year > date.max.year:
        return date.max
    last_day = 31 if month == 11 else (date(year, month + 2, 1) - timedelta(days=1)).day
    return date(year, month + 1, min(day.day, last_day))
