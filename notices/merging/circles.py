"""Few circles around many sites, each as small as its sites allow."""

import math
from collections.abc import Collection, Iterator
from decimal import Decimal
from itertools import product
from typing import Generic, NamedTuple, TypeVar

from notices.t14.values.numbers import written

from . import plane
from .earth import Chart, Spot, Vector, at_most_km, distance_km, is_within, spot_below

T = TypeVar("T")
SMALLEST_KM = 1.0
_ROUNDING_KM = 0.03
"""Writing a centre to the second of arc moves it by up to 22 m."""
_FLAT_ENOUGH_KM = 400


class Circle(NamedTuple):
    """A station with its own radius, which may be 0, or the area of a typical station."""

    centre: Spot
    radius_km: float

    def holds(self, other: "Circle") -> bool:
        return is_within(self.centre, other.centre, self.radius_km - other.radius_km)

    @property
    def written_radius(self) -> str:
        return written(Decimal(round(self.radius_km * 1000)) / 1000)


class Cover(NamedTuple):
    circle: Circle
    sites: list[Circle]


def cover(sites: Collection[Circle], largest_km: float) -> Iterator[Cover]:
    """No two sites may be equal, and none wider than the largest radius.

    From south to north, the first site without a circle gets the one that holds most others.
    Sites that nearly fill a circle by themselves have the least choice, and so go before the rest.
    """
    leeways = {km: _leeway(km, largest_km) for km in {site.radius_km for site in sites}}
    ordered = sorted(sites, key=lambda site: (leeways[site.radius_km], site.centre.vector[2], site))
    waiting = _Waiting(ordered, leeways)
    for first in range(len(ordered)):
        if waiting.has(first):
            near = waiting.near(first)
            circle, chosen = _best_circle([ordered[number] for number in near], largest_km)
            waiting.remove([near[position] for position in chosen])
            yield Cover(circle, [ordered[near[position]] for position in chosen])


def around(sites: list[Circle], centre: Spot) -> Circle:
    """The smallest circle with this centre, to the metre."""
    bounds = [at_most_km(centre, site.centre) + site.radius_km for site in sites]
    reach = max(bounds)
    if reach > _FLAT_ENOUGH_KM:  # the bound is loose, so measure those that may be the furthest
        reach = 0.0
        for bound, site in sorted(zip(bounds, sites, strict=True), reverse=True):
            if bound <= reach:
                break
            reach = max(reach, distance_km(centre, site.centre) + site.radius_km)
    return Circle(centre, math.ceil(round(reach * 1000, 6)) / 1000)


def _leeway(radius_km: float, largest_km: float) -> float:
    """How far a site may be from its circle's centre, rounded up to one of a few steps."""
    leeway = largest_km
    while leeway / 4 >= max(largest_km - radius_km, _ROUNDING_KM):
        leeway /= 4
    return leeway


def _best_circle(near: list[Circle], largest_km: float) -> tuple[Circle, list[int]]:
    """A circle that holds the first site, and the positions of all that it is to stand for."""
    first = near[0]
    if len(near) > 1:
        chart = Chart(first.centre.vector)
        points = chart.flatten([site.centre.vector for site in near])
        radii = [site.radius_km for site in near]
        for chosen in _selections(points, radii, largest_km):
            disc = plane.enclosing([points[n] for n in chosen], [radii[n] for n in chosen])
            circle = _smallest([near[n] for n in chosen], chart.lift(disc.centre), disc.radius)
            if circle.radius_km <= largest_km:
                return _not_too_small(circle, largest_km), chosen
    chosen = [n for n, site in enumerate(near) if site.centre.vector == first.centre.vector]
    widest = Circle(first.centre, max(near[n].radius_km for n in chosen))
    return _not_too_small(widest, largest_km), chosen


