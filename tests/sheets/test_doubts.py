"""Nothing is misread or dropped in silence."""

import io
import zipfile

import openpyxl
import pytest

from notices import intake
from notices.t14 import limits
from tests.samples import converted, report_on

from .books import EXPECTED, as_csv, as_xls, as_xlsx, rows, saved


def said(content):
    return [(f.code, f.cell) for f in report_on(content, administration="AUS").findings]


@pytest.mark.parametrize(
    ("without", "instead", "flag", "answer", "line"),
    [
        (
            [],
            {"Date in use": ["05/03/2024", "02/11/2023"]},
            "--dates",
            {"habits": {"dates": "mdy"}},
            b"t_d_inuse=2024-05-03",
        ),
        (
            [],
            {"Frequency (MHz)": ["166,250", "160,125"]},
            "--decimal",
            {"habits": {"decimal": "comma"}},
            b"t_freq_assgn=160.125",
        ),
        (
            [],
            {"Latitude": ["-23", "-12"], "Longitude": ["133", "131"]},
            "--coordinates",
            {"habits": {"coordinates": "decimal"}},
            b"t_lat=-230000",
        ),
        (
            [],
            {"Start time": ["6", "7"], "Stop time": ["18", "19"]},
            "--hours",
            {"habits": {"hours": "hours"}},
            b"t_op_hh_fr=0600",
        ),
        (
            ["Radiated power (W)"],
            {"Radiated power": ["25", "1"]},
            "--unit",
            {"units": {"t_pwr_dbw": "W"}},
            b"t_pwr_dbw=13.979",
        ),
        (
            ["Radius (km)"],
            {"Radius (leagues)": ["1", "2"]},
            "--unit",
            {"units": {"Radius (leagues)": "NM"}},
            b"t_radius=1.852",
        ),
    ],
)
def test_what_a_column_cannot_decide_is_asked(without, instead, flag, answer, line):
    content = as_csv(rows(instead, without), ";")
    assert intake.load(content).questions[0].flag.startswith(flag)
    assert line in converted(content, **answer)


def test_a_column_that_contradicts_itself_is_asked_about():
    table = rows({"Date in use": ["15/03/2024", "03/15/2024"]})
    table.append([cell.replace("15/03", "05/03") for cell in table[1]])
    assert [question.topic for question in intake.load(as_csv(table)).questions] == ["dates"]


def test_a_doubtful_code_page_is_asked_about():
    content = as_csv(rows({"Remarks": ["Estación", ""]}), encoding="cp850")
    assert "Estación" in intake.load(content).questions[0].options["cp850"]
    assert "Estación".encode("latin-1") in converted(content, encoding="cp850")


def test_what_is_left_out_is_named():
    table = [*rows({"Licensee": ["x", "y"]}), ["Prepared in March"]]
    assert said(as_xlsx(List=table, Notes=[["Read me"]])) == [
        ("unused-column", "List!R1"),
        ("unused-sheet", None),
        ("unused-row", "List!A4"),
    ]


def test_a_heading_without_a_unit_is_pointed_out():
    assert said(as_csv(rows({"Radius": ["50", "2.5"]}, ["Radius (km)"]))) == [
        ("assumed-unit", "Q1")
    ]


def test_unquoted_decimal_commas_do_not_shift_a_row_unseen():
    assert ("unmatched-row", "R2") in said(as_csv(rows()).replace(b"166.25", b"166,25"))


def test_an_unclosed_quotation_mark_does_not_swallow_rows():
    [finding] = report_on(as_csv(rows()).replace(b'tier"', b"tier")).findings
    assert "line 2" in finding.message


def test_zero_watts_does_not_pass_as_zero_dbw():
    assert said(as_csv(rows({"Radiated power (W)": ["25", "0"]}))) == [("out-of-range", "P3")]


def test_eirp_is_not_taken_for_erp():
    content = as_csv(rows({"Radiated power (dBW EIRP)": ["25", "1"]}, ["Radiated power (W)"]))
    assert b"t_pwr_dbw=22.85\r" in converted(content)


@pytest.mark.parametrize(("save", "cell"), [(as_xlsx, "#N/A"), (as_xlsx, "=1+1"), (as_xls, "#N/A")])
def test_an_error_or_an_uncalculated_formula_is_no_blank(save, cell):
    assert said(save(rows({"Gain (dB)": [cell, ""]}))) == [("bad-format", "List!R2")]


def test_an_antenna_row_without_its_notice_is_an_error():
    book = as_xlsx(NOTICE=rows(), ANTENNA=[["t_adm_ref_id", "t_gain_max"], ["A-3", 3]])
    assert said(book) == [("unmatched-row", "ANTENNA!A2")]


def test_rows_of_two_administrations_are_not_sent_as_one_s():
    assert said(as_csv(rows({"t_adm": ["AUS", "NZL"]}))) == [("repeated-key", "R3")]


def test_columns_can_be_chosen_and_missing_ones_filled():
    content = as_csv(rows({"QRG": ["166250", "460012.5"]}, ["Frequency (MHz)", "Address code"]))
    choices = {
        "roles": {"QRG": "t_freq_assgn"},
        "units": {"QRG": "kHz"},
        "fill": {"t_addr_code": "a", "t_zone_id": "AUS"},
    }
    assert converted(content, **choices) == EXPECTED


@pytest.mark.parametrize("stray", ["XFD1048576", "XFD3", "A1048576", "ALL90000"])
def test_a_stray_cell_far_away_is_refused(stray):
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx(rows())))
    book.active[stray] = "x"
    [finding] = report_on(saved(book)).findings
    assert finding.code == "over-limit"
    assert "stray cell" in finding.message


def test_a_workbook_that_unpacks_too_large_is_refused():
    content = io.BytesIO(as_xlsx(rows()))
    with zipfile.ZipFile(content, "a") as archive:
        archive.writestr("xl/padding.xml", b"x")
        archive.getinfo("xl/padding.xml").file_size = limits.UNPACKED_WORKBOOK_BYTES
    [finding] = report_on(content.getvalue()).findings
    assert "unpacks" in finding.message


@pytest.mark.parametrize(
    ("without", "instead"),
    [
        ("Start time", {"Start time (UTC-5)": ["00:00", "06:30"]}),
        ("Latitude", {"Latitude (DMS)": ["-23.42", "-12.3"]}),
    ],
)
def test_a_note_that_may_change_the_meaning_is_pointed_out(without, instead):
    assert said(as_csv(rows(instead, [without]))) == [("ignored-note", "Q1")]


@pytest.mark.parametrize("heading", ["Gain (dB) (dBi)", "Gain (dB) (isotropic)"])
def test_an_isotropic_gain_is_converted(heading):
    assert b"t_gain_max=6\r" in converted(as_csv(rows({heading: ["8.15", ""]})))


def test_a_sheet_with_a_label_and_few_columns_is_not_dropped():
    few = [
        ["Administration: AUS"],
        ["Frequency (MHz)", "Class of station", "Remarks"],
        ["150", "FB", "x"],
    ]
    assert said(as_xlsx(List=rows(), Extra=few)) == [("unused-sheet", None)]


def test_a_date_that_lost_its_zero_is_not_taken_for_a_serial_number():
    assert said(as_xlsx(rows({"Date in use": [10324, 45232]}))) == [("bad-format", "List!C2")]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [([30324, 41123], [("day-number", "List!C1")]), ([30324, 45232], [])],
)
def test_day_numbers_are_doubted_if_all_could_be_dates_without_their_zero(cells, expected):
    assert said(as_xlsx(rows({"Date in use": cells}))) == expected
