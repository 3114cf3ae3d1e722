"""What a workbook shows in a cell and the parser does not give.

It gives an error, or a formula without a result, as an empty cell, and a number without the zeros
or the unit of its format. In a zipped workbook such cells are made text before it is parsed; in an
xls they are looked up apart.
"""

import html
import io
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from xml.etree import ElementTree

from notices.t14.rules.single import NO_RESULT

from .number_formats import Look, look_of_display, look_of_format

_Edit = Callable[[bytes], bytes]
_LARGEST_STYLES = 20_000_000
# Each comes with a sign to look for first, which is much quicker than the pattern.
_ERROR_EDITS = (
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
_NUMBER = rb"-?[\d.]{1,40}(?:[Ee][+-]?\d{1,2})?"
_XLSX_NUMBER = re.compile(
    rb'<c( r="\w+")? s="(\d+)"(?: t="n")?>(?:<f[^<>]*>(?:[^<]*</f>)?)?<v>(%b)</v></c>' % _NUMBER
)
_ODS_NUMBER = re.compile(
    rb'office:value-type="float" office:value="(%b)"([^<>]*>\s*<text:p>)' % _NUMBER
    + rb"(?![1-9][\d.,]*<)([^<]*)(?=</text:p>)"
)


def zipped_as_shown(archive: zipfile.ZipFile) -> bytes | None:
    """A copy in which those cells are text, or None if there are none."""
    edit = partial(_edit, _looks_by_style(archive))
    parts = archive.infolist()
    if not any(_needs_edit(archive, part, edit) for part in parts):
        return None
    copy = io.BytesIO()
    with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as edited:
        for part in parts:
            with edited.open(part.filename, "w") as target:
                for piece in _pieces(archive, part):
                    target.write(edit(piece) if _is_sheet(part) else piece)
    return copy.getvalue()


def in_xls(data: bytes) -> dict[str, dict[int, dict[int, str]]]:
    """The text of those cells, by sheet, row and column."""
    import xlrd

    book = xlrd.open_workbook(
        file_contents=data, ragged_rows=True, formatting_info=True, logfile=io.StringIO()
    )
    codes = (book.format_map.get(style.format_key) for style in book.xf_list)
    looks = dict(enumerate(look_of_format((code and code.format_str) or "") for code in codes))
    found: dict[str, dict[int, dict[int, str]]] = {}
    for sheet in book.sheets():
        for row in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(row)):
                if kind == xlrd.XL_CELL_ERROR:
                    text = xlrd.error_text_from_code.get(sheet.cell_value(row, column), "#ERROR")
                elif kind == xlrd.XL_CELL_NUMBER and (
                    look := looks.get(sheet.cell_xf_index(row, column))
                ):
                    text = look.applied_to(sheet.cell_value(row, column))
                else:
                    continue
                found.setdefault(sheet.name, {}).setdefault(row, {})[column] = text
    return found


def _looks_by_style(archive: zipfile.ZipFile) -> dict[bytes, Look]:
    part = archive.NameToInfo.get("xl/styles.xml")
    if not part or part.file_size > _LARGEST_STYLES:
        return {}
    styles = ElementTree.fromstring(archive.read(part))
    codes = {
        entry.get("numFmtId"): entry.get("formatCode", "")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    return {
        b"%d" % number: look
        for number, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
        if (look := look_of_format(codes.get(style.get("numFmtId"), "")))
    }


def _edit(looks: dict[bytes, Look], piece: bytes) -> bytes:
    for sign, pattern, replacement in _ERROR_EDITS:
        if sign in piece:
            piece = pattern.sub(replacement, piece)
    if looks:
        piece = _XLSX_NUMBER.sub(partial(_xlsx_cell, looks), piece)
    return _ODS_NUMBER.sub(_ods_cell, piece) if b"office:value" in piece else piece


def _xlsx_cell(looks: dict[bytes, Look], cell: re.Match[bytes]) -> bytes:
    if not (look := looks.get(cell[2])):
        return cell[0]
    return b'<c%b t="inlineStr"><is><t>%b</t></is></c>' % (cell[1] or b"", _as_xml(look, cell[3]))


def _ods_cell(cell: re.Match[bytes]) -> bytes:
    if not (look := look_of_display(html.unescape(cell[3].decode(errors="replace")))):
        return cell[0]
    text = _as_xml(look, cell[1])
    return b'office:value-type="string" office:string-value="%b"%b%b' % (text, cell[2], text)


def _as_xml(look: Look, number: bytes) -> bytes:
    return html.escape(look.applied_to(float(number))).encode()


def _is_sheet(part: zipfile.ZipInfo) -> bool:
    return part.filename == "content.xml" or bool(
        re.search(r"worksheets/[^/]+\.xml$", part.filename)
    )


def _needs_edit(archive: zipfile.ZipFile, part: zipfile.ZipInfo, edit: _Edit) -> bool:
    return _is_sheet(part) and any(edit(piece) != piece for piece in _pieces(archive, part))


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
