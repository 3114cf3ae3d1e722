"""Corrections to an xls: errors, formulas without a result, and what number formats show.

The few records that matter are read here, as Microsoft's [MS-XLS] lays them out. xlrd's reader
would refuse files that calamine reads, and it does not tell a formula from its result.
"""

import io
import struct
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from notices.t14.rules.single import NO_RESULT

from . import times
from .corrections import Corrections
from .number_formats import Look, is_date_or_time, look_of_format


class _Record(IntEnum):
    FORMULA = 0x06
    END = 0x0A
    DATE_1904 = 0x22
    UNCALCULATED = 0x5E
    SHEET = 0x85
    SHORT_NUMBERS = 0xBD
    STYLE = 0xE0
    CALCULATION_ENGINE = 0x1C1
    NUMBER = 0x203
    BOOLEAN_OR_ERROR = 0x205
    SHORT_NUMBER = 0x27E
    FORMAT = 0x41E
    BEGINNING = 0x809


_BEGINNING = _Record.BEGINNING.to_bytes(2, "little")
_EXCEL_97 = b"\x00\x06"
_NOT_A_NUMBER = b"\xff\xff"
_ERROR_RESULT, _EMPTY_RESULT = 2, 3
_ERRORS = {
    0: "#NULL!",
    7: "#DIV/0!",
    15: "#VALUE!",
    23: "#REF!",
    29: "#NAME?",
    36: "#NUM!",
    42: "#N/A",
}
_PROPERTIES_STREAM = "\x05SummaryInformation".encode("utf-16-le")


class RecordsNotFound(Exception):
    """Without them, an error in a cell would pass for an empty cell."""


class _Cell(NamedTuple):
    row: int
    column: int
    style: int
    value: float | str


@dataclass
class _Workbook:
    sheet_offsets: list[int] = field(default_factory=list)
    looks: dict[int, Look] = field(default_factory=dict)
    """By style."""
    date_and_time_styles: set[int] = field(default_factory=set)
    counts_from_1904: bool = False
    names_its_calculation_engine: bool = False

    def text_for(self, cell: _Cell) -> str | None:
        """None if the parser's value is right."""
        if isinstance(cell.value, str):
            return cell.value
        if cell.style in self.looks:
            return self.looks[cell.style].applied_to(cell.value)
        if cell.style in self.date_and_time_styles and times.is_misread_as_time(cell.value):
            return times.clock(cell.value * times.SECONDS_IN_A_DAY)
        return None


def corrections_to(data: bytes) -> Corrections:
    stream = _workbook_stream(data)
    workbook = _read_workbook(stream)
    # A formula's own "calculate on opening" flag is no guide: xlwt leaves it off, and LibreOffice
    # sets it beside good results. Spreadsheet programs leave these traces, and such scripts do not.
    is_calculated = workbook.names_its_calculation_engine or _PROPERTIES_STREAM in data
    corrections = Corrections(counts_from_1904=workbook.counts_from_1904)
    for position, offset in enumerate(workbook.sheet_offsets):
        texts = corrections.sheets[position].texts
        for cell in _cells(stream, offset, is_calculated):
            if text := workbook.text_for(cell):
                texts.setdefault(cell.row, {})[cell.column] = text
    return corrections


def _workbook_stream(data: bytes) -> bytes:
    from xlrd.compdoc import CompDoc

    with suppress(Exception):  # xlrd fails in many ways on a carelessly written container
        container = CompDoc(data, logfile=io.StringIO(), ignore_workbook_corruption=True)
        for name in ("Workbook", "Book"):
            memory, start, length = container.locate_named_stream(name)
            if memory:
                return bytes(memory[start : start + length])
    # The programs that write such containers put the stream in one piece.
    for start in range(512, len(data), 64):
        if data.startswith(_BEGINNING, start):
            stream = data[start:]
            offsets = _read_workbook(stream).sheet_offsets
            if offsets and all(stream.startswith(_BEGINNING, offset) for offset in offsets):
                return stream
            break
    raise RecordsNotFound("the cells of this xls cannot be checked for errors")


