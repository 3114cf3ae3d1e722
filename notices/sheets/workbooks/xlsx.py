"""Corrections to an xlsx: errors, formulas without a result, and what number formats show."""

import html
import re
import zipfile
from dataclasses import dataclass, field
from xml.etree import ElementTree

from notices.t14.rules.single import NO_RESULT

from . import times
from .archives import NUMBER, edited_copy
from .corrections import Area, Corrections
from .number_formats import Look, is_date_or_time, look_of_format

_LARGEST_TREE = 20_000_000
_YES = ("1", "true")
_FORMULA = rb"<f\b[^<>]*?(?:/>|>[^<]*</f>)"
# Searching for this is much quicker than visiting every cell.
_DOUBTFUL_RESULT = re.compile(_FORMULA + rb"(?!\s*<v>(?:-?[1-9]|-?0\.0*[1-9]|[^-0<\s]))")
_FORMULA_CELL = re.compile(
    rb"<c\b(?P<attributes>[^<>]*)(?<!/)>\s*(?P<formula>%b)\s*" % _FORMULA
    + rb"(?P<stored><v\b[^<>]*/>|<v\b[^<>]*>(?P<result>[^<]*)</v>)?\s*</c>"
)
_ERROR_CELL = re.compile(rb'(<c\b[^<>]*\s)t="e"')
_ZERO = re.compile(rb"-?0(?:\.0*)?")
_ADDRESS = re.compile(rb'\sr="\w+"')
_ARRAY_RANGE = re.compile(rb'\sref="([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})"')


@dataclass
class _Styles:
    """By the number that a cell gives as its style."""

    looks: dict[bytes, Look] = field(default_factory=dict)
    dates_and_times: set[bytes] = field(default_factory=set)


def corrections_to(archive: zipfile.ZipFile) -> Corrections:
    workbook = _tree(archive, "xl/workbook.xml")
    styles = _styles(_tree(archive, "xl/styles.xml"))
    awaits_calculation = _awaits_calculation(workbook)
    corrections = Corrections(
        counts_from_1904=any(
            entry.get("date1904") in _YES for entry in workbook.iterfind("{*}workbookPr")
        )
    )
    positions = _sheet_positions(archive, workbook)
    editors = {
        name: _SheetEditor(_prefix(archive, name), styles, awaits_calculation) for name in positions
    }
    corrections.copy = edited_copy(archive, {name: each.edit for name, each in editors.items()})
    for name, editor in editors.items():
        corrections.sheets[positions[name]].uncalculated = sorted(editor.uncalculated)
    return corrections


class _SheetEditor:
    def __init__(self, prefix: bytes, styles: _Styles, awaits_calculation: bool) -> None:
        self.uncalculated: set[Area] = set()
        self._prefix = prefix
        self._styles = styles
        self._awaits_calculation = awaits_calculation
        self._with_a_look = _NumberCells(set(styles.looks), rb"")
        self._with_an_odd_time = _NumberCells(styles.dates_and_times, rb"-|0\.99999")

    def edit(self, piece: bytes) -> bytes:
        if self._prefix:  # <x:c> for <c>; the parser takes either
            piece = piece.replace(b"<" + self._prefix, b"<").replace(b"</" + self._prefix, b"</")
        if _DOUBTFUL_RESULT.search(piece):
            piece = _FORMULA_CELL.sub(self._formula_cell, piece)
        if b't="e"' in piece:
            piece = _ERROR_CELL.sub(rb'\1t="str"', piece)
        if self._with_a_look.are_in(piece):
            piece = self._with_a_look.pattern.sub(self._cell_with_its_look, piece)
        if self._with_an_odd_time.are_in(piece):
            piece = self._with_an_odd_time.pattern.sub(_time_cell, piece)
        return piece

    def _formula_cell(self, cell: re.Match[bytes]) -> bytes:
        if self._has_result(cell):
            return cell[0]
        if b't="array"' in cell["formula"] and (ends := _ARRAY_RANGE.search(cell["formula"])):
            left, top, right, bottom = ends.groups()
            self.uncalculated.add(
                Area(int(top) - 1, _column(left), int(bottom) - 1, _column(right))
            )
        return _text_cell(cell, NO_RESULT)

    def _has_result(self, cell: re.Match[bytes]) -> bool:
        result = (cell["result"] or b"").strip()
        if not result:
            # Empty text is a result, as of =IF(A1="","",A1).
            return bool(cell["stored"]) and b't="str"' in cell["attributes"]
        # Libraries ask for a calculation in every workbook, also where the results were supplied
        # or kept. So the request casts doubt only on the 0 that they store for want of one.
        return not (self._awaits_calculation and _ZERO.fullmatch(result))

    def _cell_with_its_look(self, cell: re.Match[bytes]) -> bytes:
        look = self._styles.looks[cell["style"]]
        return _text_cell(cell, look.applied_to(float(cell["number"])))


