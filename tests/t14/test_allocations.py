import random
from decimal import Decimal
from itertools import pairwise

import pytest

from notices.t14 import tables
from notices.t14.allocations import allocations_in, columns, nearest_band, services, where
from notices.t14.geo.place import REGIONS, Circle
from tests.samples import ZONE, changed, findings


def unallocated(zone, frequency, station_class="FB", administration=None, **changes):
    values = changed(ZONE, t_zone_id=zone, t_freq_assgn=frequency, t_stn_cls=station_class)
    found = findings(changed(values, **changes), administration or zone)
    return next((finding for finding in found if finding.code == "not-allocated"), None)


def topic(*notice, **changes):
    finding = unallocated(*notice, **changes)
    return finding and finding.topic


@pytest.mark.parametrize("region", REGIONS)
def test_the_packaged_table_has_no_gap_or_overlap(region):
    rows = [row for row in tables.rows("allocations") if row["region"] == region]
    bands = sorted({(Decimal(row["low_mhz"]), Decimal(row["high_mhz"])) for row in rows})
    assert (bands[0][0], bands[-1][1]) == (Decimal("0.0083"), 275_000)
    assert all(low < high for low, high in bands)
    assert all(below[1] == above[0] for below, above in pairwise(bands))


@pytest.mark.parametrize("region", REGIONS)
def test_the_short_way_through_the_packaged_table_gives_the_same_rows(region):
    short, long = columns.column(region), columns.replaced_column(region)
    assert short.edges == long.edges
    assert all(short.rows_of(band) == long.rows_of(band) for band in range(len(long.edges) - 1))


def test_every_service_can_be_translated():
    rows = tables.rows("allocations") + tables.rows("footnote_allocations")
    assert {row["service"] for row in rows} == set(services.NAMES)


def test_the_warning_says_what_the_band_is_for_and_where_to_turn():
    finding = unallocated("KEN", "98.4")
    assert (finding.severity, finding.field) == ("warning", "t_freq_assgn")
    for said in ("87.5–100 MHz", "Kenya (Region 1)", "broadcasting", "5.190", "75.2–87.5 MHz"):
        assert said in finding.message


@pytest.mark.parametrize(
    ("frequency", "band"),
    [
        ("87.492", None),
        ("87.492001", "87.5-100"),
        ("87.5", "87.5-100"),
        ("99.999", "87.5-100"),
        ("100.001", "100-108"),
        ("146.007999", "144-146"),
        ("146.008", None),
    ],
)
def test_the_whole_bandwidth_counts_on_both_sides_of_an_edge(frequency, band):
    assert topic("F", frequency) == band


def test_an_edge_that_reaches_in_is_named_as_that():
    assert "Only the edge" in unallocated("F", "146.005").message
    assert "Only the edge" not in unallocated("F", "145").message


def test_without_a_bandwidth_a_frequency_on_the_edge_is_in_the_band():
    assert topic("F", "146", t_bdwidth_cde=None) == "144-146"


def test_an_emission_past_either_end_of_the_table_is_not_allocated():
    assert topic("F", "0.0083", "SM", t_bdwidth_cde="100H") == "0-0.0083"
    assert "outside the Table" in unallocated("F", "275000", "FX").message


@pytest.mark.parametrize(
    ("zone", "frequency", "band"),
    [
        ("F", "147", None),
        ("B", "147", "146-148"),
        ("AUS", "147", None),
        ("MNG", "221", "174-223"),
        ("B", "221", None),
        ("B", "82", None),
        ("B", "95", "88-100"),
        ("AUS", "95", None),
        ("AUS", "104", "100-108"),
    ],
)
def test_the_warning_follows_the_region(zone, frequency, band):
    assert topic(zone, frequency) == band


def test_an_additional_allocation_adds_to_the_table_in_its_countries():
    assert (topic("CAN", "600"), topic("PRG", "600")) == (None, "512-608")
    [band] = allocations_in(Decimal(600), Decimal(601), "2", "CAN")
    assert {(own.name, own.footnote) for own in band.services} >= {
        ("broadcasting", ""),
        ("mobile", "5.297"),
    }


def test_an_alternative_allocation_gives_and_takes_away():
    assert (topic("EGY", "7.02", "FX"), topic("F", "7.02", "FX")) == (None, "7-7.1")
    assert topic("EGY", "7.07", "FX") == "7.05-7.1"
    assert (topic("ALB", "80"), topic("ALB", "84"), topic("F", "84")) == (None, "81-87.5", None)


