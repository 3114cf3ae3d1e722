"""Filters, a second table, the office's words, and the account of every row."""

import io

import openpyxl
import pytest

from notices import intake
from notices.sheets.choices import Choices, RowFilter, SecondTable
from notices.sheets.outcome import RowAccount, UnknownWord
from notices.t14.rules.single import NO_RESULT
from tests.samples import notice_file, report_on

from .books import as_xlsx, saved
from .lists import as_bytes, findings, load, one, read

DEVICES = "Frequency (MHz),Site,Mode|150,1,T|155,9,R|151,2,T"
SITES = "Site,Latitude,NS,State|1,23.5,S,NT|2,24.5,S,SA"


def sites(text=SITES):
    return SecondTable("sites.csv", as_bytes(text))


def test_every_row_is_accounted_for():
    text = (
        "Frequency (MHz),Status,Use,Class,Nature,Emission|150; 151,Live,TX,FB,CV,F3E"
        "|152,Old,TX,FB,CV,F3E|153,live,RX,FB,CV,F3E|150,Live,TX,FB,CV,F3E|Printed in March"
    )
    document = load(text, filters=(RowFilter("status", ("LIVE",)),))
    assert document.account == RowAccount(
        rows=5, asides=1, filtered=1, receivers=1, further_frequencies=1, repeats=1, notices=2
    )
    assert [row.line for row in document.rows] == [2, 2]
    assert [row.line for row in document.repeated_rows[0]] == [5]


def test_rows_that_give_the_same_notice_do_not_block_the_file():
    found = findings("Frequency (MHz),Azimuth|166.25,0|166.250,120|166.5,0")
    assert [finding.code for finding in found] == ["unused-column", "repeated-rows"]


def test_rows_with_the_same_texts_under_other_items_are_no_repeats():
    assert len(load("t_pwr_ant,t_pwr_dbw|10,13|13,10|13,10").notices) == 2


@pytest.mark.parametrize(
    ("cell", "values"),
    [
        ('"161.3125, 161.3375"', ["161.3125", "161.3375"]),
        ('"161.3125,161.3375"', ["161.3125", "161.3375"]),
        ('"161,3125; 161,3375"', ["161.3125", "161.3375"]),
        ("161.3125 161.3375", ["161.3125", "161.3375"]),
        ('"150|160"', ["150", "160"]),
        ("5412 / 5416 kHz", ["5.412", "5.416"]),
        ("166 250 kHz", ["166.25"]),
        ("150-160", ["150-160"]),
    ],
)
def test_several_frequencies_in_a_cell(cell, values):
    assert read(f"Frequency (MHz),Class|{cell},FB", "t_freq_assgn") == values


def test_a_code_cannot_serve_several_frequencies():
    text = "Reference,Frequency (kHz),Carrier (kHz)|A,5412; 6001,5410.6; 5999.6|B,7001,"
    assert read(text, "t_adm_ref_id") == [None, None, "B"]
    assert read(text, "t_freq_carr") == ["5.4106", "5.9996", None]
    assert one("shared-code", text).cell == "A2"


def test_a_second_table_adds_its_columns_and_receivers_need_no_match():
    assert read(DEVICES, "t_lat", second_table=sites()) == ["-233000", "-243000"]
    assert not findings(DEVICES, second_table=sites()).count_of("error")


def test_a_second_table_may_be_a_workbook_with_numbers_for_keys():
    book = SecondTable("s.xlsx", as_xlsx([["Site", "Latitude"], [1, -23.5], [2, -24.5]]))
    assert read(DEVICES, "t_lat", second_table=book) == ["-233000", "-243000"]


def test_a_filter_may_name_a_column_of_the_second_table():
    only = (RowFilter("State", ("NT",), is_negated=True),)
    assert read(DEVICES, "t_freq_assgn", second_table=sites(), filters=only) == ["151"]


@pytest.mark.parametrize(
    ("table", "words"),
    [("Site,Latitude|1,-23.5", "No row of sites.csv has “2”"), (f"{SITES}|2,25.5,S,SA", "3 and 4")],
)
def test_no_match_or_two_that_differ_is_an_error(table, words):
    finding = one("unmatched-row", DEVICES, second_table=sites(table))
    assert (finding.cell, words in finding.message) == ("B4", True)


def test_a_fault_in_the_second_table_is_shown_there():
    faulty = sites("Site,Latitude|1,-23.5|2,north")
    assert one("bad-format", DEVICES, second_table=faulty).cell == "sites.csv!B3"


@pytest.mark.parametrize(
    ("table", "answer"),
    [("Site,Mode,Latitude|1,a,-23.5|2,b,-24.5", "Site"), ("Id,Lat|1,-23.5|2,-24.5", "Site=Id")],
)
def test_the_column_to_join_on_is_asked_for(table, answer):
    [question] = load(DEVICES, second_table=sites(table)).questions
    assert answer in question.options
    assert read(DEVICES, "t_lat", second_table=sites(table), join_on=answer)[1] == "-243000"


