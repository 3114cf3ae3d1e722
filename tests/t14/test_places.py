import random

import pytest
import shapely
from geographiclib.geodesic import Geodesic

from notices.t14 import limits, tables
from notices.t14.geo.drawing import rings_of
from notices.t14.geo.outlines import caps, outline
from notices.t14.geo.place import REGIONS, Circle, Presence, Zone, presence
from notices.t14.typed import understand
from tests.samples import CIRCLE, channel, findings, notice_file, report_on

IN, OUT = Presence.INSIDE, Presence.OUTSIDE


def at(latitude, longitude, **more):
    return CIRCLE | understand({"t_lat": f"{latitude:.4f}", "t_long": f"{longitude:.4f}"}) | more


@pytest.mark.parametrize(
    ("latitude", "longitude", "area", "region", "ge06", "maritime"),
    [
        (48.86, 2.35, "F", "1", IN, IN),
        (43.3, 5.36, "F", "1", IN, IN),
        (35.69, 51.39, "IRN", "3", IN, OUT),
        (29.5, 60.86, "IRN", "3", IN, OUT),
        (47.92, 106.92, "MNG", "1", OUT, OUT),
        (40.0, 116.4, "CHN", "3", OUT, OUT),
        (67.0, 169.0, "RUS", "1", IN, OUT),
        (67.0, 171.0, "RUS", "1", OUT, OUT),
        (66.5, -178.0, "RUS", "1", OUT, OUT),
        (66.5, 180.0, "RUS", "1", OUT, OUT),
        (64.84, -147.72, "ALS", "2", OUT, OUT),
        (4.92, -52.33, "GUF", "2", OUT, OUT),
        (-21.1, 55.5, "REU", "1", IN, OUT),
        (-19.7, 63.42, "ROD", "3", OUT, OUT),
        (-46.9, 37.75, "MRN", "1", OUT, OUT),
        (-17.65, -149.43, "OCE", "3", OUT, OUT),
        (21.45, -158.0, "HWA", "2", OUT, OUT),
        (-16.8, -179.98, "FJI", "3", OUT, OUT),
        (78.22, 15.65, "NOR", "1", IN, OUT),
        (1.35, 103.82, "SNG", "3", OUT, OUT),
        (-8.52, 179.2, "TUV", "3", OUT, OUT),
        (4.175, 73.51, "MLD", "3", OUT, OUT),
        (41.903, 12.453, "CVA", "1", IN, IN),
        (-39.5, 0, None, "1", IN, OUT),
        (-40.5, 0, None, "1", OUT, OUT),
        (30.5, -25, None, "1", IN, IN),
        (29.5, -25, None, "1", IN, OUT),
        (0, 59.5, None, "1", IN, OUT),
        (0, 60.5, None, "3", OUT, OUT),
        (-30, -19.5, None, "1", IN, OUT),
        (-30, -20.5, None, "2", OUT, OUT),
        (-30, -119.5, None, "2", OUT, OUT),
        (-30, -120.5, None, "3", OUT, OUT),
    ],
)
def test_where_a_centre_is(latitude, longitude, area, region, ge06, maritime):
    circle = Circle(latitude, longitude, 1)
    assert circle.area() == area
    assert [name for name in REGIONS if presence(circle, (name,)) is IN] == [region]
    assert (presence(circle, ("GE06",)), presence(circle, ("EMA",))) == (ge06, maritime)


def test_every_outline_lies_in_the_region_that_the_table_gives():
    for symbol in caps()[0]:
        point = max(
            shapely.get_parts(outline(symbol).shape), key=lambda p: p.area
        ).point_on_surface()
        regions = [name for name in REGIONS if outline(name).contains(point.y, point.x)]
        assert regions[0] in tables.by_symbol("areas")[symbol]["itu_region"], symbol


@pytest.mark.parametrize(
    ("longitude", "radius", "said"),
    [
        (169.0, "10", "error"),
        (169.9, "10", "uncertain"),
        (171.0, "100", "rim"),
        (171.0, "20", None),
    ],
)
def test_ge06_is_an_error_only_where_the_place_is_certain(longitude, radius, said):
    found = findings(at(67, longitude, t_freq_assgn="200", t_radius=radius), "RUS")
    found = [finding for finding in found if finding.code == "ge06"]
    assert [f.severity for f in found] == {"error": ["error"], None: []}.get(said, ["warning"])
    assert said in ("error", None) or said in found[0].message


