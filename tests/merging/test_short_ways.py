"""What is remembered of whole degrees gives the same as placing each station."""

import random

from notices.merging.stations import _presences
from notices.t14.geo.place import Circle, Presence, presence
from notices.t14.values.coordinate import LATITUDE, LONGITUDE, in_degrees


def test_a_station_is_placed_as_by_its_own_centre():
    chance, areas, seen = random.Random(14), (("GE06",), ("EMA",)), set()
    places = [("+900000", "+1800000"), ("-900000", "-1800000"), ("-000001", "-0000001")]
    for _number in range(3000):
        north = LATITUDE.pack("+", chance.randrange(20 * 3600, 45 * 3600))
        places.append((north, LONGITUDE.pack("+", chance.randrange(55 * 3600, 70 * 3600))))
    for latitude, longitude in places:
        centre = Circle(in_degrees(latitude), in_degrees(longitude), 0)
        expected = tuple(presence(centre, own) for own in areas)
        assert _presences(areas, latitude, longitude) == expected
        seen.update(expected)
    assert seen == {Presence.OUTSIDE, Presence.UNCERTAIN, Presence.INSIDE}
