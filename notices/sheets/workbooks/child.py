"""The process that opens a workbook: bytes on standard input, messages on standard output."""

import gc
import io
import sys
import zipfile
import zlib
from collections.abc import Iterator
from itertools import islice
from xml.etree.ElementTree import ParseError
from xml.parsers.expat import ExpatError

from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetVisibleEnum

from notices.t14 import limits
from notices.t14.decoding import clean

from ..grid import check_extent
from . import ods, xls, xlsx
from .corrections import Corrections, TooLargeUnpacked
from .messages import Done, Failed, Message, Refused, Rows, SheetBegins, send
from .rows import rows_of

_XLS_MARK = b"\xd0\xcf\x11\xe0"
_ROWS_IN_A_MESSAGE = 2000
_SIGNS_OF_DAMAGE = (
    CalamineError,
    ParseError,
    ExpatError,
    zipfile.BadZipFile,
    zlib.error,
    EOFError,
    OSError,  # nothing here touches a disk: it is a read past the end of the bytes
    ValueError,
)


def messages_about(data: bytes) -> Iterator[Message]:
    try:
        yield from _sheets(data)
    except TooLargeUnpacked:
        yield Refused("unpacked")
    except (limits.OverLimit, MemoryError):
        yield Refused("extent")
    except PasswordError:
        yield Refused("password")
    except GeneratorExit:
        raise
    except BaseException as error:  # a panic in the parser is no Exception
        if "limit exceeded" in str(error):
            yield Refused("extent")
        elif isinstance(error, _SIGNS_OF_DAMAGE) or type(error).__name__ == "PanicException":
            yield Refused("damaged")
        else:
            yield Failed(f"{type(error).__name__}: {error}")
    else:
        yield Done()


def _sheets(data: bytes) -> Iterator[Message]:
    workbook, corrections = _open(data)
    cells = 0
    for position, about in enumerate(workbook.sheets_metadata):
        sheet = workbook.get_sheet_by_name(about.name)
        if not sheet.end:
            continue
        last_row, last_column = sheet.end
        height, width = last_row + 1, last_column + 1
        cells += height * width
        check_extent(height, width, cells)
        is_hidden = about.visible != SheetVisibleEnum.Visible
        yield SheetBegins(clean(about.name), is_hidden, corrections.counts_from_1904)
        rows = rows_of(sheet, corrections.sheets[position], corrections.counts_from_1904)
        while batch := list(islice(rows, _ROWS_IN_A_MESSAGE)):
            yield Rows(batch, height)


def _open(data: bytes) -> tuple[CalamineWorkbook, Corrections]:
    if data.startswith(_XLS_MARK):
        # The parser comes first: it alone decides whether the file is damaged.
        return CalamineWorkbook.from_filelike(io.BytesIO(data)), xls.corrections_to(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
            raise TooLargeUnpacked
        corrections = corrections_to_zipped(archive)
    return CalamineWorkbook.from_filelike(io.BytesIO(corrections.copy or data)), corrections


def corrections_to_zipped(archive: zipfile.ZipFile) -> Corrections:
    if ods.CONTENT in archive.namelist():
        return ods.corrections_to(archive)
    return xlsx.corrections_to(archive)


if __name__ == "__main__":
    gc.disable()  # millions of cells, and no cycles among them
    send(messages_about(sys.stdin.buffer.read()), sys.stdout.buffer)
