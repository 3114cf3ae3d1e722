"""Many like stations become few typical ones."""

from random import Random

import pytest

from notices.merging import numbering
from notices.merging.rule import MergeRule
from notices.t14.document import Origin
from notices.t14.set_aside import with_reasons
from tests.samples import SUPPRESS, ZONE

from .stations import km_between, merged, moved, scattered, station

PLACES = [(-25, 133), (-17, 179.95), (89.7, 10), (0, 0), (64, -150)]


@pytest.mark.parametrize("largest", [0.01, 0.5, 3, 50, 300, 2500, 20000])
@pytest.mark.parametrize("centre", PLACES)
def test_every_station_is_inside_and_no_order_matters(centre, largest):
    random = Random(f"{centre}{largest}")
    radii = [None, None, f"{max(largest / 7, 0.001):.3f}", f"{max(largest / 2, 0.001):.3f}"]
    places = scattered(random, centre, min(largest * 4, 19000), 60)
    rows = [station(*place, t_radius=random.choice(radii)) for place in places]
    typicals = merged(rows, largest)
    assert sorted(n for typical in typicals for n in typical.members) == list(range(len(rows)))
    assert len(typicals) < len(rows) * 0.8
    for typical in typicals:
        radius = float(typical.values["t_radius"])
        assert min(1, largest) <= radius <= largest
        for row in map(rows.__getitem__, typical.members):
            assert km_between(typical.values, row) + float(row.get("t_radius", 0)) <= radius + 1e-9
    random.shuffle(rows)
    assert [t.values for t in merged(rows, largest)] == [t.values for t in typicals]


@pytest.mark.parametrize("largest", [5, 50, 300, 1500])
@pytest.mark.parametrize("seed", range(8))
def test_clusters_far_apart_give_one_small_circle_each(seed, largest):
    random = Random(seed)
    rows, radii = [], []
    for number in range(3):
        centre = moved(*PLACES[seed % len(PLACES)], 80, number * largest * 5)
        radii.append(largest * random.choice([0.3, 0.7, 0.99]))
        turn = random.uniform(0, 360)
        rim = [moved(*centre, turn + step * 120, radii[-1]) for step in range(3)]
        rows += [station(*place) for place in rim + scattered(random, centre, radii[-1], 20)]
    typicals = sorted(merged(rows, largest), key=lambda typical: typical.members)
    assert [float(t.values["t_radius"]) for t in typicals] == pytest.approx(radii, rel=0.03)


def test_a_crowded_country_takes_few_circles():
    """Discs of 100 km cannot cover one of 600 km with fewer than about 50."""
    rows = [station(*place) for place in scattered(Random(1), (-25, 133), 600, 3000)]
    assert len(merged(rows, 100)) <= 62


@pytest.mark.parametrize("seed", range(5))
def test_rows_as_wide_as_the_largest_circle_take_in_the_narrow_ones(seed):
    random = Random(seed)
    wide = [station(*place, t_radius="30") for place in scattered(random, (-25, 133), 5, 20)]
    narrow = [station(*place) for place in scattered(random, (-25, 133), 24, 40)]
    typicals = merged(wide + narrow, 30)
    assert sorted(t.values["t_lat"] for t in typicals) == sorted(row["t_lat"] for row in wide)


def test_no_circle_gets_the_centre_of_a_row_that_is_too_wide():
    """The two would be one assignment."""
    rows = [station(-25, 133), station(-25.1, 133), station(-25.05, 133, t_radius="60")]
    assert [t.values for t in merged(rows, 50)] == [rows[2]]


def test_what_the_typical_station_takes():
    shared = {"t_remarks": "North", "t_adm_ref_id": "L-1"}
    rows = [
        station(-25, 133, t_pwr_dbw="9.5", t_gain_max="12", t_op_agcy="002", **shared),
        station(-25.1, 133, t_pwr_dbw="13", t_nat_srv="CO", t_d_adm_ntc="2025-01-01", **shared),
        station(-25, 133, t_pwr_dbw="-1", t_d_inuse="2020-02-02", t_op_agcy="001", **shared),
    ]
    [typical] = merged(rows, 50)
    assert (typical.highest_power, typical.earliest_date) == (1, 2)
    assert typical.values == station(
        -25.05,
        133,
        t_radius="5.539",
        t_gain_max="12",
        t_d_inuse="2020-02-02",
        t_nat_srv="CO\nCV",
        t_op_agcy="001\n002",
        **shared,
    )


