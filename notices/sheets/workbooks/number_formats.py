"""What a cell's number format adds to its number: leading zeros, a unit, the letters of a code.

A format never takes anything away here: decimals that it hides are kept.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from ..grid import text_of

_LITERAL = r'(?:"[^"]*"|\\.|[ +-])*'
_SECTION = re.compile(rf"({_LITERAL})([#,]*0*(?:\.[0#?]*)?|(?i:general))({_LITERAL})")
# Colours, conditions and the padding that aligns a column.
_DECORATION = re.compile(r'("[^"]*"|\\.)|\[[^\]]*\]|[_*].')
_DISPLAYED = re.compile(r"(\D*)(\d[\d.,'\s]*?)([^\d.,]*)")
_LONGEST_FORMAT = 255
_ELAPSED = re.compile(r"(?i)\[(h+|m+|s+)\]")
_NOT_A_FIELD = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
# The formats for dates and times that a workbook names by number alone.
_BUILT_IN_CALENDAR = frozenset([*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)])


class Look(NamedTuple):
    prefix: str
    digits: int
    suffix: str

    def applied_to(self, number: float) -> str:
        whole, point, decimals = text_of(abs(number)).partition(".")
        if len(decimals) == 3:
            decimals += "0"  # or the point could be taken for a thousands separator
        figures = whole + point + decimals if point else whole.zfill(self.digits)
        return f"{self.prefix}{'-' if number < 0 else ''}{figures}{self.suffix}"


@lru_cache(maxsize=1024)
def look_of_format(code: str) -> Look | None:
    """From a format code of Excel's. None if the bare number says as much."""
    looks = set()
    sections = _DECORATION.sub(r"\1", code[:_LONGEST_FORMAT]).split(";")
    for section in sections[:2]:  # for positive and for negative numbers
        if not (parts := _SECTION.fullmatch(section)) or not parts[2]:
            return None
        prefix, suffix = (re.sub(r'"([^"]*)"|\\(.)', r"\1\2", parts[side]) for side in (1, 3))
        looks.add(_look(prefix, parts[2].lstrip("#"), suffix))
    return looks.pop() if len(looks) == 1 else None


def is_date_or_time(format_number: int, code: str) -> bool:
    if not code:
        return format_number in _BUILT_IN_CALENDAR
    code = code[:_LONGEST_FORMAT]
    return bool(_ELAPSED.match(code) or re.search(r"(?i)[dmyhs]", _NOT_A_FIELD.sub("", code)))


def look_of_display(text: str) -> Look | None:
    """From the text that OpenDocument stores beside a number."""
    parts = _DISPLAYED.fullmatch(text[:_LONGEST_FORMAT])
    return _look(*parts.groups()) if parts else None


def _look(prefix: str, figures: str, suffix: str) -> Look | None:
    is_padded = len(figures) > 1 and figures.isdigit() and figures.startswith("0")
    prefix, suffix = (text if any(map(str.isalpha, text)) else "" for text in (prefix, suffix))
    if not (prefix or suffix or is_padded):
        return None
    return Look(prefix.lstrip(" +-"), len(figures) if is_padded else 0, suffix.rstrip())
