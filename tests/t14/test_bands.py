import pytest

from notices.t14 import set_aside
from tests.samples import ELEMENTS, ZONE, changed, findings, verdicts

HF = {"t_stn_cls": "FX", "t_bdwidth_cde": "2K00"}


def in_zone(symbol, frequency, administration=None, **changes):
    values = changed(ZONE, t_zone_id=symbol, t_freq_assgn=frequency, **changes)
    found = verdicts(values, administration or symbol)
    # The allocations are tested apart, and many of these bands are not a base station's.
    return {code: severity for code, _key, severity in found if code != "not-allocated"}


@pytest.mark.parametrize(
    ("zone", "frequency", "severity"),
    [
        ("F", "173.992", None),
        ("F", "173.992001", "warning"),
        ("F", "174", "error"),
        ("F", "230.007999", "warning"),
        ("F", "230.008", None),
        ("F", "172", None),
        ("MRC", "172", "error"),
        ("IRN", "200", "error"),
        ("MNG", "200", None),
        ("AUS", "200", None),
        ("SSD", "200", "warning"),
    ],
)
def test_ge06(zone, frequency, severity):
    assert in_zone(zone, frequency).get("ge06") == severity


def test_a_finding_names_provision_band_place_and_remedy():
    [finding] = findings(changed(ZONE, t_zone_id="F", t_freq_assgn="200"), "F")
    assert all(
        part in finding.message
        for part in ("GE06 Agreement", "174–230 MHz", "planning area", "G14")
    )


@pytest.mark.parametrize(
    ("zone", "frequency", "changes", "severity"),
    [
        ("AUS", "4.35", HF, None),
        ("AUS", "4.350001", HF, "error"),
        ("AUS", "4.438999", HF, "error"),
        ("AUS", "4.439", HF, None),
        ("AUS", "4.4", HF | {"t_stn_cls": "FP"}, None),
        ("B", "5.46", HF, "error"),
        ("AUS", "5.46", HF, None),
        ("F", "1.7", HF, "error"),
        ("LUX", "1.7", HF, "warning"),
        ("I", "0.3", HF, "error"),
        ("KEN", "0.3", HF, None),
        ("EGY", "0.3", HF, "warning"),
    ],
)
def test_planned_bands(zone, frequency, changes, severity):
    assert in_zone(zone, frequency, **changes).get("planned-band") == severity


@pytest.mark.parametrize(
    ("zone", "frequency", "severity"),
    [
        ("AUS", "449.992", "error"),
        ("AUS", "450", "warning"),
        ("AUS", "450.008", None),
        ("AUS", "1885", None),
        ("B", "3350", None),
        ("KEN", "3350", "warning"),
        ("AUS", "10200", "warning"),
    ],
)
def test_imt(zone, frequency, severity):
    assert in_zone(zone, frequency, t_nat_srv="CV\nIM").get("not-imt-band") == severity


@pytest.mark.parametrize(
    ("zone", "frequency", "changes", "codes"),
    [
        ("AUS", "2199.992", {}, []),
        ("AUS", "2199.993", {}, ["shared-with-space"]),
        ("KEN", "11000", {}, ["shared-with-space"]),
        ("AUS", "11000", {}, []),
        ("B", "432", {}, ["needs-agreement"]),
        ("B", "432", {"t_stn_cls": "LR"}, []),
        ("AUS", "1470", {}, []),
        ("AUS", "1470", {"t_nat_srv": "IM"}, ["needs-agreement"]),
        ("AUS", "156.8", {"t_stn_cls": "FC"}, ["common-frequency"]),
        ("AUS", "156.8", {}, []),
        (
            "AUS",
            "2.1834",
            {"t_stn_cls": "FC", "t_emi_cls": "J3E", "t_freq_carr": "2.182"},
            ["common-frequency"],
        ),
        ("AUS", "400", {"t_pwr_ant": None, "t_pwr_dbw": "47.85"}, []),
        ("AUS", "400", {"t_pwr_ant": None, "t_pwr_dbw": "47.851"}, ["high-power"]),
        ("AUS", "400", {"t_pwr_ant": None, "t_pwr_dbw": "35", "t_emi_cls": "G7W"}, ["high-power"]),
        ("AUS", "99", {"t_pwr_ant": None, "t_pwr_dbw": "60"}, []),
    ],
)
def test_provisions_that_may_call_for_individual_notices(zone, frequency, changes, codes):
    assert in_zone(zone, frequency, **changes) == dict.fromkeys(codes, "warning")


@pytest.mark.parametrize(
    ("in_use", "frequency", "expected"),
    [
        ("2026-06-02", "166.25", {}),
        ("2026-06-03", "166.25", {"early": "warning"}),
        ("2029-03-02", "166.25", {"early": "warning"}),
        ("2029-03-03", "166.25", {"too-early": "error"}),
        ("2031-03-02", "38500", {"early": "warning"}),
        ("2031-03-03", "38500", {"too-early": "error"}),
    ],
)
def test_how_early_a_notice_may_arrive(in_use, frequency, expected):
    assert in_zone("AUS", frequency, t_d_inuse=in_use, t_stn_cls="FX") == expected


def test_the_date_of_sending_counts_in_place_of_today():
    assert verdicts(changed(t_d_inuse="2030-01-01"), t_d_sent="2029-12-01") == []


def test_a_target_is_not_judged_by_its_band():
    target = {"t_trg_geo_type": "ZONE", "t_trg_zone_id": "F", "t_trg_freq_assgn": "200"}
    assert verdicts(ELEMENTS | target | {"t_action": "SUPPRESS"}, "F") == []


@pytest.mark.parametrize(
    ("change", "severity"),
    [
        ({}, "warning"),
        ({"t_remarks": "x"}, "warning"),
        ({"t_freq_assgn": "201"}, "error"),
        ({"t_stn_cls": "FX"}, "error"),
        ({"t_zone_id": "D"}, "error"),
    ],
)
def test_a_reason_holds_until_frequency_class_or_place_changes(change, severity):
    values = set_aside.with_reasons(
        changed(ZONE, t_zone_id="F", t_freq_assgn="200"), {"ge06": "Agreed"}
    )
    assert verdicts(values | change, "F") == [("ge06", "t_freq_assgn", severity)]


def test_no_other_error_can_be_set_aside():
    values = set_aside.with_reasons(changed(t_radius=None), {"missing": "Never mind"})
    assert verdicts(values) == [("missing", "t_radius", "error")]
