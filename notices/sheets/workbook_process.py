"""Reads a workbook from standard input and sends its cells, as text and floats, to the parent."""

import io
import marshal
import sys
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from itertools import islice
from typing import Any

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetVisibleEnum

from notices.t14 import limits
from notices.t14.decoding import clean

from . import shown
from .grid import Cell, check_extent

_OLE = b"\xd0\xcf\x11\xe0"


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
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data if is_xls else _as_shown(data)))
    overlays = shown.in_xls(data) if is_xls else {}
    cells = 0
    for about in workbook.sheets_metadata:
        sheet = workbook.get_sheet_by_name(about.name)
        if not sheet.start or not sheet.end:
            continue
        height, width = sheet.end[0] + 1, sheet.end[1] + 1
        cells += height * width
        check_extent(height, width, cells)
        yield "sheet", clean(about.name), about.visible != SheetVisibleEnum.Visible
        rows = _rows(sheet, sheet.start[1], overlays.get(about.name, {}))
        while batch := list(islice(rows, 2000)):
            yield "rows", batch, height


def _rows(
    sheet: CalamineSheet, indent: int, overlay: dict[int, dict[int, str]]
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
        for column, text in overlay.get(number, {}).items():
            row[column : column + 1] = [clean(text)]
        for column, (value, bottom) in carried.items():
            if number <= bottom:
                row[column] = value
        for column, bottom in merged_down.get(number, ()):
            if column < len(row):
                carried[column] = row[column], bottom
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


def _as_shown(data: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
            raise _TooLargeUnpacked
        return shown.zipped_as_shown(archive) or data


if __name__ == "__main__":
    for message in messages(sys.stdin.buffer.read()):
        packed = marshal.dumps(message)
        sys.stdout.buffer.write(len(packed).to_bytes(8) + packed)
        sys.stdout.buffer.flush()
