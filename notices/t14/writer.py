"""The writer of notice files. It takes values that the rules have passed."""

import io
from array import array
from collections.abc import Collection
from functools import lru_cache

from . import progress
from .decoding import clean
from .findings import Values
from .items import ALL_ITEMS, CIRCULATING_KEYS, CIRCULATING_SPELLING, TABLE_SPELLING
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
        self._data.write(section_text("NOTICE", values, self._spelling).encode(ENCODING))
        self._fingerprints.append(_fingerprint(_spelled(values, self._spelling)))

    def finish(self) -> bytes:
        """The file, which has been read back and compared with the values."""
        if not self._fingerprints:
            raise ValueError("A notice file holds at least one notice.")
        self._data.write(tail_text(len(self._fingerprints)).encode(ENCODING))
        data = self._data.getvalue()
        reader = Reader(clean(data.decode(ENCODING)), stage="verifying")
        if array("q", map(_fingerprint, reader.notices())) != self._fingerprints:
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
    template, repeatable = _layout(name, tuple(values), spelling)
    values = _spelled(values, spelling)
    for key, next_line in repeatable:
        if "\n" in values[key]:
            values = values | {key: values[key].replace("\n", next_line)}
    return template % values


def tail_text(count: int) -> str:
    return f"<TAIL>\r\nt_num_notices={count}\r\n</TAIL>\r\n"


def _spelled(values: Values, spelling: str) -> Values:
    if spelling != CIRCULATING_SPELLING:
        return values
    return values | {key: with_colon(values[key]) for key in _HOURS if key in values}


@lru_cache(maxsize=1024)
def _layout(name: str, keys: tuple[str, ...], spelling: str) -> tuple[str, list[tuple[str, str]]]:
    respelled = CIRCULATING_KEYS if spelling == CIRCULATING_SPELLING else {}
    items = [item for key, item in ALL_ITEMS.items() if key in keys]

    def lines(section: str) -> list[str]:
        return [
            f"{respelled.get(item.key, item.file_key)}=%({item.key})s"
            for item in items
            if item.section == section
        ]

    body = lines(name)
    for inner in ("ANTENNA", "COORD"):
        if lines(inner):
            body += [f"<{inner}>", *lines(inner), f"</{inner}>"]
    repeatable = [(item.key, f"\r\n{item.file_key}=") for item in items if item.repeatable]
    return "\r\n".join([f"<{name}>", *body, f"</{name}>", ""]), repeatable


def _fingerprint(values: Values) -> int:
    return sum(map(hash, values.items())) % 2**63
