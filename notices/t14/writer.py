"""The writer of notice files. It takes values that the rules have passed."""

import io
import re
from array import array
from collections.abc import Callable, Collection, Iterator
from functools import lru_cache
from operator import itemgetter
from typing import NamedTuple

from . import progress
from .decoding import clean
from .findings import Values
from .items import ALL_ITEMS, CIRCULATING_KEYS, CIRCULATING_SPELLING, TABLE_SPELLING
from .lines import CHUNK
from .reader import Reader
from .values.hours import Hours, with_colon

ENCODING = "ISO-8859-1"
_HOURS = tuple(key for key, item in ALL_ITEMS.items() if isinstance(item.kind, Hours))


class ReadBackError(Exception):
    """Our reader does not find in a file what our writer was given: a fault of this program."""


class FileWriter:
    """Takes notices one by one, and keeps only their text and a fingerprint of their values."""

    def __init__(self, head: Values, spelling: str = TABLE_SPELLING) -> None:
        self._head, self._spelling = head | {"t_char_set": ENCODING}, spelling
        self._data = io.BytesIO()
        self._data.write(section_text("HEAD", self._head, spelling).encode(ENCODING))
        self._fingerprints = array("q")

    def add(self, values: Values) -> None:
        layout = _layout("NOTICE", tuple(values), self._spelling)
        values = _spelled(values, self._spelling)
        texts = layout.in_order(values)
        self._data.write(layout.filled(values, texts).encode(ENCODING))
        self._fingerprints.append(hash((len(values), layout.keys, texts)))

    def finish(self) -> bytes:
        """The file, which has been read back and compared with the values."""
        if not self._fingerprints:
            raise ValueError("A notice file holds at least one notice.")
        self._data.write(tail_text(len(self._fingerprints)).encode(ENCODING))
        data = self._data.getvalue()
        reader = Reader("")
        if array("q", map(_fingerprint, reader.notices_in(_chunks(data)))) != self._fingerprints:
            raise ReadBackError("The notices do not read back as they were written.")
        if reader.head != self._head or reader.findings:
            raise ReadBackError(
                f"The file reads back with {reader.head!r} and {reader.findings!r}."
            )
        return data


def write(head: Values, notices: Collection[Values], spelling: str = TABLE_SPELLING) -> bytes:
    file = FileWriter(head, spelling)
    for values in progress.track("writing", notices):
        file.add(values)
    return file.finish()


def section_text(name: str, values: Values, spelling: str) -> str:
    """A HEAD or a NOTICE."""
    layout = _layout(name, tuple(values), spelling)
    values = _spelled(values, spelling)
    return layout.filled(values, layout.in_order(values))


def tail_text(count: int) -> str:
    return f"<TAIL>\r\nt_num_notices={count}\r\n</TAIL>\r\n"


def _spelled(values: Values, spelling: str) -> Values:
    if spelling != CIRCULATING_SPELLING:
        return values
    return values | {key: with_colon(values[key]) for key in _HOURS if key in values}


def _chunks(data: bytes) -> Iterator[str]:
    """The text a few thousand lines at a time, which saves two copies of a large file."""
    start = 0
    while start < len(data):
        progress.tell("verifying", start, len(data))
        end = data.find(b"\n", start + CHUNK) + 1 or len(data)
        yield clean(data[start:end].decode(ENCODING)).removesuffix("\n")
        start = end


class _Layout(NamedTuple):
    pieces: list[str]
    """The text around the values, with a gap for each of them."""
    keys: tuple[str, ...]
    """In the order in which they are written."""
    in_order: Callable[[Values], tuple[str, ...]]
    repeatable: list[tuple[str, str]]
    """Each such key, with the text that starts its next line."""

    def filled(self, values: Values, texts: tuple[str, ...]) -> str:
        for key, next_line in self.repeatable:
            if "\n" in values[key]:
                values = values | {key: values[key].replace("\n", next_line)}
                texts = self.in_order(values)
        pieces = self.pieces.copy()
        pieces[1::2] = texts
        return "".join(pieces)


@lru_cache(maxsize=1024)
def _layout(name: str, keys: tuple[str, ...], spelling: str) -> _Layout:
    respelled = CIRCULATING_KEYS if spelling == CIRCULATING_SPELLING else {}
    items = [item for key, item in ALL_ITEMS.items() if key in keys]
    body, written = [], []
    for section in (name, "ANTENNA", "COORD"):
        own = [item for item in items if item.section == section]
        lines = [f"{respelled.get(item.key, item.file_key)}=%s" for item in own]
        if own and section != name:
            lines = [f"<{section}>", *lines, f"</{section}>"]
        body += lines
        written += [item.key for item in own]
    return _Layout(
        re.split("(%s)", "\r\n".join([f"<{name}>", *body, f"</{name}>", ""])),
        tuple(written),
        _getter(written),
        [(item.key, f"\r\n{item.file_key}=") for item in items if item.repeatable],
    )


def _getter(keys: list[str]) -> Callable[[Values], tuple[str, ...]]:
    if len(keys) > 1:  # only then does itemgetter give a tuple
        return itemgetter(*keys)
    return lambda values: tuple(values[key] for key in keys)


def _fingerprint(values: Values) -> int:
    """Of a notice as it is read back."""
    return hash((len(values), tuple(values), tuple(values.values())))