@pytest.mark.parametrize(
    "other",
    [
        {"t_freq_assgn": "166.275"},
        {"t_freq_carr": "166.249"},
        {"t_stn_cls": "FX"},
        {"t_emi_cls": "G3E"},
        {"t_bdwidth_cde": "11K0"},
        {"t_op_hh_to": "1800"},
        {"t_pwr_xyz": "Z"},
        {"t_addr_code": "B"},
        {"coord_adm": "NZL"},
        {"t_pwr_dbw": "loud"},
        {"t_d_inuse": "2099-01-01"},
        {"t_nat_srv": None},
        {"t_radius": "60"},
    ],
)
def test_rows_that_differ_are_faulty_or_too_wide_stay_apart(other):
    assert len(merged([station(-25, 133), station(-25.01, 133, **other)], 50)) == 2


def test_only_adds_are_merged_and_zones_stay_zones():
    typicals = merged([station(-25, 133), ZONE, SUPPRESS, ZONE | {"t_pwr_dbw": "14"}], 50)
    assert [(t.members, t.is_merged) for t in typicals] == [
        ([2], False),
        ([0], True),
        ([1, 3], True),
    ]


@pytest.mark.parametrize("origin", list(Origin)[1:])
def test_a_station_that_ge06_bars_does_not_hide_in_a_circle(origin):
    pakistan, iran = [(27, 65), (28, 65.5), (27.5, 66)], (27.5, 61.5)
    rows = [station(*place, t_freq_assgn="200") for place in [*pakistan, iran]]
    typicals = merged(rows, 500, {"t_adm": "PAK"}, origin_of=lambda number: origin)
    assert [(t.members, t.is_merged) for t in typicals] == [([0, 1, 2], True), ([3], False)]


def test_a_reason_for_one_place_excuses_no_other_station():
    barred = station(27.5, 61.5, t_freq_assgn="200", t_radius="1")
    excused = with_reasons(barred, {"ge06": "Agreed with the Bureau"})
    rows = [excused, excused | {"t_lat": "+274000"}]
    typicals = merged(rows, 500, {"t_adm": "PAK"})
    assert [(t.members, t.is_merged) for t in typicals] == [([0], True), ([1], False)]


def test_zones_are_the_areas_of_the_stations_and_the_sea_gets_a_warning():
    rows = [station(-25, 133), station(-30, 150), station(-35, 130), station(-29.03, 167.95)]
    mainland, norfolk = merged(rows, "zone")
    assert (mainland.values["t_zone_id"], norfolk.values["t_zone_id"]) == ("AUS", "NFK")
    assert "t_lat" not in mainland.values
    assert [finding.code for finding in mainland.findings] == ["doubtful-zone"]


def test_a_code_on_the_rows_of_two_notices_serves_neither():
    rows = [station(-25, east, t_adm_ref_id="L-1") for east in (120, 140)]
    assert [t.values.get("t_adm_ref_id") for t in merged(rows, 50)] == [None, None]


def test_numbering_passes_over_codes_that_are_taken():
    notices = [station(-25, 133), station(-25, 134, t_adm_ref_id="M-002"), station(-25, 135)]
    assert numbering.number([*notices, dict(SUPPRESS)], "M-", {"m001"}) == 2
    assert [values["t_adm_ref_id"] for values in notices] == ["M-003", "M-002", "M-004"]
    with pytest.raises(ValueError, match="Choose another start"):
        numbering.number([station(-25, 133)], "A" * 18)


@pytest.mark.parametrize("text", ["", "far", "0", "-5", "20001", "nan", "inf", "1.23456"])
def test_a_radius_that_is_none_is_refused(text):
    with pytest.raises(ValueError, match="no radius to merge by"):
        MergeRule.from_text(text)
