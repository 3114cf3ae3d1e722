"""A notice's circle or zone as rings of (latitude, longitude) that a flat map can draw."""

import math
from functools import lru_cache

import shapely
from geographiclib.geodesic import Geodesic
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from .outlines import outline
from .place import Circle, Place

Rings = list[list[list[tuple[float, float]]]]
"""Polygons, each an outer ring and its holes."""


@lru_cache(maxsize=512)
def rings_of(place: Place, corners: int = 360) -> Rings:
    shape = _disc(place, corners) if isinstance(place, Circle) else _zone(place.symbol)
    return [
        [[(round(y, 7), round(x, 7)) for x, y in ring.coords] for ring in shapely.get_rings(part)]
        for part in shapely.get_parts(shape)
        if not part.is_empty
    ]


def _disc(circle: Circle, corners: int) -> BaseGeometry:
    """The geodesic circle on WGS 84, within 180° of longitude on either side of its centre."""
    metres = circle.radius_km * 1000
    # At a pole every direction is south; a hair away from it, azimuths mean something.
    latitude = max(min(circle.latitude, 89.999999), -89.999999)
    north, south = (
        Geodesic.WGS84.Inverse(latitude, 0, pole, 0)["s12"] < metres for pole in (90, -90)
    )
    half = []
    for step in range(corners // 2 + 1):
        end = Geodesic.WGS84.Direct(latitude, 0, 360 * step / corners, metres)
        half.append((abs(end["lon2"]), end["lat2"]))
    if north:
        half = [(0, 90), (180, 90), *half]
    if south:
        half += [(180, -90), (0, -90)]
    ring = half + [(-x, y) for x, y in reversed(half)]
    shape = shapely.make_valid(shapely.Polygon(ring), method="structure", keep_collapsed=False)
    return translate(shape, circle.longitude)


def _zone(symbol: str) -> BaseGeometry:
    found = outline(symbol) if symbol.isalnum() and symbol not in ("1", "2", "3") else None
    if not found:
        return shapely.Polygon()
    parts = sorted(shapely.get_parts(found.shape), key=lambda part: -part.area)
    # Each island is drawn on the side of the date line where the main one is.
    middle = parts[0].centroid.x
    shape = shapely.union_all(
        [translate(part, 360 * round((middle - part.centroid.x) / 360)) for part in parts[:400]]
    )
    return shape.simplify(math.sqrt(parts[0].area) / 600)
