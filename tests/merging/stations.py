"""Stations at known places, measured by geographiclib alone."""

from geographiclib.geodesic import Geodesic

from notices.merging.rule import MergeRule
from notices.merging.typical import merge
from notices.t14.values.coordinate import LATITUDE, LONGITUDE, in_degrees
from tests.samples import HEAD, changed


def station(north, east, **changes):
    place = {
        "t_lat": LATITUDE.read(LATITUDE.interpret(f"{north:.6f}")),
        "t_long": LONGITUDE.read(LONGITUDE.interpret(f"{east:.6f}")),
    }
    return changed(**({"t_adm_ref_id": None, "t_radius": None} | place | changes))


def moved(north, east, bearing, km):
    end = Geodesic.WGS84.Direct(north, east, bearing, km * 1000)
    return end["lat2"], end["lon2"]


def scattered(random, centre, km, count):
    return [
        moved(*centre, random.uniform(0, 360), km * random.random() ** 0.5) for _ in range(count)
    ]


def km_between(one, other):
    degrees = [in_degrees(values[key]) for values in (one, other) for key in ("t_lat", "t_long")]
    return Geodesic.WGS84.Inverse(*degrees)["s12"] / 1000


def merged(rows, largest, head=HEAD, **more):
    return merge(rows, head, MergeRule.from_text(str(largest)), **more)
