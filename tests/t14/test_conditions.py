import pytest

from notices.t14.checker import Checker
from tests.samples import CIRCLE, ELEMENTS, HEAD, SUPPRESS, ZONE, changed, findings, verdicts


def missing(values):
    return [finding.field for finding in findings(values) if finding.code == "missing"]


@pytest.mark.parametrize(
    "values",
    [
        CIRCLE,
        ZONE,
        SUPPRESS,
        CIRCLE | SUPPRESS | {"t_action": "MODIFY"},
        ELEMENTS | {"t_action": "WITHDRAW"},
        SUPPRESS | ELEMENTS,
    ],
)
def test_ordinary_notices_have_no_finding(values):
    assert findings(values) == []


@pytest.mark.parametrize(
    ("frequency", "station_class", "needed"),
    [
        ("27.999999", "FB", ["t_pwr_ant", "t_gain_max"]),
        ("28", "FB", ["t_pwr_dbw"]),
        ("0.35", "AL", ["t_pwr_dbw"]),
        ("13.5", "LR", ["t_pwr_ant", "t_gain_max"]),
        ("128.5", "FD", ["t_pwr_ant", "t_gain_max"]),
        ("404", "SM", ["t_pwr_ant", "t_gain_max"]),
        ("nan", "FB", []),
    ],
)
def test_the_power_needed_follows_frequency_and_class(frequency, station_class, needed):
    without_power = changed(t_pwr_ant=None, t_pwr_dbw=None, t_gain_max=None)
    assert (
        missing(without_power | {"t_freq_assgn": frequency, "t_stn_cls": station_class}) == needed
    )


def test_a_target_is_named_by_its_code_or_by_all_its_elements():
    assert missing({"t_action": "SUPPRESS"}) == ["t_trg_adm_ref_id"]
    assert missing(changed(ELEMENTS, t_action="SUPPRESS", t_trg_zone_id=None)) == ["t_trg_zone_id"]


def test_hidden_values_are_neither_written_nor_judged():
    left_behind = CIRCLE | {"t_radius": "wide", "t_freq_carr": "x"} | SUPPRESS
    valid, found = Checker(HEAD).notice(left_behind)
    assert found == []
    assert valid == SUPPRESS | {"t_notice_type": "T14", "t_fragment": "NTFD_RR"}


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"t_emi_cls": "J3E"}, "carrier-missing"),
        ({"t_emi_cls": "J3E", "t_freq_carr": "166.266001"}, "carrier-far"),
        ({"t_emi_cls": "J3E", "t_freq_carr": "166.266"}, None),
        ({"t_op_hh_fr": "0600", "t_op_hh_to": "0600"}, "equal-hours"),
        ({"t_op_hh_fr": "2200", "t_op_hh_to": "0600"}, None),
        ({"t_lat": "+000000", "t_long": "+0000000"}, "zero-position"),
        ({"t_long": "1335200"}, "unsigned-coordinate"),
        ({"t_pwr_dbw": "14.001"}, "power-mismatch"),
        ({"t_pwr_dbw": "14"}, None),
        ({"coord_adm": "NZL\nAUS"}, "self-coordination"),
        ({"t_geo_type": "ZONE", "t_zone_id": "CORAL SEA"}, "unlisted-zone"),
        ({"t_remarks": "nan"}, "placeholder"),
    ],
)
def test_likely_mistakes_are_warnings(changes, code):
    assert [(v[0], v[2]) for v in verdicts(CIRCLE | changes)] == (
        [(code, "warning")] if code else []
    )


def test_both_sidebands_are_offered():
    [finding] = findings(changed(t_freq_assgn="7.5014", t_emi_cls="J3E", t_bdwidth_cde="2K80"))
    assert [offer.values["t_freq_carr"] for offer in finding.suggestions] == ["7.5", "7.5028"]
