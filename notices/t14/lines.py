"""The lines of a notice file: what each one is, and on which one a finding stands."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain

from . import limits
from .findings import Finding
from .i18n import gettext as _
from .items import ALL_ITEMS, CIRCULATING_KEYS

_TAG = re.compile(r"[\s\ufeff]*<\s*(/?)\s*([A-Za-z]\w{0,39})\s*>[\s\x1a]*")
_KEY = re.compile(r"[a-z]\w{0,59}", re.ASCII)
_VALUE = re.compile(r"=[^\S\n]*+.+")
CHUNK = 500_000

KEYS_IN: dict[str, dict[str, str]] = {
    section: {item.file_key: key for key, item in ALL_ITEMS.items() if item.section == section}
    for section in ("HEAD", "NOTICE", "ANTENNA", "COORD")
} | {"TAIL": {"t_num_notices": "t_num_notices"}}
"""For each section, the keys as a file spells them, with the keys as we name them."""
KEYS_IN["NOTICE"] |= {spelled: key for key, spelled in CIRCULATING_KEYS.items()}


def text_chunks(text: str) -> Iterator[tuple[str, int]]:
    """A few thousand lines at a time, less the last line end, with the position reached."""
    if text.count("\n") > limits.LINES:
        raise too_many_lines()
    start = 0
    while start < len(text):
        end = text.find("\n", start + CHUNK)
        end = len(text) if end < 0 else end
        yield text[start:end], end
        start = end + 1


def too_many_lines() -> limits.OverLimit:
    return limits.OverLimit(
        _("The file has more than %(limit)s lines. Split it.")
        % {"limit": limits.spaced(limits.LINES)}
    )


def split_lines(text: str, lines_before: int) -> list[str]:
    lines = text.split("\n")
    if len(text) > limits.LINE_LENGTH and len(longest := max(lines, key=len)) > limits.LINE_LENGTH:
        raise limits.OverLimit(
            _("Line %(line)s has more than %(limit)s characters. Shorten it or split it.")
            % {
                "line": lines_before + lines.index(longest) + 1,
                "limit": limits.spaced(limits.LINE_LENGTH),
            }
        )
    return lines


def line_chunks(text: str) -> Iterator[tuple[list[str], int]]:
    """A few thousand lines at a time, with the position reached."""
    number = 0
    for chunk, position in text_chunks(text):
        lines = split_lines(chunk, number)
        yield lines, position
        number += len(lines)


def all_lines(text: str) -> Iterator[str]:
    return chain.from_iterable(lines for lines, _position in line_chunks(text))


def tag_of(line: str) -> tuple[bool, str] | None:
    """Whether the line closes a section, and the section's name, if the line is a tag."""
    return _tag_of(line) if len(line) < 200 else _tag_of.__wrapped__(line.strip())


@lru_cache(maxsize=256)
def _tag_of(line: str) -> tuple[bool, str] | None:
    if not (match := _TAG.fullmatch(line)):
        return None
    return bool(match[1]), match[2].upper().replace("COORDINATION", "COORD")


def split_item(line: str) -> tuple[str, str]:
    """The key in small letters and the value; no key if the line is not key=value."""
    name, equals, value = line.partition("=")
    name = name.strip().lower()
    return name if equals and _KEY.fullmatch(name) else "", value.strip()


def locate(text: str, spans: dict[int | None, tuple[int, int]], findings: list[Finding]) -> None:
    """Lines are looked up only for the notices that have findings."""
    unplaced = defaultdict(list)
    for finding in findings:
        if finding.line is None and finding.notice in spans and finding.field != "TAIL":
            unplaced[spans[finding.notice]].append(finding)
    position = passed = 0
    meaning_of = lru_cache(maxsize=4096)(_meaning_of)  # most lines recur from notice to notice

    @lru_cache(maxsize=64)
    def places_in(notice: str, count: int) -> dict[object, dict[str, int]]:
        return _places(map(meaning_of, notice.split("\n")[:count]))

    for (first, last), own in sorted(unplaced.items()):
        start = max(first, passed + 1)
        begin = _after_lines(text, position, start - passed - 1)
        position = _after_lines(text, begin, last - start + 1)
        notice, passed = text[begin:position], last
        if not any(finding.value for finding in own):
            notice = _VALUE.sub("=?", notice)  # without their values, most notices are the same
        places = places_in(notice, last - start + 1)
        for finding in own:
            item = ALL_ITEMS.get(finding.field or "")
            if found := places.get(finding.field) or places.get(item and item.section):
                finding.line = start + found.get(finding.value or "", max(found.values()))
            else:
                finding.line = first


def _after_lines(text: str, position: int, count: int) -> int:
    """Where the text goes on after so many lines. Counting is much faster than splitting."""
    stride = 16 * count
    while count > 0 and position < len(text):
        passed = text.count("\n", position, position + stride)
        if passed < count and count > 3:
            position, count = position + stride, count - passed
            stride = 16 * count
        elif count > 3:
            stride //= 2
        else:
            position, count = text.find("\n", position) + 1 or len(text), count - 1
    return min(position, len(text))


_Meaning = tuple[tuple[bool, str] | None, str, str]


def _meaning_of(line: str) -> _Meaning:
    """The tag, the key and the value."""
    return tag_of(line), *split_item(line)


def _places(meanings: Iterator[_Meaning]) -> dict[object, dict[str, int]]:
    """By item or section and then by value, how many lines come before it."""
    places: dict[object, dict[str, int]] = defaultdict(dict)
    outer = section = ""
    for number, (tag, name, value) in enumerate(meanings):
        if tag:
            outer = outer or tag[1]
            section = outer if tag[0] else tag[1]
            places[tag[1]].setdefault("", number)
        else:
            places[KEYS_IN.get(section, {}).get(name, name)][value] = number
    return places
