"""Dates, times and merged cells come in as the sheet shows them, in every format."""

import struct
from datetime import date, time

import openpyxl
import pytest
import xlrd
import xlwt
from odf import table
from openpyxl.utils.datetime import MAC_EPOCH

from notices.sheets import shown, workbook_process
from tests.samples import converted

from ..books import EXPECTED, Formatted, as_ods, as_xls, as_xlsx, rows, saved
from .making import by_odfpy, by_xlsxwriter, cells_in, ods_cell, ods_row, replaced, sheets_in


def xlsx_from_1904(number, code):
    def fill(book, sheet):
        sheet.write_number(0, 0, number, book.add_format({"num_format": code}))

    return by_xlsxwriter(fill, date_1904=True)


def xlsx_from_1904_spelt_true(number, code):
    book = xlsx_from_1904(number, code)
    return replaced(book, "xl/workbook.xml", 'date1904="1"', 'date1904="true"')


def xlsx_from_1904_with_later_settings(number, code):
    """Excel 2013 and later add a second element named workbookPr."""
    later = '<extLst><ext><x15:workbookPr xmlns:x15="x15" chartTrackingRefBase="1"/></ext></extLst>'
    book = xlsx_from_1904(number, code)
    return replaced(book, "xl/workbook.xml", "</workbook>", f"{later}</workbook>")


def xls_from_1904(number, code):
    book = xlwt.Workbook()
    book.dates_1904 = True
    book.add_sheet("List").write(0, 0, number, xlwt.easyxf("", code))
    return saved(book)


@pytest.mark.parametrize(
    "save",
    [xlsx_from_1904, xlsx_from_1904_spelt_true, xlsx_from_1904_with_later_settings, xls_from_1904],
)
@pytest.mark.parametrize(
    ("number", "code", "text"),
    [
        (1, "hh:mm", "24:00"),
        (1, "hhmm", "24:00"),
        (1, "h:mm AM/PM", "24:00"),
        (1, "[h]:mm", "24:00"),
        (1, "[$-F400]h:mm:ss", "24:00"),
        (0.9999999999, "h:mm", "24:00"),
        (0, "hh:mm", "00:00"),
        (0.25, "hh:mm:ss", "06:00"),
        (-0.25, "hh:mm", "-06:00"),
        (43904, "yyyy-mm-dd", "2024-03-15"),
        (43904, "[$-409]d-mmm-yy;@", "2024-03-15"),
        (43904, 'yyyy"年"m"月"d"日"', "2024-03-15"),
        (43904.5, "M/D/YY h:mm", "2024-03-15 12:00:00"),
    ],
)
def test_a_workbook_that_counts_from_1904(save, number, code, text):
    assert cells_in(save(number, code)) == [[text]]


@pytest.mark.parametrize("iso_dates", [False, True])
def test_openpyxl_counting_from_1904(iso_dates):
    book = openpyxl.Workbook(iso_dates=iso_dates)
    book.epoch = MAC_EPOCH
    book.active.append([date(2024, 3, 15), time(6, 30)])
    assert cells_in(saved(book)) == [["2024-03-15", "06:30"]]


def test_a_day_in_1904_is_a_day_in_other_workbooks():
    assert cells_in(as_xlsx([[date(1904, 1, 2)]])) == [["1904-01-02"]]


@pytest.mark.parametrize(
    ("duration", "text"),
    [
        ("PT24H00M00S", "24:00"),
        ("P1D", "24:00"),
        ("PT23H59M59.9999S", "24:00"),
        ("PT18H00M00S", "18:00"),
        ("PT6H30M", "06:30"),
        ("P0DT6H30M15S", "06:30:15"),
        ("-PT01H00M00S", "-01:00"),
    ],
)
def test_times_in_an_ods(duration, text):
    book = by_odfpy([[ods_cell(valuetype="time", timevalue=duration), duration]])
    assert cells_in(book) == [[text, duration]]


def test_a_unit_after_a_number_below_one_in_an_ods():
    assert cells_in(as_ods([[Formatted(0.5, "", "0,5 km")]])) == [["0.5 km"]]


def test_true_is_not_one():
    assert cells_in(as_xls([[1, True, 1, False, 0]])) == [[1, "TRUE", 1, "FALSE", 0]]


MERGED = [["", "", "", ""], ["", "", "", ""], ["", "001", "", "a"], ["", "001", "", "b"]]


def test_a_merged_cell_counts_in_each_of_its_rows_in_an_ods():
    def covered(count):
        return table.CoveredTableCell(numbercolumnsrepeated=count)

    merged = ods_cell("001", valuetype="string", numberrowsspanned=2, numbercolumnsspanned=2)
    second = [
        ods_row([ods_cell(numbercolumnsrepeated=1024)], numberrowsrepeated=2),
        [ods_cell(), merged, covered(1), "a"],
        [ods_cell(), covered(2), "b"],
        ["", "", "", "c"],
    ]
    assert sheets_in(by_odfpy([["x"]], second)) == [[["x"]], [*MERGED, ["", "", "", "c"]]]


def test_a_merged_cell_counts_in_each_of_its_rows_in_an_xlsx():
    def fill(book, sheet):
        sheet.merge_range("B3:C4", "001")
        sheet.write_column("D3", ["a", "b"])

    assert cells_in(by_xlsxwriter(fill)) == MERGED


def test_a_merged_cell_counts_in_each_of_its_rows_in_an_xls():
    book = xlwt.Workbook()
    sheet = book.add_sheet("List")
    sheet.write_merge(2, 3, 1, 2, 1, xlwt.easyxf("", "000"))
    sheet.write(2, 3, "a")
    sheet.write(3, 3, "b")
    assert cells_in(saved(book)) == MERGED


def with_sectors_claimed_twice(data):
    """As some PHP exporters write it: the root entry points at the workbook's own sectors."""
    start_at = data.index("Root Entry".encode("utf-16-le")) + 116
    return data[:start_at] + struct.pack("<II", 0, 4096) + data[start_at + 8 :]


def with_a_font_cut_short(data):
    """The record that says "keep no backup" becomes a font of two bytes."""
    return data.replace(b"\x40\0\x02\0\0\0", b"\x31\0\x02\0\0\0")


@pytest.mark.parametrize("spoil", [with_sectors_claimed_twice, with_a_font_cut_short])
def test_an_xls_that_only_xlrd_refuses_is_read_with_its_errors(spoil):
    book = spoil(as_xls(rows({"Fee": ["#N/A", Formatted(7, "000", "007")]})))
    with pytest.raises((xlrd.compdoc.CompDocError, struct.error)):
        xlrd.open_workbook(file_contents=book, formatting_info=True)
    assert [row[-1] for row in cells_in(book)] == ["Fee", "#N/A", "007"]
    assert converted(book) == EXPECTED


def test_errors_are_found_in_a_container_that_xlrd_cannot_open(monkeypatch):
    monkeypatch.setattr(xlrd.compdoc, "CompDoc", None)
    assert cells_in(as_xls([["a", "#N/A"]])) == [["a", "#N/A"]]


def test_the_names_of_1_0_0_give_what_they_gave():
    book = as_xls([["a", "#N/A"]])
    assert shown.in_xls(book) == {"List": {0: {1: "#N/A"}}}
    assert list(workbook_process.messages(book)) == [
        ("sheet", "List", False),
        ("rows", [("a", "#N/A")], 1),
        ("done",),
    ]
