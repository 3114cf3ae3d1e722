import pytest

from notices.t14 import spectrum
from notices.t14.lookup.verdict import judge

KENYA = {"t_geo_type": "ZONE", "t_zone_id": "KEN"}


def picture(frequency, place=KENYA, administration="KEN", **values):
    values = {"t_freq_assgn": frequency, "t_stn_cls": "FB"} | place | values
    return spectrum.picture(judge(values, administration).station)


def under_the_emission(drawn, rule):
    [lane] = [lane for lane in drawn.lanes if lane.rule == rule]
    [stretch] = [s for s in lane.stretches if s.left < 50 < s.left + s.width]
    return stretch


def test_primary_and_secondary_stand_apart():
    drawn = picture("436", t_stn_cls="LR")
    primary, secondary = (under_the_emission(drawn, rule) for rule in ("PRIMARY", "SECONDARY"))
    assert primary.is_own
    assert primary.label.startswith("radiolocation")
    assert not secondary.is_own
    assert "Earth exploration-satellite" in secondary.title
    assert "Earth exploration-satellite" not in primary.title


@pytest.mark.parametrize(("code", "megahertz"), [("16K0", 0.016), ("200K", 0.2), ("5M00", 5)])
def test_the_emission_is_to_scale(code, megahertz):
    drawn = picture("98.4", t_bdwidth_cde=code)
    span = float(drawn.high) - float(drawn.low)
    assert drawn.emission.width / 100 * span == pytest.approx(megahertz, rel=0.01)


def test_without_a_place_the_senders_country_is_drawn():
    assert under_the_emission(picture("98.4", {}), "PRIMARY").label == "broadcasting"


def test_without_any_country_regions_that_differ_are_not_drawn():
    assert not picture("98.4", {}, "").tables


def test_a_zone_in_two_regions_shows_both():
    drawn = picture("98.4", {"t_geo_type": "ZONE", "t_zone_id": "XAA"}, "")
    assert len([lane for lane in drawn.lanes if lane.rule == "PRIMARY"]) > 1


@pytest.mark.parametrize("frequency", ["0.0083", "100", "275000"])
def test_nothing_is_drawn_past_the_pictures_ends(frequency):
    drawn = picture(frequency, t_bdwidth_cde="1M00")
    stretches = [drawn.emission, *(s for lane in drawn.lanes for s in lane.stretches)]
    assert len(stretches) > 1
    assert all(s.left > -0.3 and s.left + s.width < 100.3 for s in stretches)
