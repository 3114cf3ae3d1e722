"""What the process that opens a workbook tells its parent, and how that travels through a pipe."""

import marshal
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Literal

from ..grid import Cell

# Whatever Python's start-up files print comes before this line, and is passed over.
_OPENING = b"T14 workbook\n"
_SIZE_BYTES = 8


@dataclass
class SheetBegins:
    name: str
    is_hidden: bool
    counts_from_1904: bool


@dataclass
class Rows:
    rows: list[Sequence[Cell]]
    sheet_height: int


@dataclass
class Done:
    pass


@dataclass
class Refused:
    """The workbook is at fault."""

    cause: Literal["extent", "unpacked", "password", "damaged"]


@dataclass
class Failed:
    """The workbook may be sound."""

    reason: str


Message = SheetBegins | Rows | Done | Refused | Failed
_KINDS = {kind.__name__: kind for kind in (SheetBegins, Rows, Done, Refused, Failed)}


def send(messages: Iterable[Message], pipe: IO[bytes]) -> None:
    pipe.write(_OPENING)
    for message in messages:
        packed = marshal.dumps((type(message).__name__, vars(message)))
        pipe.write(len(packed).to_bytes(_SIZE_BYTES) + packed)
        pipe.flush()


def receive(pipe: IO[bytes]) -> Iterator[Message]:
    """Ends without a last message if the sender dies."""
    for line in pipe:
        if line.endswith(_OPENING):
            break
    while size := int.from_bytes(pipe.read(_SIZE_BYTES)):
        packed = pipe.read(size)
        if len(packed) < size:
            return
        kind, fields = marshal.loads(packed)
        yield _KINDS[kind](**fields)
