"""A formula counts by its calculated result, and is reported when it has none."""

import re
import struct

import openpyxl
import pytest
import xlwt
from openpyxl.worksheet.formula import ArrayFormula

from notices.t14.rules.single import NO_RESULT
from tests.samples import converted, report_on

from ..books import EXPECTED, as_xls, as_xlsx, rows, saved
from .making import (
    by_odfpy,
    by_xlsxwriter,
    cells_in,
    edited,
    ods_cell,
    replaced,
    sheets_in,
)

SHEET = "xl/worksheets/sheet1.xml"
WORKBOOK = "xl/workbook.xml"


def as_xlsxwriter(cells):
    def fill(book, sheet):
        for number, row in enumerate(cells):
            sheet.write_row(number, 0, row)

    return by_xlsxwriter(fill)


def as_xlwt(cells):
    return as_xls([[xlwt.Formula("1+1") if c == "=1+1" else c for c in row] for row in cells])


def as_odfpy(cells):
    return by_odfpy(
        [[ods_cell(formula="of:=1+1") if c == "=1+1" else c for c in row] for row in cells]
    )


LIBRARIES = [as_xlsx, as_xlsxwriter, as_xlwt, as_odfpy]


@pytest.mark.parametrize("save", LIBRARIES)
@pytest.mark.parametrize("heading", ["Radiated power (W)", "Operating agency", "Remarks"])
def test_a_formula_without_a_result_stops_the_file(save, heading):
    cells = rows()
    cells[1][cells[0].index(heading)] = "=1+1"
    report = report_on(save(cells), administration="AUS")
    [finding] = report.findings
    assert "formula" in finding.message
    assert finding.cell.endswith("2")
    assert not report.can_be_written


@pytest.mark.parametrize("save", LIBRARIES)
def test_a_formula_in_a_column_that_is_not_read_does_no_harm(save):
    assert converted(save(rows({"Fee": ["=1+1", "=1+1"]}))) == EXPECTED


def with_cell(xml):
    """B1 as given, in a workbook that asks to be calculated on opening."""
    book = by_xlsxwriter(lambda book, sheet: sheet.write_row(0, 0, [1, 2]))
    return replaced(book, SHEET, '<c r="B1"><v>2</v></c>', xml)


@pytest.mark.parametrize(
    ("xml", "cell"),
    [
        ('<c r="B1"><f t="shared" si="0"/></c>', NO_RESULT),
        ('<c r="B1"><f t="shared" si="0"/><v>0</v></c>', NO_RESULT),
        ('<c r="B1"><f t="shared" ref="B1:B9" si="0">A1</f><v/></c>', NO_RESULT),
        ('<c s="0" t="n" r="B1"><f>A1</f><v>0.0</v></c>', NO_RESULT),
        ('<c r="B1" t="str"><f>A1</f></c>', NO_RESULT),
        ("<c>\n <f>A1</f>\n <v></v>\n</c>", NO_RESULT),
        ('<c r="B1"><f t="shared" si="0"/><v>0.05</v></c>', 0.05),
        ('<c r="B1"><f>A1</f><v>-3</v></c>', -3),
        ('<c r="B1" t="str"><f>A1</f><v>001</v></c>', "001"),
        ('<c r="B1" t="str"><f>""</f><v></v></c>', ""),
        ('<c r="B1" t="e"><f>A1</f><v>#SPILL!</v></c>', "#SPILL!"),
        ('<c r="B1"><v>0</v></c>', 0),
    ],
)
def test_formulas_as_an_xlsx_may_hold_them(xml, cell):
    assert cells_in(with_cell(xml)) == [[1, cell]]


@pytest.mark.parametrize(
    ("settings", "cell"),
    [('fullCalcOnLoad="true"', NO_RESULT), ('fullCalcOnLoad="0"', 0), ("", 0)],
)
def test_zero_is_a_result_unless_the_workbook_awaits_calculation(settings, cell):
    book = with_cell('<c r="B1"><f>A1-1</f><v>0</v></c>')
    assert cells_in(replaced(book, WORKBOOK, 'fullCalcOnLoad="1"', settings)) == [[1, cell]]


