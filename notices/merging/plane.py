"""Discs on a flat map, whose points are complex numbers."""

import cmath
import math
from itertools import combinations
from typing import NamedTuple

_SLACK = 1e-7
_MOST_STEPS = 50


class Disc(NamedTuple):
    centre: complex
    radius: float


def enclosing(points: list[complex], radii: list[float]) -> Disc:
    """The smallest disc around discs.

    At most three of them decide it. The one that sticks out furthest joins these, until none does.
    """
    deciding = [Disc(points[0], radii[0])]
    around = deciding[0]
    for _step in range(_MOST_STEPS):
        centre = around.centre
        reaches = [
            abs(point - centre) + radius for point, radius in zip(points, radii, strict=True)
        ]
        furthest = max(reaches)
        if furthest <= around.radius + _SLACK:
            break
        position = reaches.index(furthest)
        found = _with(deciding, Disc(points[position], radii[position]))
        if not found:
            break
        around, deciding = found
    return Disc(centre, furthest)


def fullest_centre(
    points: list[complex], radii: list[float], own: float, largest: float
) -> complex:
    """Of the discs of the largest radius that just hold one of radius `own` at the origin, the
    centre of the one that holds most of the others."""
    arm = largest - own
    turns: list[tuple[float, int]] = []
    for point, radius in zip(points, radii, strict=True):
        distance = abs(point)
        if not distance or not arm:
            continue
        cosine = (arm * arm + distance * distance - (largest - radius) ** 2) / (2 * arm * distance)
        if -1 < cosine <= 1:
            half = math.acos(cosine)
            start = (cmath.phase(point) - half) % math.tau
            turns += ((start, -1), ((start + 2 * half) % math.tau, 1))
    if not turns:
        return 0j
    # Counted from any start, the most is at the same angle.
    turns.sort()
    held, most, best = 0, -len(turns), 0
    for position, (_angle, leaves) in enumerate(turns):
        held -= leaves
        if leaves < 0 and held > most:
            most, best = held, position
    start, end = turns[best][0], turns[(best + 1) % len(turns)][0]
    return cmath.rect(arm, start + (end - start) % math.tau / 2)


def _with(deciding: list[Disc], new: Disc) -> tuple[Disc, list[Disc]] | None:
    if _holds(new, deciding):
        return new, [new]
    for old in deciding:
        if _holds(around := _around_two(old, new), deciding):
            return around, [old, new]
    best = None
    for one, other in combinations(deciding, 2):
        touching = _around_three(one, other, new)
        if (
            touching
            and _holds(touching, deciding)
            and (not best or touching.radius < best[0].radius)
        ):
            best = touching, [one, other, new]
    return best


def _holds(around: Disc, discs: list[Disc]) -> bool:
    centre, limit = around.centre, around.radius + _SLACK
    return all(abs(point - centre) + radius <= limit for point, radius in discs)


def _around_two(one: Disc, other: Disc) -> Disc:
    span = other.centre - one.centre
    if abs(span) <= abs(one.radius - other.radius):
        return one if one.radius > other.radius else other
    radius = (abs(span) + one.radius + other.radius) / 2
    return Disc(one.centre + span / abs(span) * (radius - one.radius), radius)


def _around_three(first: Disc, second: Disc, third: Disc) -> Disc | None:
    """The disc that all three touch from inside.

    With the first at the origin and shrunk to a point, the centre is linear in the radius, and
    its length is that radius: a quadratic equation.
    """
    b, c = second.centre - first.centre, third.centre - first.centre
    b_radius, c_radius = second.radius - first.radius, third.radius - first.radius
    area = b.real * c.imag - b.imag * c.real
    if abs(area) < 1e-12:
        return None

    def solve(along_b: float, along_c: float) -> complex:
        return 1j * (b * along_c - c * along_b) / area

    fixed = solve((abs(b) ** 2 - b_radius**2) / 2, (abs(c) ** 2 - c_radius**2) / 2)
    moving = solve(b_radius, c_radius)
    square, half_linear = 1 - abs(moving) ** 2, (fixed * moving.conjugate()).real
    discriminant = half_linear**2 + square * abs(fixed) ** 2
    if discriminant < 0 or math.sqrt(discriminant) - half_linear <= 0:
        return None
    radius = abs(fixed) ** 2 / (math.sqrt(discriminant) - half_linear)
    return Disc(first.centre + fixed + moving * radius, first.radius + radius)