def test_a_different_category_changes_only_what_it_names():
    def categories(area, station_class):
        [band] = allocations_in(Decimal(425), Decimal(426), "1", area)
        return [service.is_primary for service in band.services_for(station_class)]

    assert (categories("F", "LR"), categories("G", "LR")) == ([False], [True])
    assert categories("G", "FX") == [True]


@pytest.mark.parametrize(
    ("station_class", "inside", "outside"),
    [
        ("FX", "9.2", "125"),
        ("FL", "460", "125"),
        ("FB", "460", "9.2"),
        ("FC", "157.25", "9.2"),
        ("FP", "157.25", "125"),
        ("OE", "157.25", "125"),
        ("FA", "125", "425"),
        ("FD", "125", "425"),
        ("FG", "300", "125"),
        ("RN", "3000", "330"),
        ("AL", "330", "5500"),
        ("NL", "5500", "330"),
        ("LR", "3200", "330"),
        ("SM", "404", "460"),
        ("SS", "20", "460"),
    ],
)
def test_each_class_of_station(station_class, inside, outside):
    narrow = {"t_bdwidth_cde": "2K00"}
    assert topic("AUS", inside, station_class, **narrow) is None
    assert topic("AUS", outside, station_class, **narrow)


@pytest.mark.parametrize(
    ("name", "qualifier", "classes"),
    [
        ("mobile", "", "FA FB FC FD FG FL FP OE"),
        ("mobile", "except aeronautical mobile", "FB FC FL FP OE"),
        ("mobile", "except aeronautical mobile (R)", "FA FB FC FG FL FP OE"),
        ("mobile", "except land mobile", "FA FC FD FG FL FP OE"),
        ("aeronautical mobile", "(R)", "FA FD"),
        ("aeronautical mobile", "(OR)", "FA FG"),
        ("radionavigation", "", "AL NL RN"),
        ("maritime radionavigation", "(radiobeacons)", "NL"),
        ("mobile-satellite", "", ""),
    ],
)
def test_which_classes_a_service_covers(name, qualifier, classes):
    service = services.Service(name, qualifier, True, "", True)
    covered = [own for own in tables.by_symbol("station_classes") if services.covers(service, own)]
    assert covered == classes.split()


def test_a_footnote_is_not_extended_to_a_country_s_other_areas_but_is_pointed_out():
    assert unallocated("USA", "600") is None
    assert "extends" in unallocated("ALS", "600", administration="USA").message
    assert "extends" not in unallocated("ALS", "104", administration="USA").message


def test_an_uncertain_region_is_said_to_be_so():
    assert "uncertain" in unallocated("ATA", "147", administration="AUS").message


def test_without_a_place_only_what_holds_in_every_region_is_said():
    assert topic("B", "147", t_zone_id=None) is None
    assert topic("B", "104", t_zone_id=None) == "100-108"


@pytest.mark.parametrize(
    ("place", "administration", "expected"),
    [
        (Circle(-1.28, 36.82, 3000), "KEN", (("1",), "KEN")),
        (Circle(-1.28, 36.82, 10), "F", (("1",), "KEN")),
        (Circle(-4.5, 41, 10), "KEN", (("1",), "KEN")),
        (Circle(48.98, -110, 10), "CAN", (("2",), "CAN")),
        (Circle(64, -150, 10), "USA", (("2",), "ALS")),
        (Circle(20, -150, 10), "F", (("2",), None)),
        (None, "AUS", (("3",), "AUS")),
        (None, None, (REGIONS, None)),
    ],
)
def test_whose_footnotes_hold(place, administration, expected):
    assert where(place, administration) == expected


def test_the_nearest_band_is_the_one_that_a_search_of_the_whole_table_finds():
    chance = random.Random(5)
    for station_class in tables.by_symbol("station_classes"):
        for region, area in (("1", "ARM"), ("2", "USA"), ("3", None)):
            runs = []
            for own in allocations_in(Decimal(0), Decimal(10**6), region, area):
                if own.services_for(station_class):
                    low = runs.pop()[0] if runs and runs[-1][1] == own.low else own.low
                    runs.append((low, own.high))
            for _ in range(20):
                at = Decimal(10 ** chance.uniform(-2.2, 5.5))
                found = nearest_band(at, station_class, region, area)
                assert (found.low, found.high) == min(
                    runs, key=lambda run, at=at: max(run[0] - at, at - run[1])
                )