class _NumberCells:
    """The cells in one of `styles` whose number starts as the pattern `start` says."""

    def __init__(self, styles: set[bytes], start: bytes) -> None:
        style = rb' s="(?P<style>%b)"' % b"|".join(sorted(styles))
        value = rb">\s*(?:%b\s*)?<v>(?=%b)(?P<number>%b)</v>\s*</c>" % (_FORMULA, start, NUMBER)
        self._sign = re.compile(style + rb"[^<>]*" + value) if styles else None
        self.pattern = re.compile(
            rb'<c(?=[^<>]*?%b)(?![^<>]* t="(?!n"))(?P<attributes>[^<>]*)%b' % (style, value)
        )

    def are_in(self, piece: bytes) -> bool:
        return bool(self._sign and self._sign.search(piece))


def _time_cell(cell: re.Match[bytes]) -> bytes:
    days = float(cell["number"])
    if not times.is_misread_as_time(days):
        return cell[0]
    return _text_cell(cell, times.clock(days * times.SECONDS_IN_A_DAY))


def _text_cell(cell: re.Match[bytes], text: str) -> bytes:
    address = _ADDRESS.search(cell["attributes"])
    return b'<c%b t="str"><v>%b</v></c>' % (
        address[0] if address else b"",
        html.escape(text, quote=False).encode(),
    )


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number - 1


def _awaits_calculation(workbook: ElementTree.Element) -> bool:
    settings = workbook.find("{*}calcPr")
    if settings is None:
        return False
    is_never_calculated = (
        settings.get("calcMode") == "manual" and settings.get("calcOnSave", "1") not in _YES
    )
    return settings.get("fullCalcOnLoad") in _YES or is_never_calculated


def _styles(tree: ElementTree.Element) -> _Styles:
    codes = {
        entry.get("numFmtId"): entry.get("formatCode", "")
        for entry in tree.iterfind("{*}numFmts/{*}numFmt")
    }
    styles = _Styles()
    for number, style in enumerate(tree.iterfind("{*}cellXfs/{*}xf")):
        format_number = style.get("numFmtId", "")
        code = codes.get(format_number, "")
        if look := look_of_format(code):
            styles.looks[b"%d" % number] = look
        elif format_number.isdecimal() and is_date_or_time(int(format_number), code):
            styles.dates_and_times.add(b"%d" % number)
    return styles


def _sheet_positions(archive: zipfile.ZipFile, workbook: ElementTree.Element) -> dict[str, int]:
    """By the name of its part, the position of each sheet in the workbook."""
    links = _tree(archive, "xl/_rels/workbook.xml.rels")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    positions = {}
    for position, sheet in enumerate(workbook.iterfind("{*}sheets/{*}sheet")):
        link = next((value for key, value in sheet.items() if key.endswith("}id")), None)
        if name := _part_name(archive, "xl/" + targets.get(link, "").removeprefix("/")):
            positions[name] = position
    return positions


def _part_name(archive: zipfile.ZipFile, usual: str) -> str | None:
    """Some programs choose another folder than xl/, other capitals, or backslashes."""
    wanted = usual.lower().removeprefix("xl/").removeprefix("xl/")
    names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    elsewhere = (name for key, name in names.items() if f"/{key}".endswith(f"/{wanted}"))
    return names.get(f"xl/{wanted}") or next(elsewhere, None)


def _tree(archive: zipfile.ZipFile, usual_name: str) -> ElementTree.Element:
    name = _part_name(archive, usual_name)
    if not name or archive.getinfo(name).file_size > _LARGEST_TREE:
        return ElementTree.Element("absent")
    return ElementTree.fromstring(archive.read(name).strip())


def _prefix(archive: zipfile.ZipFile, name: str) -> bytes:
    with archive.open(name) as part:
        root = re.search(rb"<(\w+:)worksheet\b", part.read(1000))
    return root[1] if root else b""
