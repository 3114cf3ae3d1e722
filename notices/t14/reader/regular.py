"""Reading a whole notice at once."""

import re
from functools import cache
from itertools import compress

from ..findings import Values
from ..items import CIRCULATING_KEYS, CIRCULATING_SPELLING, ITEMS


class RegularNotice:
    """A notice laid out as we write it, which one pattern reads much faster than line by line."""

    _VALUE = r"\S.{0,999}+(?<!\s)"  # nothing to strip, and far below the limits

    def __init__(self, spelling: str) -> None:
        respelled = CIRCULATING_KEYS if spelling == CIRCULATING_SPELLING else {}
        self._keys: list[str] = []
        self._next_lines: dict[str, str] = {}
        lines = dict.fromkeys(("NOTICE", "ANTENNA", "COORD"), "")
        for section in lines:
            for item in (item for item in ITEMS.values() if item.section == section):
                name, value = respelled.get(item.key, item.file_key), self._VALUE
                if item.repeatable:
                    value += rf"(?:\n{name}={self._VALUE}){{0,99}}"
                    self._next_lines[item.key] = f"\n{name}="
                lines[section] += rf"(?:{name}=({value})\n|)"
                self._keys.append(item.key)
        self.pattern = re.compile(
            rf"<NOTICE>(?<!.<NOTICE>)\n{lines['NOTICE']}"
            rf"(?:<ANTENNA>\n{lines['ANTENNA']}</ANTENNA>\n|)"
            rf"(?:<COORD>\n{lines['COORD']}</COORD>\n|)</NOTICE>\n"
        )

    def values(self, match: re.Match[str]) -> Values:
        texts = match.groups()
        values = dict(zip(compress(self._keys, texts), filter(None, texts), strict=False))
        for key, next_line in self._next_lines.items():
            if key in values:
                values[key] = values[key].replace(next_line, "\n")
        return values


@cache
def regular_notice(spelling: str) -> RegularNotice:
    return RegularNotice(spelling)
