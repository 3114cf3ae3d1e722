"""The office's time zone, which is the computer's.

Except on Windows, Django moves the whole process into its TIME_ZONE. Only if that is the
computer's own does `date.today()` give the same day with and without Django.
"""

import warnings
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from zoneinfo import ZoneInfo, available_timezones

import tzlocal


def office_zone() -> str:
    """The name of a zone whose clock agrees with the computer's."""
    now = datetime.now().astimezone()
    for name in _candidates():
        with suppress(LookupError, ValueError, OSError):
            if now.astimezone(ZoneInfo(name)).utcoffset() == now.utcoffset():
                return name
    return "UTC"


def _candidates() -> Iterator[str]:
    with suppress(LookupError, ValueError, OSError), warnings.catch_warnings(action="ignore"):
        if name := tzlocal.get_localzone_name():
            yield name
    # The computer's zone has no name, or a stale one. Plain offsets come before places.
    yield "UTC"
    yield from (f"Etc/GMT{hours:+}" for hours in range(-14, 13))
    yield from sorted(available_timezones())