def _records(stream: bytes, offset: int) -> Iterator[tuple[int, bytes]]:
    """The kind and the body of each, up to the end of the part that begins at `offset`."""
    depth = 0  # a chart is a part within a sheet
    while offset + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, offset)
        offset += 4 + length
        if kind == _Record.BEGINNING:
            depth += 1
        elif kind == _Record.END:
            depth -= 1
            if depth <= 0:
                return
        elif depth <= 1:
            yield kind, stream[offset - length : offset]


def _read_workbook(stream: bytes) -> _Workbook:
    workbook = _Workbook()
    codes: dict[int, str] = {}
    format_numbers: list[int] = []
    for kind, body in _records(stream, 0):
        if kind == _Record.SHEET:
            workbook.sheet_offsets.append(_integer(body[:4]))
        elif kind == _Record.FORMAT:
            codes[_integer(body[:2])] = _format_code(body[2:], stream.startswith(_EXCEL_97, 4))
        elif kind == _Record.STYLE:
            format_numbers.append(_integer(body[2:4]))
        elif kind == _Record.DATE_1904:
            workbook.counts_from_1904 = _integer(body) == 1
        elif kind == _Record.CALCULATION_ENGINE:
            workbook.names_its_calculation_engine = True
    for style, number in enumerate(format_numbers):
        code = codes.get(number, "")
        if look := look_of_format(code):
            workbook.looks[style] = look
        elif is_date_or_time(number, code):
            workbook.date_and_time_styles.add(style)
    return workbook


def _format_code(text: bytes, is_excel_97: bool) -> str:
    if not is_excel_97:
        return text[1:].decode("cp1252", "replace")
    length, is_wide, characters = _integer(text[:2]), _integer(text[2:3]) & 1, text[3:]
    return characters.decode("utf-16-le" if is_wide else "latin-1", "replace")[:length]


def _cells(stream: bytes, offset: int, is_calculated: bool) -> Iterator[_Cell]:
    """The numbers, errors and missing results of a sheet."""
    from xlrd.sheet import unpack_RK

    for kind, body in _records(stream, offset):
        with suppress(struct.error):  # a record that is cut short holds no cell
            if kind == _Record.UNCALCULATED:
                is_calculated = False
            elif kind == _Record.NUMBER:
                yield _Cell(*struct.unpack_from("<HHHd", body))
            elif kind in (_Record.SHORT_NUMBER, _Record.SHORT_NUMBERS):
                row, first_column = struct.unpack_from("<HH", body)
                for step in range((len(body) - 4) // 6):
                    style, packed = struct.unpack_from("<H4s", body, 4 + 6 * step)
                    yield _Cell(row, first_column + step, style, unpack_RK(packed))
            elif kind == _Record.BOOLEAN_OR_ERROR:
                row, column, style, code, is_error = struct.unpack_from("<HHHBB", body)
                if is_error:
                    yield _Cell(row, column, style, _ERRORS.get(code, "#ERROR"))
            elif kind == _Record.FORMULA:
                row, column, style, stored = struct.unpack_from("<HHH8s", body)
                result = _result(stored, is_calculated)
                if result is not None:
                    yield _Cell(row, column, style, result)


def _result(stored: bytes, is_calculated: bool) -> float | str | None:
    """None for a text or a truth value."""
    if not stored.endswith(_NOT_A_NUMBER):
        number: float = struct.unpack("<d", stored)[0]
        return number if number or is_calculated else NO_RESULT
    kind, error_code = struct.unpack_from("<BxB", stored)
    if kind == _ERROR_RESULT:
        return _ERRORS.get(error_code, "#ERROR")
    if kind == _EMPTY_RESULT and not is_calculated:
        return NO_RESULT
    return None


def _integer(little_endian: bytes) -> int:
    return int.from_bytes(little_endian, "little")
