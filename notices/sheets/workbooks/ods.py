"""Corrections to an ods: errors, formulas without a result, durations, formats and merged cells."""

import html
import re
import zipfile
from xml.parsers import expat

from notices.t14.rules.single import NO_RESULT

from .archives import NUMBER, edited_copy, pieces
from .corrections import Area, Corrections
from .number_formats import look_of_display
from .times import clock_of_duration

CONTENT = "content.xml"
_CALCULATING_PROGRAM = re.compile(rb"(?i)<meta:generator>[^<]*(office|gnumeric|calligra)")
_ATTRIBUTE = re.compile(rb"""([\w:.-]+)=(?:"([^"]*)"|'([^']*)')""")
_CELL = (
    rb"""<table:table-cell(?=[^<]*?(?:%b))(?P<attributes>(?:"[^"]*"|'[^']*'|[^"'<>/])*+)"""
    rb"(?:/>|>(?P<body>.*?)</table:table-cell>)"
)
# The parser reads a time only in this spelling, and only before 24:00.
_ODD_TIME = rb'time-value="(?!PT(?:[01]\d|2[0-3])H\d\dM\d\dS")'
_DOUBTFUL_SIGNS = [re.compile(sign) for sign in (b":formula=", b'value-type="error"', _ODD_TIME)]
_DOUBTFUL_CELL = re.compile(_CELL % b"|".join(sign.pattern for sign in _DOUBTFUL_SIGNS), re.DOTALL)
# A number whose text is more than plain figures.
_PLAIN_FIGURES = rb"-?(?:[1-9][\d.,]*|0(?:[.,]\d*)?)<"
_DECORATED = rb'office:value="(?P<number>%b)"[^<>]*>\s*<text:p>(?!%b)' % (NUMBER, _PLAIN_FIGURES)
_DECORATED_SIGN = re.compile(_DECORATED)
_DECORATED_CELL = re.compile(_CELL % _DECORATED, re.DOTALL)
_COMMENT = re.compile(rb"<office:annotation\b.*?</office:annotation>", re.DOTALL)
_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?])|Err:\d+")
_COMMON_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!")
_VALUE_KEYS = [f"office:{kind}value" for kind in ("", "date-", "time-", "boolean-", "string-")]
_ZERO = re.compile(r"-?0(\.0*)?")
_EPOCH_OF_1904 = re.compile(rb'<table:null-date [^<>]*"1904-01-01')
_MERGED_DOWN = re.compile(rb'number-rows-spanned="(?!1")')


def corrections_to(archive: zipfile.ZipFile) -> Corrections:
    editor = _Editor(_is_from_a_calculating_program(archive))
    corrections = Corrections(copy=edited_copy(archive, {CONTENT: editor.edit}))
    corrections.counts_from_1904 = editor.saw_epoch_of_1904
    if editor.saw_merged_cells:
        _MergeFinder(corrections).search(archive)
    return corrections


def _is_from_a_calculating_program(archive: zipfile.ZipFile) -> bool:
    if "meta.xml" not in archive.namelist():
        return False
    return any(map(_CALCULATING_PROGRAM.search, pieces(archive, "meta.xml")))


class _Cell:
    def __init__(self, match: re.Match[bytes]) -> None:
        self.attributes = {
            key.decode(): (double_quoted or single_quoted).decode(errors="replace")
            for key, double_quoted, single_quoted in _ATTRIBUTE.findall(match["attributes"])
        }
        body = _COMMENT.sub(b"", match["body"] or b"").replace(b"<text:s/>", b" ")
        self.display = html.unescape(re.sub(rb"<[^<>]*>", b"", body).decode(errors="replace"))
        self.display = self.display.strip()
        self.has_paragraph = b"<text:p" in body
        self.kind = self.attributes.get("office:value-type")

    def as_text(self, text: str) -> bytes:
        repeats = html.escape(self.attributes.get("table:number-columns-repeated", "1"))
        return (
            f'<table:table-cell table:number-columns-repeated="{repeats}" '
            f'office:value-type="string" office:string-value="{html.escape(text)}"/>'
        ).encode()


class _Editor:
    def __init__(self, is_calculated: bool) -> None:
        self.saw_merged_cells = False
        self.saw_epoch_of_1904 = False
        self._is_calculated = is_calculated

    def edit(self, piece: bytes) -> bytes:
        if _MERGED_DOWN.search(piece):
            self.saw_merged_cells = True
        if _EPOCH_OF_1904.search(piece):
            self.saw_epoch_of_1904 = True
        if any(sign.search(piece) for sign in _DOUBTFUL_SIGNS):
            piece = _DOUBTFUL_CELL.sub(self._doubtful_cell, piece)
        if _DECORATED_SIGN.search(piece):
            piece = _DECORATED_CELL.sub(_decorated_cell, piece)
        return piece

    def _doubtful_cell(self, match: re.Match[bytes]) -> bytes:
        cell = _Cell(match)
        is_formula = "table:formula" in cell.attributes
        is_marked_error = "error" in (cell.kind, cell.attributes.get("calcext:value-type"))
        # OpenOffice stores an error as the number 0, and only its text tells.
        if is_marked_error or (is_formula and _ERROR.fullmatch(cell.display)):
            return cell.as_text(cell.display if cell.display in _COMMON_ERRORS else "#ERROR")
        if is_formula and not self._has_result(cell):
            return cell.as_text(NO_RESULT)
        if duration := cell.attributes.get("office:time-value"):
            return cell.as_text(clock_of_duration(duration))
        return match[0]

    def _has_result(self, cell: _Cell) -> bool:
        # LibreOffice's own attribute survives when a script edits other cells.
        is_calculated = self._is_calculated or "calcext:value-type" in cell.attributes
        if _ZERO.fullmatch(cell.attributes.get("office:value", "")):
            # A script's workbook is calculated on opening, so the script may store 0 meanwhile.
            return is_calculated
        if any(cell.attributes.get(key) for key in _VALUE_KEYS):
            return True
        if cell.kind == "string":
            return is_calculated or bool(cell.display)
        # LibreOffice stores empty text as an empty paragraph of no kind.
        return is_calculated and cell.kind is None and cell.has_paragraph


def _decorated_cell(match: re.Match[bytes]) -> bytes:
    cell = _Cell(match)
    look = look_of_display(cell.display)
    if cell.kind != "float" or not look:
        return match[0]
    return cell.as_text(look.applied_to(float(match["number"])))


class _MergeFinder:
    """An ods gives no addresses, so rows and cells have to be counted."""

    def __init__(self, corrections: Corrections) -> None:
        self._corrections = corrections
        self._sheet = -1
        self._row = self._next_row = self._column = 0

    def search(self, archive: zipfile.ZipFile) -> None:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._visit
        for piece in pieces(archive, CONTENT):
            parser.Parse(piece)

    def _visit(self, tag: str, attributes: dict[str, str]) -> None:
        if tag in ("table:table-cell", "table:covered-table-cell"):
            height = int(attributes.get("table:number-rows-spanned", 1))
            if height > 1:
                width = int(attributes.get("table:number-columns-spanned", 1))
                bottom, right = self._row + height - 1, self._column + width - 1
                area = Area(self._row, self._column, bottom, right)
                self._corrections.sheets[self._sheet].merged.append(area)
            self._column += int(attributes.get("table:number-columns-repeated", 1))
        elif tag == "table:table-row":
            self._row, self._column = self._next_row, 0
            self._next_row += int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table:table":
            self._sheet += 1
            self._next_row = 0