@pytest.mark.parametrize("content", [b"", b"%PDF-1.7", notice_file()])
def test_a_second_table_is_refused_like_the_first(content):
    [finding] = findings(DEVICES, second_table=SecondTable("sites.csv", content))
    assert finding.message.startswith("sites.csv: ")


def test_unknown_words_are_counted_and_can_be_given_their_codes():
    text = "Frequency,Class,Nature|150,Repeater,Taxi; CO|151,Repeater,CV|152,FX,CV"
    assert load(text).unknown_words == [
        UnknownWord("t_stn_cls", "Repeater", 2),
        UnknownWord("t_nat_srv", "Taxi", 1),
    ]
    words = {"t_stn_cls": {"REPEATER": "FB"}, "t_nat_srv": {"taxi": "CV"}}
    assert read(text, "t_stn_cls", words=words) == ["FB", "FB", "FX"]
    assert read(text, "t_nat_srv", words=words)[0] == "CV\nCO"


def test_the_office_s_own_marks_can_be_given_their_meaning():
    text = "Latitude,Lat hemisphere|1,1|2.5,2"
    assert [question.topic for question in load(text).questions] == ["role"]
    chosen = {"Lat hemisphere": "t_lat:hemisphere"}
    words = {"t_lat": {"1": "N", "2": "S"}}
    assert read(text, "t_lat", roles=chosen, words=words) == ["+010000", "-023000"]


def test_a_hemisphere_is_chosen_for_cells_without_one():
    text = "Latitude,Longitude|50.5,100.5|50.5,1.5 E"
    assert load(text).unsigned == ["t_lat"]
    assert not load("Latitude,Longitude|+50.5,+100.5").unsigned
    assert read(text, "t_long", hemispheres={"t_long": "W"}) == ["-1003000", "+0013000"]


def test_one_sign_at_the_end_of_a_long_column_counts():
    text = "Latitude,Longitude" + "|50.5,100.5" * 2500 + "|-50.5,100.5"
    assert load(text).unsigned == ["t_long"]


def test_rounding_is_half_up_and_listed():
    document = load("Frequency,ERP (dBW)|150,14.7725", should_round=True)
    assert document.conversions[0].examples == [("B2", "14.7725", "14.773")]


def test_radiated_power_is_derived_only_where_it_is_needed_and_missing():
    text = "Frequency,Class,t_pwr_ant,Gain (dBi),t_pwr_dbw|150,FB,10,8,|5,FX,10,8,|151,FB,10,8,9"
    assert read(text, "t_pwr_dbw", derives_erp=True) == ["15.85", None, "9"]


@pytest.mark.parametrize(
    ("choices", "severity", "offer"),
    [
        ({"units": {"Antena gain": "dBi"}}, "error", "Did you mean “Antenna gain”?"),
        ({"units": {"Radius": "km"}}, "warning", "no effect"),
        ({"roles": {"QRG": "t_freq_assgn"}}, "error", "It has"),
        ({"roles": {"Range": "t_radius"}}, "warning", "no effect"),
        ({"filters": (RowFilter("Status", ("Live",)),)}, "error", "It has"),
        ({"skipped_sheets": ("Old",)}, "warning", "no effect"),
    ],
)
def test_an_option_that_names_nothing_stops_only_what_could_go_wrong(choices, severity, offer):
    finding = one("unknown-option", "Frequency (MHz),Antenna gain|166.25,9", **choices)
    assert (finding.severity, offer in finding.message) == (severity, True)


def test_a_filter_is_not_passed_over_for_a_notice_file():
    [finding] = report_on(notice_file(), filters=(RowFilter("Status", ("Live",)),)).findings
    assert (finding.code, finding.is_error) == ("unknown-option", True)


def test_a_filter_that_matches_no_row_offers_the_nearest_text():
    wanted = (RowFilter("Status", ("Expird",), is_negated=True),)
    assert "“Expired”" in one("idle-filter", "Frequency,Status|150,Expired", filters=wanted).message


def test_a_formula_without_a_result_cannot_steer_a_filter():
    wanted = (RowFilter("Status", ("Live",)),)
    text = f"Frequency,Status|150,Live|151,{NO_RESULT}"
    assert "formula" in one("unmatched-row", text, filters=wanted).message


def test_a_day_number_in_a_workbook_that_counts_from_1904():
    book = openpyxl.load_workbook(io.BytesIO(as_xlsx([["Frequency", "Date in use"], [150, 43904]])))
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    assert intake.load(saved(book), Choices()).notices[0]["t_d_inuse"] == "2024-03-15"
