import calendar
from datetime import date
from decimal import Decimal

import pytest

from notices.t14.items import ITEMS
from notices.t14.typed import understand
from notices.t14.values.bandwidth import encode
from notices.t14.values.dates import months_after
from tests.samples import changed, findings, verdicts


@pytest.mark.parametrize(
    ("key", "typed", "written"),
    [
        ("t_freq_assgn", "7501.4 kHz", "7.5014"),
        ("t_freq_assgn", "166,25", "166.25"),
        ("t_freq_assgn", "166.250", "166.25"),
        ("t_freq_assgn", "1,842.5", "1842.5"),
        ("t_freq_assgn", "1.842,5 MHz", "1842.5"),
        ("t_freq_assgn", "2.4GHz", "2400"),
        ("t_freq_assgn", "１６６．２５", "166.25"),
        ("t_lat", "46.2044", "+461216"),
        ("t_lat", "46°12'16\"N", "+461216"),
        ("t_lat", "46 12 16 S", "-461216"),
        ("t_lat", "+461216", "+461216"),
        ("t_lat", "46-12-S", "-461200"),
        ("t_lat", "46 - 12 - 16", "+461216"),
        ("t_lat", "46N1216", "+461216"),
        ("t_lat", "0°48'30\" S", "-004830"),
        ("t_lat", "−0,8083", "-004830"),
        ("t_lat", "46.99999", "+470000"),
        ("t_long", "6°08.5' W", "-0060830"),
        ("t_long", "-180", "-1800000"),
        ("t_radius", "500 m", "0.5"),
        ("t_pwr_dbw", "25 W", "13.979"),
        ("t_pwr_dbw", "44 dBm", "14"),
        ("t_pwr_dbw", "1 W", "0"),
        ("t_pwr_dbw", "500 mW", "-3.01"),
        ("t_gain_max", "8 dBi", "5.85"),
        ("t_bdwidth_cde", "12.5 kHz", "12K5"),
        ("t_bdwidth_cde", "16k", "16K0"),
        ("t_op_hh_fr", "6:30", "0630"),
        ("t_op_hh_fr", "6:30 pm", "1830"),
        ("t_op_hh_to", "24", "2400"),
        ("t_d_inuse", "15 Mar 2026", "2026-03-15"),
        ("t_d_inuse", "15.03.2026", "2026-03-15"),
        ("t_d_inuse", "3/15/2026", "2026-03-15"),
        ("t_d_inuse", "1 août 2025", "2025-08-01"),
        ("t_op_agcy", "1, 20", "001\n020"),
        ("t_zone_id", "Switzerland", "SUI"),
        ("t_zone_id", "switz", "SUI"),
        ("t_zone_id", "CARIB", "CARIB"),
        ("coord_adm", "new zeal\nins", "NZL\nINS"),
        ("t_remarks", " a \r\n\r\nb", "a\nb"),
    ],
)
def test_typed_text_becomes_its_written_form(key, typed, written):
    assert understand({key: typed}) == {key: written}


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ({"t_emi_cls": "16k0f3e"}, {"t_bdwidth_cde": "16K0", "t_emi_cls": "F3E"}),
        ({"t_lat": "46.2044, 6.1431"}, {"t_lat": "+461216", "t_long": "+0060835"}),
        ({"t_long": "6°08'35\"E 46°12'16\"N"}, {"t_lat": "+461216", "t_long": "+0060835"}),
        ({"t_lat": "46,2"}, {"t_lat": "+461200"}),
    ],
)
def test_a_pair_in_one_field_fills_both(typed, values):
    assert understand(typed) == values


@pytest.mark.parametrize(
    ("key", "typed", "offered"),
    [
        ("t_freq_assgn", "166,250", {"166.25", "166250"}),
        ("t_lat", "4612", {"+461200", "+004612"}),
        ("t_d_inuse", "05/03/2024", {"2024-03-05", "2024-05-03"}),
        ("t_bdwidth_cde", "12.5", {"12H5", "12K5", "12M5"}),
    ],
)
def test_ambiguous_text_is_kept_and_gets_a_question(key, typed, offered):
    assert understand({key: typed}) == {key: typed}
    [finding] = findings(changed(**{key: typed}))
    assert finding.code == "ambiguous"
    assert {suggestion.values[key] for suggestion in finding.suggestions} == offered


