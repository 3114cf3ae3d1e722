"""Reads a workbook from standard input and sends its cells, as text and floats, to the parent."""

import io
import marshal
import re
import sys
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from itertools import islice
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetVisibleEnum

from notices.t14 import limits
from notices.t14.decoding import clean
from notices.t14.rules.single import NO_RESULT

from .grid import Cell, check_extent

_OLE = b"\xd0\xcf\x11\xe0"
# The parser gives an error cell, or a formula without a result, as an empty cell. These edits
# make them text, so that they are reported and not taken for a blank.
_EDITS = (
    (b't="e"', re.compile(rb'(<(?:\w+:)?c [^<>]*)\bt="e"'), rb'\1t="str"'),
    (
        b"</f>",
        re.compile(
            rb'<c (r="\w+")(?![^<>]*t="str")[^<>]*><f[^<>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
        ),
        rb'<c \1 t="str"><v>' + NO_RESULT.encode() + b"</v></c>",
    ),
    (
        b'value-type="error"',
        re.compile(rb'office:string-value=""(?=[^<>]*value-type="error")'),
        b'office:string-value="#ERROR"',
    ),
)


class _TooLargeUnpacked(Exception):
    pass


def messages(data: bytes) -> Iterator[tuple[Any, ...]]:
    try:
        yield from _sheets(data)
        yield ("done",)
    except _TooLargeUnpacked:
        yield "refused", "unpacked"
    except (limits.OverLimit, MemoryError):
        yield "refused", "extent"
    except PasswordError:
        yield "refused", "password"
    except BaseException as error:  # a panic in the parser is no Exception
        yield "refused", "extent" if "limit exceeded" in str(error) else "damaged"


def _sheets(data: bytes) -> Iterator[tuple[Any, ...]]:
    is_xls = data.startswith(_OLE)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data if is_xls else _with_errors(data)))
    errors = _xls_errors(data) if is_xls else {}
    cells = 0
    for about in workbook.sheets_metadata:
        sheet = workbook.get_sheet_by_name(about.name)
        if not sheet.start or not sheet.end:
            continue
        height, width = sheet.end[0] + 1, sheet.end[1] + 1
        cells += height * width
        check_extent(height, width, cells)
        yield "sheet", clean(about.name), about.visible != SheetVisibleEnum.Visible
        rows = _rows(sheet, sheet.start[1], errors.get(about.name, {}))
        while batch := list(islice(rows, 2000)):
            yield "rows", batch, height


def _rows(
    sheet: CalamineSheet, indent: int, errors: dict[int, dict[int, str]]
) -> Iterator[tuple[Cell, ...]]:
    merged_down: dict[int, list[tuple[int, int]]] = {}
    for (top, left), (bottom, _right) in sheet.merged_cell_ranges or ():
        merged_down.setdefault(top, []).append((left, bottom))
    carried: dict[int, tuple[Cell, int]] = {}
    texts: dict[str, str] = {}
    characters = 0
    for number, raw in enumerate(sheet.iter_rows()):
        row: list[Cell] = [""] * indent
        for cell in raw:
            if type(cell) is float:
                row.append(cell)
            elif type(cell) is str:
                if cell not in texts:
                    texts[cell] = clean(cell)
                characters += len(cell)
                row.append(texts[cell])
            else:
                row.append(_plain(cell))
        if characters > limits.FILE_BYTES:  # one long text, shared by a million cells
            raise _TooLargeUnpacked
        for column, (value, bottom) in carried.items():
            if number <= bottom:
                row[column] = value
        for column, bottom in merged_down.get(number, ()):
            if column < len(row):
                carried[column] = row[column], bottom
        for column, text in errors.get(number, {}).items():
            row[column : column + 1] = [text]
        yield tuple(row)


def _plain(cell: object) -> Cell:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, int):
        return float(cell)
    if isinstance(cell, datetime):
        return cell.isoformat(" ", "seconds")
    if isinstance(cell, date):
        return cell.isoformat()
    if isinstance(cell, time):
        cell = datetime.combine(date.min, cell) - datetime.min
    if isinstance(cell, timedelta):
        minutes, seconds = divmod(round(cell.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{seconds:02}" if seconds else "")
    return str(cell)


def _with_errors(data: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if sum(part.file_size for part in parts) > limits.UNPACKED_WORKBOOK_BYTES:
            raise _TooLargeUnpacked
        if not any(_needs_edit(archive, part) for part in parts):
            return data
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as edited:
            for part in parts:
                with edited.open(part.filename, "w") as target:
                    for piece in _pieces(archive, part):
                        target.write(_edit(piece) if _is_sheet(part) else piece)
        return copy.getvalue()


def _is_sheet(part: zipfile.ZipInfo) -> bool:
    return part.filename == "content.xml" or bool(
        re.search(r"worksheets/[^/]+\.xml$", part.filename)
    )


def _needs_edit(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> bool:
    return _is_sheet(part) and any(_edit(piece) != piece for piece in _pieces(archive, part))


def _edit(piece: bytes) -> bytes:
    for sign, pattern, replacement in _EDITS:
        if sign in piece:
            piece = pattern.sub(replacement, piece)
    return piece


def _pieces(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Iterator[bytes]:
    """A few megabytes at a time, cut between rows."""
    rest = b""
    with archive.open(part) as source:
        while block := source.read(4_000_000):
            block = rest + block
            cut = block.rfind(b"row>") + 4 if b"row>" in block[len(rest) :] else len(block)
            yield block[:cut]
            rest = block[cut:]
    yield rest


def _xls_errors(data: bytes) -> dict[str, dict[int, dict[int, str]]]:
    """By sheet, row and column."""
    import xlrd

    found: dict[str, dict[int, dict[int, str]]] = {}
    book = xlrd.open_workbook(file_contents=data, ragged_rows=True, logfile=io.StringIO())
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    text = xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#ERROR")
                    found.setdefault(sheet.name, {}).setdefault(row, {})[column] = text
    return found


if __name__ == "__main__":
    for message in messages(sys.stdin.buffer.read()):
        packed = marshal.dumps(message)
        sys.stdout.buffer.write(len(packed).to_bytes(8) + packed)
        sys.stdout.buffer.flush()
