"""Distances on WGS 84, taken in space, where the date line and the poles are nothing special."""

import math
from functools import lru_cache
from typing import NamedTuple

from geographiclib.geodesic import Geodesic

from notices.t14.values.coordinate import LATITUDE, LONGITUDE, in_degrees

Vector = tuple[float, float, float]
"""In km from the Earth's centre."""

_EQUATOR_KM = 6378.137
_SQUASH = (1 - 1 / 298.257223563) ** 2
_TIGHTEST_KM, _MEAN_KM, _FLATTEST_KM = 6335.4, 6371.0, 6399.6
"""The ellipsoid's radii of curvature. A path over it is no longer than an arc of the tightest
radius over the same chord, and no shorter than one of the flattest."""
_BOUND_IS_TIGHT_KM = 600
"""Up to this chord, the longer arc is at most 5 m too long."""


class Spot(NamedTuple):
    """A place as a notice writes it, to the second of arc."""

    latitude: str
    longitude: str
    vector: Vector

    @property
    def degrees(self) -> tuple[float, float]:
        return in_degrees(self.latitude), in_degrees(self.longitude)


def spot_at(latitude: str, longitude: str) -> Spot:
    north, east = math.radians(in_degrees(latitude)), math.radians(in_degrees(longitude))
    up = math.sin(north)
    normal = _EQUATOR_KM / math.sqrt(1 - (1 - _SQUASH) * up * up)
    across = normal * math.cos(north)
    vector = across * math.cos(east), across * math.sin(east), normal * _SQUASH * up
    return Spot(latitude, longitude, vector)


def spot_below(vector: Vector) -> Spot:
    """The nearest place that a notice can write, in the direction of any vector."""
    x, y, z = vector
    north = math.degrees(math.atan2(z, _SQUASH * math.hypot(x, y)))
    east = math.degrees(math.atan2(y, x))
    return spot_at(
        LATITUDE.read(LATITUDE.pack("-" if north < 0 else "+", round(abs(north) * 3600))),
        LONGITUDE.read(LONGITUDE.pack("-" if east < 0 else "+", round(abs(east) * 3600))),
    )


def distance_km(one: Spot, other: Spot) -> float:
    """Never less than the true distance, and at most 5 m more."""
    chord = math.dist(one.vector, other.vector)
    return _arc(chord, _TIGHTEST_KM) if chord < _BOUND_IS_TIGHT_KM else _geodesic_km(one, other)


def at_most_km(one: Spot, other: Spot) -> float:
    """A quick bound on `distance_km`."""
    chord = math.dist(one.vector, other.vector)
    return _arc(chord, _TIGHTEST_KM) if chord < 2 * _TIGHTEST_KM - 100 else math.inf


def is_within(one: Spot, other: Spot, km: float) -> bool:
    km += 1e-9  # for the rounding in sums of radii
    if at_most_km(one, other) <= km:
        return True
    return _arc(math.dist(one.vector, other.vector), _FLATTEST_KM) <= km and (
        _geodesic_km(one, other) <= km
    )


def _arc(chord: float, radius: float) -> float:
    return 2 * radius * math.asin(min(chord / (2 * radius), 1))


@lru_cache(maxsize=4096)
def _geodesic_km(one: Spot, other: Spot) -> float:
    line = Geodesic.WGS84.Inverse(*one.degrees, *other.degrees, Geodesic.DISTANCE)
    return float(line["s12"]) / 1000


class Chart:
    """A flat map that keeps distances and directions from its centre, to about 1 in 10 000."""

    def __init__(self, centre: Vector) -> None:
        x, y, z = centre
        scale = _EQUATOR_KM / math.sqrt(x * x + y * y + z * z / _SQUASH)
        self.centre = x * scale, y * scale, z * scale
        north, east = math.atan2(z, _SQUASH * math.hypot(x, y)), math.atan2(y, x)
        sin_north, cos_north = math.sin(north), math.cos(north)
        sin_east, cos_east = math.sin(east), math.cos(east)
        self._east = -sin_east, cos_east, 0.0
        self._north = -sin_north * cos_east, -sin_north * sin_east, cos_north
        self._up = cos_north * cos_east, cos_north * sin_east, sin_north

    def flatten(self, vectors: list[Vector]) -> list[complex]:
        """East is real and north is imaginary, in km."""
        centre_x, centre_y, centre_z = self.centre
        east_x, east_y, _east_z = self._east
        north_x, north_y, north_z = self._north
        points = []
        for vector in vectors:
            x, y, z = vector[0] - centre_x, vector[1] - centre_y, vector[2] - centre_z
            level = complex(x * east_x + y * east_y, x * north_x + y * north_y + z * north_z)
            sine = math.hypot(x, y, z) / (2 * _MEAN_KM)
            arc = 2 * _MEAN_KM * math.asin(sine if sine < 1 else 1)
            points.append(level * (arc / abs(level)) if level else complex(arc))
        return points

    def lift(self, point: complex) -> Vector:
        if not point:
            return self.centre
        angle = abs(point) / _MEAN_KM
        level = point / abs(point) * _MEAN_KM * math.sin(angle)
        drop = _MEAN_KM * (1 - math.cos(angle))
        x, y, z = (
            centre + level.real * east + level.imag * north - drop * up
            for centre, east, north, up in zip(
                self.centre, self._east, self._north, self._up, strict=True
            )
        )
        return x, y, z
