"""Each way of saving the same two notices gives the same file."""

import io
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest

from tests.samples import converted

from .books import COLUMNS, EXPECTED, as_csv, as_ods, as_xls, as_xlsx, rows, saved


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_separators_encodings_and_line_ends(separator, encoding, line_end):
    assert converted(as_csv(rows(), separator, encoding, line_end)) == EXPECTED


@pytest.mark.parametrize("save", [as_xlsx, as_xls, as_ods])
def test_workbooks_with_numbers_and_dates(save):
    retyped = {
        "Frequency (MHz)": [166.25, 460.01250000000005],
        "Date in use": [date(2024, 3, 15), date(2023, 11, 2)],
        "Operating agency": [1, ""],
        "Start time": [0, 630],
        "Stop time": [2400, 1800],
        "Latitude": [-234200, -123000],
        "Longitude": [1335230, 1310000],
    }
    assert converted(save([["Our stations"], [""], *rows(retyped)])) == EXPECTED


def test_times_as_excel_keeps_them():
    retyped = {
        "Start time": [0, time(6, 30)],
        "Stop time": [timedelta(days=1), time(17, 59, 59, 999000)],
        "Date in use": [datetime(2024, 3, 15, 9, 30), 45232],
    }
    assert converted(as_xlsx(rows(retyped))) == EXPECTED


@pytest.mark.parametrize(
    ("without", "instead"),
    [
        ([], {"Frequency (MHz)": ["166,250", "460,0125"], "Latitude": ["-23,7", "-12,5"]}),
        ([], {"Frequency (MHz)": ["166 250 kHz", "0.4600125 GHz"]}),
        (["Frequency (MHz)"], {"FREQUENCY [K Hz]": ["166,250.0", "460,012.5"]}),
        (["Frequency (MHz)"], {"freq_in_khz": ["166250", "460012.5"]}),
        (["Frequency (MHz)"], {"Fréquence": ["166250", "460.0125"], "Unit": ["kHz", "MHz"]}),
        (["Frequency (MHz)"], {" T_FREQ_ASSGN ": ["1.6625E+02", "460.0125"]}),
        ([], {"Date in use": ["15/03/2024", "02/11/2023"]}),
        ([], {"Date in use": ["3/15/24", "11/2/23"]}),
        ([], {"Date in use": ["15-Mar-2024", "November 2, 2023"]}),
        ([], {"Date in use": ["20240315", "2023/11/02 00:00"]}),
        (
            [],
            {
                "Class of station": [" fb", "FX, Fixed station"],
                "Nature of service": ["cv", "CV;CO"],
            },
        ),
        (
            ["Nature of service"],
            {"Nature of service 1": ["CV", "CV"], "Nature of service 2": ["-", "CO"]},
        ),
        (["Bandwidth (kHz)"], {"Class of emission": ["16K0F3E", "12K5 G7W"]}),
        (["Start time", "Stop time"], {"Hours": ["H24", "06:30-18:00"]}),
        ([], {"Start time": ["0", "0.2708333333"], "Stop time": ["1", "0.75"]}),
        ([], {"Latitude": ["23°42'S", "S 12 30 00"], "Longitude": ["133°52′30″E", "131E0000"]}),
        (["Latitude", "Longitude"], {"Coordinates": ["-23.7, 133.875", "12.5S 131.0E"]}),
        (
            ["Latitude"],
            {"Lat deg": ["23", "12"], "Min": ["42", "30"], "Sec": ["0", ""], "N/S": ["S", "South"]},
        ),
        (["Latitude"], {"Latitude (°S)": ["23.7", "12.5"]}),
        (["Latitude"], {"Latitude (DD.MMSS)": ["-23.42", "-12.3"]}),
        (["Latitude"], {"N/S": ["S", "Sur"], "Lat deg": ["23", "12"], "Min": ["42", "30"]}),
        (["Latitude", "Longitude"], {"Position (lon/lat)": ["133.875, -23.7", "131.0,-12.5"]}),
        ([], {"Latitude": ["23.42.00 S", "12°30' Sud"], "Longitude": ["133.8750", "131.0000"]}),
        (["Date in use"], {"Date in use (MM/DD/YYYY)": ["2024-03-15", "11/02/2023"]}),
        (
            [],
            {
                "Start time": ["0.00", "6.30"],
                "Stop time": ["24.00", "18.00"],
                "Bandwidth (kHz)": ["16k", "12.5k"],
            },
        ),
        ([], {"Frequency unit": ["MHz", "MHz"]}),
        (["Radiated power (W)"], {"e.r.p. (dBm)": ["43.979", "30"]}),
        ([], {"Operating agency": ['="001"', "n/a"], "Remarks": ["Réseau,\xa0côtier", ""]}),
        ([], {"Licensee": ["x", "y"], "Comment": ["ours", ""], "": ["", ""]}),
        (["Remarks"], {"t_remarks": COLUMNS["Remarks"], "Remark": ["ours", "ours"]}),
    ],
)
def test_notations_and_headings(without, instead):
    assert converted(as_csv(rows(instead, without), ";")) == EXPECTED


@pytest.mark.parametrize(
    "arrange",
    [
        lambda table: [["sep=,"], *table],
        lambda table: [["Stations"], ["Administration:", "AUS"], [], *table],
        lambda table: [table[0], [], table[1], [""] * 17, table[0], table[2], []],
        lambda table: [["", "", *row] for row in table],
        lambda table: [*table, ["Total", "2"], ["Prepared in March"]],
        lambda table: [
            [heading.partition(" (")[0] for heading in table[0]],
            [heading.partition(" (")[2].rstrip(")") or "-" for heading in table[0]],
            *table[1:],
        ],
    ],
)
@pytest.mark.parametrize("save", [as_csv, as_xlsx])
def test_what_stands_around_the_table(arrange, save):
    assert converted(save(arrange(rows()))) == EXPECTED


def test_headings_on_two_rows():
    table = rows({"Latitude ": ["23", "12"], " ": ["42", "30"], "  ": ["S", "S"]}, ["Latitude"])
    below = [""] * 16 + ["Deg", "Min", "N/S"]
    assert converted(as_xlsx([table[0], below, *table[1:]])) == EXPECTED


def test_a_sheet_a_section():
    power = ["Type of power", "Radiated power (W)"]
    antenna = [["t_adm_ref_id", *power], ["A-2", "Y", 1], ["A-1", "Y", 25]]
    book = as_xlsx(
        HEAD=[["t_adm"], ["AUS"]],
        ANTENNA=antenna,
        NOTICE=rows(without=power),
        TAIL=[["t_num_notices"], [2]],
    )
    assert converted(book, administration="") == EXPECTED


def test_two_lists_in_one_workbook():
    headings, first, second = rows()
    assert (
        converted(as_xlsx(Notes=[["Read me"]], VHF=[headings, first], UHF=[headings, second]))
        == EXPECTED
    )


def test_a_cell_merged_downwards_counts_for_each_row():
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(rows())))
    book.active.merge_cells("K2:K3")
    assert converted(saved(book)) == EXPECTED


def test_empty_rows_and_columns_that_were_once_formatted():
    wide = [row + [""] * 2000 for row in rows()]
    assert converted(as_csv(wide) + (b"," * 2016 + b"\r\n") * 8000) == EXPECTED
