"""Dates, times and durations as text."""

import re
from datetime import date, datetime, time, timedelta

SECONDS_IN_A_DAY = 86_400
ALMOST_A_DAY = 0.99999
_START_OF_1904 = datetime(1904, 1, 1)
_DURATION = re.compile(
    r"(?P<minus>-)?P(?:0+Y)?(?:0+M)?(?:(?P<days>\d{1,9})D)?"
    r"(?:T(?:(?P<hours>\d{1,9})H)?(?:(?P<minutes>\d{1,9})M)?(?:(?P<seconds>\d{1,9}(?:\.\d+)?)S)?)?"
)
_SECONDS_IN = {"days": SECONDS_IN_A_DAY, "hours": 3600, "minutes": 60, "seconds": 1}


def text_of_moment(moment: date | time | timedelta, counts_from_1904: bool) -> str:
    if isinstance(moment, timedelta):
        return clock(moment.total_seconds())
    if isinstance(moment, time):
        return clock((datetime.combine(date.min, moment) - datetime.min).total_seconds())
    exact = moment if isinstance(moment, datetime) else datetime.combine(moment, time.min)
    if counts_from_1904 and timedelta(0) <= exact - _START_OF_1904 < timedelta(days=2):
        # 24:00 is stored as day 1, which the parser gives as 2 January 1904.
        return clock((exact - _START_OF_1904).total_seconds())
    return moment.isoformat(" ", "seconds") if isinstance(moment, datetime) else moment.isoformat()


def is_misread_as_time(days: float) -> bool:
    """The parser wraps round the clock: -6:00 becomes 18:00, and a hair under 24:00 is 0:00."""
    return -(10**9) < days < 0 or ALMOST_A_DAY <= days < 1


def clock(seconds: float) -> str:
    """Hours and minutes, which may pass 24:00, and the seconds if there are any."""
    minutes, rest = divmod(abs(round(seconds)), 60)
    sign = "-" if round(seconds) < 0 else ""
    return f"{sign}{minutes // 60:02}:{minutes % 60:02}" + (f":{rest:02}" if rest else "")


def clock_of_duration(text: str) -> str:
    """From ISO 8601, such as PT24H00M00S. Other text comes back as it is."""
    parts = _DURATION.fullmatch(text)
    if not parts or not any(parts[unit] for unit in _SECONDS_IN):
        return text
    seconds = sum(float(parts[unit] or 0) * length for unit, length in _SECONDS_IN.items())
    return clock(-seconds if parts["minus"] else seconds)