def _selections(points: list[complex], radii: list[float], largest: float) -> Iterator[list[int]]:
    """Sites that may fit one circle, the most first."""
    east, north = [point.real for point in points], [point.imag for point in points]
    stretch = 1 + (largest / 4000) ** 2  # of the flat map, far from its centre
    may_fit = max(max(east) - min(east), max(north) - min(north)) <= 2 * largest * stretch
    if may_fit and plane.enclosing(points, radii).radius <= largest * stretch:
        yield list(range(len(points)))
    for limit in (largest * 0.9998 - _ROUNDING_KM, largest * 0.98 - _ROUNDING_KM, largest / 2):
        if limit >= radii[0]:
            centre = plane.fullest_centre(points, radii, radii[0], limit)
            reaches = (abs(point - centre) + r for point, r in zip(points, radii, strict=True))
            yield [n for n, reach in enumerate(reaches) if reach <= limit + 1e-6 or not n]
    yield [n for n, point in enumerate(points) if abs(point) + radii[n] <= radii[0] or not n]


def _smallest(sites: list[Circle], centre: Vector, radius_km: float) -> Circle:
    """`centre` is from a map drawn around one of the sites; a wide circle needs its own map."""
    radii = [site.radius_km for site in sites]
    for _again in range(6 if radius_km > _FLAT_ENOUGH_KM else 0):
        chart = Chart(centre)
        moved = plane.enclosing(chart.flatten([site.centre.vector for site in sites]), radii).centre
        centre = chart.lift(moved)
        if abs(moved) < _ROUNDING_KM:
            break
    return around(sites, spot_below(centre))


def _not_too_small(circle: Circle, largest_km: float) -> Circle:
    return Circle(circle.centre, max(circle.radius_km, min(SMALLEST_KM, largest_km)))


def _cube_of(vector: Vector, size: float) -> tuple[int, int, int]:
    return int(vector[0] // size), int(vector[1] // size), int(vector[2] // size)


def _cubes_around(vector: Vector, reach: float, size: float) -> Iterator[tuple[int, ...]]:
    return product(*[range(int((v - reach) // size), int((v + reach) // size) + 1) for v in vector])


class _Waiting:
    """The sites without a circle, by their leeway and the cube of space that they are in."""

    _CUBE_IN_LEEWAYS = 3

    def __init__(self, sites: list[Circle], leeways: dict[float, float]) -> None:
        self._vectors = [site.centre.vector for site in sites]
        self._leeways = [leeways[site.radius_km] for site in sites]
        self._cubes: dict[float, dict[tuple[int, ...], dict[int, Vector]]] = {
            leeway: {} for leeway in leeways.values()
        }
        self._homes = []
        for number, (vector, leeway) in enumerate(zip(self._vectors, self._leeways, strict=True)):
            cube = _cube_of(vector, self._CUBE_IN_LEEWAYS * leeway)
            home = self._cubes[leeway].setdefault(cube, {})
            home[number] = vector
            self._homes.append(home)

    def has(self, number: int) -> bool:
        return number in self._homes[number]

    def near(self, number: int) -> list[int]:
        """Those that may share its circle, in order. All before it have theirs, so it is first."""
        own, own_leeway, dist = self._vectors[number], self._leeways[number], math.dist
        found = []
        for leeway, cubes in self._cubes.items():
            if leeway < own_leeway:
                continue
            reach = own_leeway + leeway
            places = _cubes_around(own, reach, self._CUBE_IN_LEEWAYS * leeway)
            for cube in filter(None, map(cubes.get, places)):
                found += [other for other, vector in cube.items() if dist(own, vector) <= reach]
        return sorted(found)

    def remove(self, numbers: list[int]) -> None:
        for number in numbers:
            del self._homes[number][number]


class CircleIndex(Generic[T]):
    """Finds the circles that may reach a place, without looking at them all."""

    def __init__(self) -> None:
        self._by_size: dict[float, dict[tuple[int, ...], list[T]]] = {}

    def add(self, circle: Circle, thing: T) -> None:
        size = 4.0 ** math.ceil(math.log(max(circle.radius_km, 1) * 2, 4))
        cubes = self._by_size.setdefault(size, {})
        for cube in _cubes_around(circle.centre.vector, circle.radius_km, size):
            cubes.setdefault(cube, []).append(thing)

    def near(self, spot: Spot) -> list[T]:
        found: list[T] = []
        for size, cubes in self._by_size.items():
            found += cubes.get(_cube_of(spot.vector, size), ())
        return found
