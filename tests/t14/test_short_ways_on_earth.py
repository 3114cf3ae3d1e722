"""What is remembered of blocks and cells gives the same as measuring each point."""

import random

import pytest
import shapely

from notices.t14.geo.margins import MARGIN_KM
from notices.t14.geo.outlines import area_at, area_at_or_beside, caps, outline
from notices.t14.geo.place import Circle, Presence, presence

CORNERS = [(north, east) for north in (-90, -87.5, 2.5, 90) for east in (-180, 2.5, 177.5, 180)]


def points_around(shape, count):
    """From a few km to a few thousand off the boundary, and on the edges of blocks."""
    chance = random.Random(count)
    corners = shapely.get_coordinates(shape.shape).tolist()
    yield from CORNERS
    for east, north in chance.choices(corners, k=count):
        spread = chance.choice([0.1, 1, 5, 20])
        yield (
            max(-90, min(90, chance.gauss(north, spread))),
            (chance.gauss(east, spread) + 180) % 360 - 180,
        )


@pytest.mark.parametrize("area", ["1", "3", "GE06", "FJI", "RUS", "SUI"])
def test_a_circle_is_placed_as_by_its_own_distance(area):
    shape = outline(area)
    for point in points_around(shape, 300):
        distance, is_inside = shape.distance_km(*point), shape.holds(*point)
        block = shape.in_block(*point)
        assert block.nearest_km <= distance <= block.furthest_km
        least, most = shape._edge.roughly_km(*point)
        assert least <= distance <= most
        assert shape.contains(*point) == is_inside
        for radius in (5, 150, 900):
            if distance <= MARGIN_KM:
                expected = Presence.UNCERTAIN
            elif is_inside:
                expected = Presence.INSIDE
            else:
                expected = Presence.RIM if distance <= radius else Presence.OUTSIDE
            assert presence(Circle(*point, radius), (area,)) is expected


@pytest.mark.parametrize("area", ["GRC", "LSO", "FJI"])
def test_a_centre_is_in_the_area_that_holds_it(area):
    shape = outline(area)
    for point in points_around(shape, 60):
        holder = next((symbol for symbol in caps()[0] if outline(symbol).holds(*point)), None)
        assert area_at(*point) == holder
        if holder:
            assert area_at_or_beside(*point) == holder
        elif shape.distance_km(*point) < MARGIN_KM:
            assert area_at_or_beside(*point)
