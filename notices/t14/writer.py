"""The writer of notice files. It takes values that the rules have passed."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import zip_longest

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


def write(head: Values, notices: Sequence[Values], spelling: str = TABLE_SPELLING) -> bytes:
    """The file, which has been read back and compared with the values."""
    if not notices:
        raise ValueError("A notice file holds at least one notice.")
    head = head | {"t_char_set": ENCODING}
    pieces = [section_text("HEAD", head, spelling).encode(ENCODING)]
    for batch in progress.batches("writing", notices):
        text = "".join([section_text("NOTICE", values, spelling) for values in batch])
        pieces.append(text.encode(ENCODING))
    pieces.append(tail_text(len(notices)).encode(ENCODING))
    data = b"".join(pieces)
    del pieces
    _read_back(data, head, notices, spelling)
    return data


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


def _read_back(data: bytes, head: Values, notices: Sequence[Values], spelling: str) -> None:
    reader = Reader(clean(data.decode(ENCODING)), stage="verifying")
    for number, (found, meant) in enumerate(zip_longest(reader.notices(), notices), start=1):
        if meant is None or found != _spelled(meant, spelling):
            raise ReadBackError(f"Notice {number} was written as {found!r}, not {meant!r}.")
    if reader.head != head or reader.findings:
        raise ReadBackError(f"The file reads back with {reader.head!r} and {reader.findings!r}.")
