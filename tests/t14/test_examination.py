import pytest

from tests.samples import ELEMENTS, ZONE, changed, findings, verdicts

COAST = {"t_stn_cls": "FC", "t_emi_cls": "J3E", "t_bdwidth_cde": "2K80"}


def found(code, zone="AUS", **changes):
    own = [f for f in findings(changed(ZONE, t_zone_id=zone, **changes), zone) if f.code == code]
    assert all(finding.severity == "warning" for finding in own)
    return own


@pytest.mark.parametrize(
    ("frequency", "station_class", "emission", "warns"),
    [
        ("29.999", "FX", "F3E", True),
        ("27.8", "FX", "G3EJN", True),
        ("30", "FX", "F3E", False),
        ("27.8", "FB", "F3E", False),
        ("27.8", "FX", "F1B", False),
        (None, "FX", "F3E", False),
    ],
)
def test_prohibited_emission(frequency, station_class, emission, warns):
    values = {"t_freq_assgn": frequency, "t_stn_cls": station_class, "t_emi_cls": emission}
    assert bool(found("prohibited-emission", **values)) is warns


@pytest.mark.parametrize(
    ("frequency", "natures", "named"),
    [
        ("125.1", "CP", ["CP"]),
        ("125.1", "CO\nCR", ["CR"]),
        ("125.1", "CO", []),
        ("117.97", "CP", ["CP"]),
        ("117.967", "CP", []),
        ("300", "CP", []),
    ],
)
def test_public_correspondence(frequency, natures, named):
    values = {"t_freq_assgn": frequency, "t_stn_cls": "FD", "t_nat_srv": natures}
    assert [finding.value for finding in found("public-correspondence", **values)] == named


@pytest.mark.parametrize(
    ("changes", "warns"),
    [
        ({}, True),
        ({"t_stn_cls": "FP", "t_emi_cls": "J3EJN"}, True),
        ({"t_freq_assgn": "2.6486"}, True),
        ({"t_freq_assgn": "2.6514"}, False),
        ({"t_stn_cls": "FB"}, False),
        ({"t_emi_cls": "J2B"}, False),
        ({"t_freq_carr": None}, False),
        ({"t_freq_assgn": "28", "t_freq_carr": "28"}, False),
    ],
)
def test_carrier_offset(changes, warns):
    values = COAST | {"t_freq_assgn": "2.6515", "t_freq_carr": "2.65"} | changes
    assert bool(found("carrier-offset", **values)) is warns


def test_either_frequency_may_be_the_wrong_one_so_both_mends_are_offered():
    values = COAST | {"t_freq_assgn": "2.65", "t_freq_carr": "2.65"}
    [finding] = found("carrier-offset", **values)
    mends = [offer.values for offer in finding.suggestions]
    assert mends == [{"t_freq_carr": "2.6486"}, {"t_freq_assgn": "2.6514"}]


@pytest.mark.parametrize(
    ("frequency", "emission", "code", "warns"),
    [
        ("460", "F3E", "999H", True),
        ("460", "F3E", "1K00", False),
        ("460", "F3E", "300K", False),
        ("460", "A3EJN", "301K", True),
        ("460", "A1A", "100H", False),
        ("460", "W7W", "115M", False),
        ("460", "W7W", "116M", True),
        (None, "W7W", "116M", False),
    ],
)
def test_odd_bandwidth(frequency, emission, code, warns):
    values = {"t_freq_assgn": frequency, "t_emi_cls": emission, "t_bdwidth_cde": code}
    assert bool(found("odd-bandwidth", **values)) is warns


def test_a_notice_that_cannot_be_received_is_not_examined():
    in_ge06 = changed(ZONE, t_zone_id="KEN", t_freq_assgn="200", t_bdwidth_cde="16H0")
    assert verdicts(in_ge06, "KEN") == [("ge06", "t_freq_assgn", "error")]
    in_plan = changed(t_freq_assgn="9.0004", t_stn_cls="FX", t_nat_srv="CP")
    assert verdicts(in_plan) == [("planned-band", "t_stn_cls", "error")]


def test_a_doubtful_ge06_leaves_the_examination_on():
    assert found("not-allocated", "SSD", t_freq_assgn="200")


def test_ge06_sends_a_secondary_service_to_the_bureau():
    def asks(zone, frequency):
        return "ask the Bureau" in found_error(zone, frequency).message

    def found_error(zone, frequency):
        return findings(changed(ZONE, t_zone_id=zone, t_freq_assgn=frequency), zone)[0]

    assert asks("KEN", "225")
    assert not asks("F", "225")


def test_a_target_is_not_examined():
    assert verdicts(ELEMENTS | {"t_action": "SUPPRESS", "t_trg_freq_assgn": "104"}) == []