@pytest.mark.parametrize(
    ("key", "allowed", "refused", "code"),
    [
        ("t_freq_assgn", "0.0083", "0.008299", "out-of-range"),
        ("t_freq_assgn", "275000", "275000.000001", "out-of-range"),
        ("t_freq_assgn", "166.123456", "166.1234567", "too-many-decimals"),
        ("t_freq_assgn", "6.8111", "6.811100000000001", "float-noise"),
        ("t_freq_assgn", "+166.2500000", "nan", "bad-format"),
        ("t_radius", "0.001", "0", "out-of-range"),
        ("t_radius", "20000", "20000.001", "out-of-range"),
        ("t_pwr_ant", "70", "70.001", "out-of-range"),
        ("t_pwr_dbw", "-60", "-60.001", "out-of-range"),
        ("t_gain_max", "0", "-0.001", "out-of-range"),
        ("t_lat", "-900000", "-900001", "out-of-range"),
        ("t_lat", "-234259", "-234260", "out-of-range"),
        ("t_long", "+1800000", "+1800001", "out-of-range"),
        ("t_op_hh_fr", "2359", "2400", "out-of-range"),
        ("t_op_hh_to", "0001", "0000", "out-of-range"),
        ("t_op_hh_fr", "0859", "0860", "out-of-range"),
        ("t_d_inuse", "2024-02-29", "2025-02-29", "out-of-range"),
        ("t_adm_ref_id", "x" * 20, "x" * 21, "too-long"),
        ("t_addr_code", "a", "AB", "too-long"),
        ("t_op_agcy", "001", "12", "bad-format"),
        ("t_emi_cls", "F3E--", "F4E", "unknown-code"),
        ("t_bdwidth_cde", "H002", "K160", "bad-format"),
        ("t_stn_cls", "ss", "ML", "unknown-code"),
        ("t_remarks", "São Tomé", "Łódź", "bad-character"),
    ],
)
def test_both_sides_of_each_limit(key, allowed, refused, code):
    assert ITEMS[key].kind.read(allowed)
    errors = [verdict for verdict in verdicts(changed(**{key: refused})) if verdict[2] == "error"]
    assert errors == [(code, key, "error")]


@pytest.mark.parametrize(
    ("hertz", "code"),
    [
        ("0.002", "H002"),
        ("1.005", "1H01"),
        ("25.3", "25H3"),
        ("999.5", "1K00"),
        ("180400", "180K"),
        ("180500", "181K"),
        ("1250000", "1M25"),
        ("5650000000", "5G65"),
    ],
)
def test_bandwidth_rounds_half_up_to_three_figures(hertz, code):
    assert encode(Decimal(hertz)) == code


@pytest.mark.parametrize(
    "typed", ["23.7-", "23-", "23 42 00 -", "0 -48 30", "12 -18 -44", "-12 -18"]
)
def test_a_misplaced_minus_sign_is_not_lost(typed):
    [finding] = findings(changed(**understand({"t_lat": typed})))
    assert finding.is_error
    assert "minus sign" in finding.message


def test_a_message_says_what_to_enter():
    [finding] = findings(changed(t_radius=None))
    assert finding.message == "Enter the radius in km, from 0.001 to 20 000."


def test_a_character_outside_the_set_is_named_with_a_replacement():
    [finding] = findings(changed(t_remarks="fine\nit’s"))
    assert "U+2019" in finding.message
    assert finding.remedy == {"t_remarks": "fine\nit's"}


def test_an_iso_code_is_answered_with_the_itu_symbol():
    [finding] = findings(changed(coord_adm="NZL\nFRA"))
    assert finding.remedy == {"coord_adm": "NZL\nF"}


@pytest.mark.parametrize(
    ("key", "typed", "remedy"),
    [
        ("t_gain_max", "0 dBi", None),
        ("t_long", "186", None),
        ("t_op_hh_to", "0:00", {"t_op_hh_to": "2400"}),
    ],
)
def test_text_that_can_be_read_but_is_out_of_range_is_called_that(key, typed, remedy):
    [finding] = findings(changed(**understand({key: typed})))
    assert (finding.code, finding.remedy) == ("out-of-range", remedy)


def test_months_later_end_on_the_last_day_of_a_shorter_month():
    for year in (2024, 2100, 9999):
        for month in range(1, 13):
            last = date(year, month, calendar.monthrange(year, month)[1])
            assert months_after(date(year, 1, 31), month - 1) == last
