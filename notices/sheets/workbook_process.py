"""The messages of `workbooks.child`, as the tuples that 1.0.0 gave."""

from collections.abc import Iterator
from typing import Any

from .workbooks.child import messages_about
from .workbooks.messages import Done, Failed, Refused, Rows, SheetBegins


def messages(data: bytes) -> Iterator[tuple[Any, ...]]:
    for message in messages_about(data):
        match message:
            case SheetBegins():
                yield "sheet", message.name, message.is_hidden
            case Rows():
                yield "rows", message.rows, message.sheet_height
            case Done():
                yield ("done",)
            case Refused():
                yield "refused", message.cause
            case Failed():
                yield "refused", "damaged"