@pytest.mark.parametrize("mode", ["auto", "manual"])
def test_results_supplied_to_xlsxwriter_count_and_its_zero_does_not(mode):
    def fill(book, sheet):
        book.set_calc_mode(mode)
        sheet.write_formula("A1", "=10+3", None, 13)
        sheet.write_formula("B1", "=10+3", book.add_format({"num_format": "000"}))
        sheet.write_formula("C1", "=10+3", book.add_format({"num_format": "hh:mm"}))
        sheet.write_formula("D1", "=10+3", book.add_format({"num_format": "000"}), 13)

    assert cells_in(by_xlsxwriter(fill)) == [[13, NO_RESULT, NO_RESULT, "013"]]


def test_a_sheet_whose_tags_have_a_prefix():
    def with_prefix(xml):
        return re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")

    book = edited(with_cell('<c r="B1"><f>A1</f></c>'), SHEET, with_prefix)
    assert cells_in(book) == [[1, NO_RESULT]]


def test_every_cell_of_xlsxwriter_s_array_formula_lacks_its_result():
    def fill(book, sheet):
        sheet.write_row(0, 0, [0, 0])
        other = book.add_worksheet()
        other.write_column(0, 0, [1, 2, 3])
        other.write_array_formula("B1:B2", "{=A1:A2}")

    assert sheets_in(by_xlsxwriter(fill)) == [[[0, 0]], [[1, NO_RESULT], [2, NO_RESULT], [3, ""]]]


def test_every_cell_of_openpyxl_s_array_formula_lacks_its_result():
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = 1, 2
    book.active["B1"] = ArrayFormula("B1:C2", "=A1:A2")
    assert cells_in(saved(book)) == [[1, NO_RESULT, NO_RESULT], [2, NO_RESULT, NO_RESULT]]


XLWT_RESULT = b"\x03\0\0\0\0\0\xff\xff"


@pytest.mark.parametrize(
    ("stored", "from_a_script", "from_a_program"),
    [
        (XLWT_RESULT, NO_RESULT, ""),
        (struct.pack("<d", 0), NO_RESULT, 0),
        (struct.pack("<d", 2.5), 2.5, 2.5),
        (b"\x02\0\x07\0\0\0\xff\xff", "#DIV/0!", "#DIV/0!"),
    ],
)
def test_formulas_as_an_xls_may_hold_them(stored, from_a_script, from_a_program):
    book = as_xlwt([[1, "=1+1"]]).replace(XLWT_RESULT, stored)
    assert cells_in(book) == [[1, from_a_script]]
    # Excel's record of its calculation engine, in place of one that only says "keep no backup".
    calculated = book.replace(b"\x40\0\x02\0\0\0", b"\xc1\x01\x02\0\0\0")
    assert cells_in(calculated) == [[1, from_a_program]]


@pytest.mark.parametrize(
    ("stored", "from_a_script", "from_a_program"),
    [
        ({"valuetype": "float", "value": 0}, NO_RESULT, 0),
        ({"valuetype": "float", "value": 0, "display": "0"}, NO_RESULT, 0),
        ({"valuetype": "string", "display": ""}, NO_RESULT, ""),
        ({"valuetype": "float"}, NO_RESULT, NO_RESULT),
        ({}, NO_RESULT, NO_RESULT),
        ({"display": ""}, NO_RESULT, ""),
        ({"valuetype": "float", "value": 2.5}, 2.5, 2.5),
        ({"valuetype": "string", "display": "FB"}, "FB", "FB"),
        ({"valuetype": "float", "value": 0, "display": "#DIV/0!"}, "#DIV/0!", "#DIV/0!"),
        ({"valuetype": "float", "value": 0, "display": "Err:502"}, "#ERROR", "#ERROR"),
    ],
)
def test_formulas_as_an_ods_may_hold_them(stored, from_a_script, from_a_program):
    formula = ods_cell(formula='of:=IF([.A1]>1;"a/b";2)', numbercolumnsrepeated=2, **stored)
    book = by_odfpy([[formula, "end"]])
    assert cells_in(book) == [[from_a_script, from_a_script, "end"]]
    calculated = replaced(book, "meta.xml", "ODFPY", "LibreOffice")
    assert cells_in(calculated) == [[from_a_program, from_a_program, "end"]]