def test_a_line_between_two_regions_that_both_count_leaves_no_doubt():
    on_line_a = Circle(0, 60, 1)
    assert presence(on_line_a, ("1",)) is Presence.UNCERTAIN
    assert presence(on_line_a, ("1", "3")) is IN


@pytest.mark.parametrize(
    ("administration", "wrong", "right"),
    [
        ("AUS", (23.7, 133.9), (-23.7, 133.9)),
        ("PRU", (-12.0, 77.0), (-12.0, -77.0)),
        ("ARG", (34.6, 58.4), (-34.6, -58.4)),
        ("SUI", (7.4, 46.9), (46.9, 7.4)),
    ],
)
def test_a_lost_sign_or_a_swap_is_offered_back(administration, wrong, right):
    [finding] = findings(at(*wrong), administration)
    assert finding.code == "outside-territory"
    assert at(*wrong) | finding.remedy == at(*right)


@pytest.mark.parametrize(
    ("administration", "latitude", "longitude"),
    [
        ("NOR", 56.55, 3.21),
        ("F", -17.53, -149.57),
        ("MCO", 43.73, 7.42),
        ("KIR", 1.87, -157.4),
        ("SUI", 47.6, 7.55),
        ("MHL", 7.09, 171.38),
        ("NRU", -0.53, 166.93),
    ],
)
def test_coasts_platforms_borders_and_far_islands_make_no_noise(
    administration, latitude, longitude
):
    assert findings(at(latitude, longitude), administration) == []


def test_the_administrations_that_a_circle_reaches():
    assert Circle(46.2, 6.14, 30).administrations_reached() == ["F", "SUI"]
    assert Circle(1.35, 103.82, 40).administrations_reached() == ["INS", "MLA", "SNG"]
    assert "TON" in Circle(-18, 179, 800).administrations_reached()
    assert len(Circle(0, 0, 20_000).administrations_reached()) == len(
        tables.rows("administrations")
    )


@pytest.mark.parametrize(
    "circle",
    [
        (-17, 179.9, 300),
        (78.2, 15.6, 1500),
        (90, 0, 100),
        (-90, 0, 100),
        (1.35, 103.82, 0.001),
        (1.35, 103.82, 12_000),
        (1.35, 103.82, 19_900),
    ],
)
def test_the_drawn_circle_holds_what_is_within_its_radius(circle):
    latitude, longitude, radius = circle
    drawn = shapely.MultiPolygon(
        [shapely.Polygon(rings[0], rings[1:]) for rings in rings_of(Circle(*circle))]
    )
    margin = min(radius / 20, 50)
    for azimuth in range(7, 360, 30):
        for distance, is_inside in ((radius - margin, True), (radius + margin, False)):
            end = Geodesic.WGS84.Direct(latitude, longitude, azimuth, distance * 1000)
            east = longitude + (end["lon2"] - longitude + 180) % 360 - 180
            assert drawn.contains(shapely.Point(end["lat2"], east)) == is_inside


def test_a_zone_across_the_date_line_is_drawn_in_one_piece():
    longitudes = [x for polygon in rings_of(Zone("FJI")) for _y, x in polygon[0]]
    assert max(longitudes) - min(longitudes) < 10


def test_answers_shared_by_a_cell_agree_with_measuring_each_point():
    chance = random.Random(14)
    for _point in range(1500):
        point = chance.uniform(-90, 90), chance.uniform(-180, 180)
        name, radius = chance.choice(["1", "3", "GE06", "EMA"]), 10 ** chance.uniform(0, 3.5)
        distance = outline(name).distance_km(*point)
        outside = Presence.RIM if distance <= radius else OUT
        measured = IN if outline(name).holds(*point) else outside
        assert presence(Circle(*point, radius), (name,)) is (
            measured if distance > 10 else Presence.UNCERTAIN
        )


def test_centres_far_from_home_are_all_counted_and_those_listed_say_where(monkeypatch):
    monkeypatch.setattr(limits, "FINDINGS_OF_A_KIND", 3)
    abroad = [channel(number, t_lat="-011700", t_long="+0364900") for number in range(5)]
    found = report_on(notice_file(*abroad)).findings
    assert found.totals["outside-territory", "t_long", "warning"] == 5
    assert ["Kenya" in f.message for f in found if f.code == "outside-territory"] == [True] * 3
