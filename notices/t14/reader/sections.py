"""Following the sections of a notice file, and gathering the items in them."""

import re
from collections.abc import Iterable, Iterator

from .. import limits, progress
from ..document import FindingList
from ..findings import Finding, Values
from ..i18n import excerpt
from ..i18n import gettext as _
from ..items import (
    CIRCULATING_KEYS,
    CIRCULATING_SPELLING,
    CLASH,
    REPEATABLE,
    TABLE_SPELLING,
    is_other_type,
)
from ..lines import (
    KEYS_IN,
    split_item,
    split_lines,
    tag_of,
    text_chunks,
    too_many_lines,
)
from .messages import too_long, unknown_key, unknown_key_plainly, wrong_count
from .regular import regular_notice

_OUTER = ("HEAD", "NOTICE", "TAIL")
_INNER = ("ANTENNA", "COORD")
_HOME_OF = {key: section for section, keys in reversed(KEYS_IN.items()) for key in keys}
_SPELLING_OF = dict.fromkeys(CIRCULATING_KEYS, TABLE_SPELLING) | dict.fromkeys(
    CIRCULATING_KEYS.values(), CIRCULATING_SPELLING
)
_REMEMBERED_LINES = 20_000


class Reader:
    def __init__(self, text: str, stage: str = "reading") -> None:
        self.text, self.stage = text, stage
        self.head: Values = {}
        self.findings = FindingList()
        self.spelling: str | None = None
        self.spans: dict[int | None, tuple[int, int]] = {}
        """The first and last line of each notice, and under None those of the HEAD."""
        self._count = 0
        self._lines_read = 0
        self._tail: Values = {}
        self._tail_line: int | None = None
        self._open: list[tuple[str, int]] = []
        self._seen: set[str] = set()
        self._values: Values = {}
        self._pending: list[Finding] = []
        self._finished: list[Values] = []
        self._stray_lines = 0
        self._unknown: dict[str, str] = {}
        # Most lines recur from notice to notice, so each section remembers what they meant.
        self._remembered: dict[str, dict[str, tuple[str, str]]] = {name: {} for name in KEYS_IN}
        self._known: dict[str, tuple[str, str]] = {}
        self._keys: dict[str, str] = {}
        self._shared: dict[str, str] | None = None

    def notices(self) -> Iterator[Values]:
        # Equal values share one text, or a large file would take twice the memory.
        self._shared = {}
        return self.notices_in(self._chunks())

    def _chunks(self) -> Iterator[str]:
        for chunk, position in text_chunks(self.text):
            progress.tell(self.stage, position, len(self.text))
            yield chunk

    def notices_in(self, chunks: Iterable[str]) -> Iterator[Values]:
        """Each chunk is some whole lines, less the last line end."""
        for chunk in chunks:
            if self._shared and len(self._shared) > _REMEMBERED_LINES:
                self._shared.clear()
            self._take_lines(chunk[self._take_regular_notices(chunk) :])
            if self._lines_read > limits.LINES + 1:
                raise too_many_lines()
            yield from self._finished
            self._finished.clear()
        self._close_down_to(0, self._lines_read)
        self._judge_whole()
        yield from self._finished

    def _take_regular_notices(self, chunk: str) -> int:
        """Reads up to the end of the last of them, and returns that position."""
        if not self.spelling:
            return 0
        done = 0
        for start, end, values in regular_notice(self.spelling).all_in(chunk, self._shared):
            if start > done:
                self._take_lines(chunk[done : start - 1])
                done = start
            if self._open or "TAIL" in self._seen or self._count >= limits.NOTICES:
                continue  # it is out of place, which reading it line by line reports
            first_line = self._lines_read + 1
            self._lines_read += chunk.count("\n", start, end)
            self._count += 1
            self._seen.add("NOTICE")
            self.spans[self._count] = first_line, self._lines_read
            self._finished.append(values)
            done = end
        return done

    def _take_lines(self, text: str) -> None:
        number, known, values = self._lines_read, self._known, self._values
        for line in split_lines(text, number):
            number += 1
            item = known.get(line)
            if item and item[0] not in values:
                values[item[0]] = item[1]
            elif line and not line.isspace():
                self._take(line, number)
                known, values = self._known, self._values
        self._lines_read = number

    def _take(self, line: str, number: int) -> None:
        name, _equals, value = line.partition("=")
        key = self._keys.get(name)
        if key and _equals:
            value = value.strip()
        elif tag := tag_of(line):
            return self._close(tag[1], number) if tag[0] else self._start(tag[1], number)
        else:
            name, value = split_item(line)
            if not (key := self._keys.get(name)):
                return self._other_line(line, name, number)
        if not value:
            return None
        if not self.spelling:
            self.spelling = _SPELLING_OF.get(name)
        if key in self._values:
            self._within_limits(number)
            self._values[key] += ("\n" if key in REPEATABLE else CLASH) + value
            if len(self._values[key]) > 10 * limits.LINE_LENGTH:
                raise too_long(number)
        else:
            if self._shared is not None:
                value = self._shared.setdefault(value, value)
            self._values[key] = value
            if len(self._known) < _REMEMBERED_LINES:
                self._known[line] = key, value
        return None

    def _other_line(self, line: str, name: str, number: int) -> None:
        if not line.strip().strip("\x1a\ufeff"):
            return
        if self._open and is_other_type(self._values):
            return  # it has items of its own
        self._stray(number)
        section = self._open[-1][0] if self._open else None
        shown = {"text": excerpt(line.strip()), "key": excerpt(name), "home": _HOME_OF.get(name)}
        if section and section not in KEYS_IN:
            return  # the section itself has its finding
        if name in _HOME_OF and (section or self._seen):
            message = _("%(key)s stands outside its section. Move it into <%(home)s>.")
            self._say("misplaced-key", KEYS_IN[_HOME_OF[name]][name], message % shown, number)
        elif section and name:
            # The search for a similar key is slow, so a file gets only so many.
            if name not in self._unknown and len(self._unknown) < 500:
                self._unknown[name] = unknown_key(name, section)
            message = self._unknown.get(name) or unknown_key_plainly(name)
            self._say("unknown-key", name, message, number)
        elif section:
            message = _("“%(text)s” is neither a tag nor key=value. Correct the line or remove it.")
            self._say("unreadable-line", section, message % shown, number)
        elif self._seen:
            message = _("“%(text)s” stands outside every section and is not written. Remove it.")
            self._say("stray-text", None, message % shown, number)

    def _start(self, name: str, number: int) -> None:
        if name in _OUTER:
            if self._open:
                self._close_down_to(0, number)
            self._start_outer(name, number)
        elif name in _INNER and self._open and self._open[0][0] == "NOTICE":
            if len(self._open) > 1:
                self._close_down_to(1, number)
            if name in self._seen:
                self._repeated(name, number)
            self._seen.add(name)
        elif not self._open:
            if self._seen:
                self._misplaced(f"<{name}>", name, number)
            return
        else:
            self._misplaced(f"<{name}>", name, number)
            name = name.lower()  # so that an ANTENNA inside the HEAD takes no items
            if len(self._open) >= limits.NESTING:
                raise limits.OverLimit(
                    _("Sections are nested more than %(limit)s deep at line %(line)s. Close them.")
                    % {"limit": limits.NESTING, "line": number}
                )
        self._open.append((name, number))
        self._enter(name)

    def _start_outer(self, name: str, number: int) -> None:
        if name != "NOTICE" and name in self._seen:
            self._repeated(name, number)
        elif "TAIL" in self._seen or (name == "HEAD" and self._count):
            message = _("<%(name)s> is out of order. Put HEAD first, then the notices, then TAIL.")
            self._say("misplaced-section", name, message % {"name": name}, number)
        self._seen.add(name)
        if name == "NOTICE":
            self._count += 1
            self._seen.difference_update(_INNER)
            self._values = {}
            if self._count > limits.NOTICES:
                raise limits.too_many_notices()
        elif name == "HEAD":
            self._values = self.head
        else:
            self._values, self._tail_line = self._tail, number

    def _close(self, name: str, number: int) -> None:
        for depth in range(len(self._open) - 1, -1, -1):
            if self._open[depth][0].upper() == name:
                if len(self._open) > depth + 1:
                    self._close_down_to(depth + 1, number)
                return self._leave(number)
        return self._misplaced(f"</{name}>", name, number) if self._seen else None

    def _close_down_to(self, depth: int, number: int) -> None:
        if len(self._open) > depth:
            name, line = self._open[depth]
            message = _(
                "<%(name)s> on line %(line)s is never closed. Add </%(name)s>, "
                "and make sure that nothing was cut off."
            ) % {"name": name.upper(), "line": line}
            self._say("unclosed-section", name.upper(), message, line)
        while len(self._open) > depth:
            self._leave(number)

    def _leave(self, number: int) -> None:
        name, first_line = self._open.pop()
        self._enter(self._open[-1][0] if self._open else "")
        if name == "HEAD":
            self.spans.setdefault(None, (first_line, number))
        elif name == "NOTICE":
            self.spans[self._count] = first_line, number
            self._finished.append(self._values)
            for finding in self._pending:
                # Other notice types have items and sections of their own.
                if finding.field == "NOTICE" or not is_other_type(self._values):
                    self.findings.add(finding)
            self._pending.clear()

    def _enter(self, section: str) -> None:
        self._keys = KEYS_IN.get(section, {})
        self._known = self._remembered.get(section, {})

    def _repeated(self, name: str, number: int) -> None:
        message = _("There is a second <%(name)s> section. Keep only one.")
        self._stray(number)
        self._say("repeated-section", name, message % {"name": name}, number)

    def _misplaced(self, tag: str, name: str, number: int) -> None:
        message = _("%(tag)s does not belong here. Remove it, or add the tag that it lacks.")
        self._stray(number)
        self._say("misplaced-section", name, message % {"tag": tag}, number)

    def _say(self, code: str, field: str | None, message: str, line: int | None) -> None:
        if self._open and self._open[0][0] == "NOTICE":
            self._pending.append(Finding(code, field, message, notice=self._count, line=line))
        else:
            self.findings.add(Finding(code, field, message, line=line))

    def _stray(self, number: int) -> None:
        self._within_limits(number)
        self._stray_lines += 1
        if self._stray_lines > limits.STRAY_LINES:
            raise limits.OverLimit(
                _(
                    "Over %(limit)s lines are no part of a T14 notice. "
                    "Remove them, or split the file."
                )
                % {"limit": limits.spaced(limits.STRAY_LINES)}
            )

    def _within_limits(self, number: int) -> None:
        if self._open and number - self._open[0][1] > limits.LINES_IN_A_NOTICE:
            raise too_long(self._open[0][1])

    def _judge_whole(self) -> None:
        for name in ("HEAD", "TAIL"):
            if name not in self._seen:
                message = _(
                    "The file has no <%(name)s> section. "
                    "Add it, and make sure that nothing was cut off."
                )
                self._say("missing-section", name, message % {"name": name}, None)
        stated = self._tail.get("t_num_notices", "")
        if self._tail_line and not re.fullmatch(rf"\+?0*{self._count}", stated):
            self.findings.add(wrong_count(stated, self._count, line=self._tail_line + bool(stated)))
