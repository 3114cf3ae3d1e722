"""Reading and editing the XML in a zipped workbook, a few megabytes at a time.

The edits use patterns, since an XML parser in Python takes several times as long as calamine.
"""

import io
import zipfile
from collections.abc import Callable, Iterator, Mapping

Edit = Callable[[bytes], bytes]
NUMBER = rb"-?(?:\d{1,40}\.?\d{0,40}|\.\d{1,40})(?:[Ee][+-]?\d{1,2})?"
_PIECE_BYTES = 4_000_000
_END_OF_ROW = b"row>"


def edited_copy(archive: zipfile.ZipFile, edits: Mapping[str, Edit]) -> bytes | None:
    """`edits` go by the name of a part. None if they change nothing."""
    if not any(_changes(edit, archive, name) for name, edit in edits.items()):
        return None
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as edited:
        for name in dict.fromkeys(archive.namelist()):
            with edited.open(name, "w") as target:
                for piece in pieces(archive, name):
                    target.write(edits[name](piece) if name in edits else piece)
    return copy.getvalue()


def pieces(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """Cut between rows."""
    rest = b""
    with archive.open(name) as source:
        while block := source.read(_PIECE_BYTES):
            whole_rows, end, after = block.rpartition(_END_OF_ROW)
            if end:
                yield b"".join([rest, whole_rows, end])
                rest = after
            else:
                yield rest + block
                rest = b""
    yield rest


def _changes(edit: Edit, archive: zipfile.ZipFile, name: str) -> bool:
    return any(edit(piece) != piece for piece in pieces(archive, name))
