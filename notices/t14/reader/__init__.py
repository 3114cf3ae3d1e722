"""The reader of notice files. It judges structure; the values are left to the rules."""

from functools import partial

from ..document import Document, Origin
from ..lines import locate
from .messages import wrong_count
from .sections import Reader

__all__ = ["Reader", "read", "wrong_count"]


def read(text: str) -> Document:
    """Raises Refusal only for a file past a limit."""
    reader = Reader(text)
    notices = list(reader.notices())
    return Document(
        Origin.FILE,
        reader.head,
        notices,
        reader.findings,
        reader.spelling,
        locate=partial(locate, text, reader.spans),
    )
