"""Reading a whole notice at once."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import compress

from ..findings import Values
from ..items import CIRCULATING_KEYS, CIRCULATING_SPELLING, ITEMS

_WORTH_A_PATTERN = 20_000
"""Characters of text; for fewer, compiling a second pattern costs more than it saves."""
_ENOUGH_TO_COMPARE = 50
"""Notices; a value that so many share is likely to be in those that follow."""


class RegularNotice:
    """A notice laid out as we write it, which one pattern reads much faster than line by line.

    With `keys`, it is one that has exactly these items, whose pattern is faster again. With
    `fixed`, it also has these values, which need not be taken out of the text.
    """

    _VALUE = r"\S.{0,999}+(?<!\s)"  # nothing to strip, and far below the limits

    def __init__(
        self, spelling: str, keys: tuple[str, ...] | None = None, fixed: Values | None = None
    ) -> None:
        fixed = fixed or {}
        self._template = {key: fixed.get(key, "") for key in keys or ()}
        respelled = CIRCULATING_KEYS if spelling == CIRCULATING_SPELLING else {}
        items = [item for item in ITEMS.values() if keys is None or item.key in keys]
        part = "(?:%s|)" if keys is None else "%s"
        self._spelling, self._has_gaps = spelling, keys is None
        self._keys: list[str] = []
        self._next_lines: dict[str, str] = {}
        body = ""
        for section in ("NOTICE", "ANTENNA", "COORD"):
            lines = ""
            for item in (item for item in items if item.section == section):
                name, value = respelled.get(item.key, item.file_key), self._VALUE
                if item.key in fixed:
                    lines += re.escape(
                        "".join(f"{name}={one}\n" for one in fixed[item.key].split("\n"))
                    )
                    continue
                if item.repeatable:
                    value += rf"(?:\n{name}={self._VALUE}){{0,99}}"
                    self._next_lines[item.key] = f"\n{name}="
                lines += part % rf"{name}=({value})\n"
                self._keys.append(item.key)
            if lines and section != "NOTICE":
                lines = part % rf"<{section}>\n{lines}</{section}>\n"
            body += lines
        self.pattern = re.compile(rf"<NOTICE>(?<!.<NOTICE>)\n{body}</NOTICE>\n")

    def all_in(
        self, text: str, shared: dict[str, str] | None = None
    ) -> Iterator[tuple[int, int, Values]]:
        """The start, the end and the values of each. Most have the same items as the first.

        Equal values become one text, which `shared` keeps.
        """
        usual, alike, end = None, None, 0
        first_few: list[Values] = []
        while True:
            if alike and (match := alike.pattern.match(text, end)):
                values = alike.values(match, shared)
            elif usual and (match := usual.pattern.match(text, end)):
                values = usual.values(match, shared)
                if not alike:
                    first_few.append(values.copy())
                    if len(first_few) == _ENOUGH_TO_COMPARE:
                        alike = _with_items(self._spelling, tuple(values), _in_common(first_few))
            elif match := self.pattern.search(text, end):
                values = self.values(match, shared)
                if not usual and len(text) > _WORTH_A_PATTERN:
                    usual = _with_items(self._spelling, tuple(values))
            else:
                return
            start, end = match.span()
            yield start, end, values

    def values(self, match: re.Match[str], shared: dict[str, str] | None = None) -> Values:
        keys: Iterable[str] = self._keys
        texts = match.groups()
        if self._has_gaps:
            keys, texts = compress(keys, texts), tuple(filter(None, texts))
        kept = texts if shared is None else map(shared.setdefault, texts, texts)
        values = self._template.copy()
        values.update(zip(keys, kept))  # noqa: B905 (the keyword is slow)
        for key, next_line in self._next_lines.items():
            if key in values:
                values[key] = values[key].replace(next_line, "\n")
        return values


@cache
def regular_notice(spelling: str) -> RegularNotice:
    return RegularNotice(spelling)


@lru_cache(maxsize=256)
def _with_items(
    spelling: str, keys: tuple[str, ...], fixed: frozenset[tuple[str, str]] = frozenset()
) -> RegularNotice:
    return RegularNotice(spelling, keys, dict(fixed))


def _in_common(notices: list[Values]) -> frozenset[tuple[str, str]]:
    return frozenset(notices[0].items()).intersection(*(values.items() for values in notices))
