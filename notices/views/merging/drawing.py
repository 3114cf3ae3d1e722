"""Typical stations and the stations in them, in the form that map.js takes."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from django.utils.translation import ngettext

from notices.t14.findings import Values
from notices.t14.geo.place import Circle, place_of
from notices.t14.limits import spaced

_MOST_DOTS = 1500


def drawing_of(notices: Iterable[Values], stations: Iterable[Values]) -> dict[str, Any]:
    """Both are valid values."""
    from notices.t14.geo.drawing import rings_of

    areas = dict.fromkeys(place for place in map(place_of, notices) if place)
    shapes: list[dict[str, Any]] = [
        {"rings": rings_of(area)}
        for area in areas
        if not isinstance(area, Circle) or area.radius_km
    ]
    centres = Counter(
        (place.latitude, place.longitude)
        for place in map(place_of, stations)
        if isinstance(place, Circle)
    )
    for centre, count in _thinned(centres).items():
        label = ngettext("%(count)s station here", "%(count)s stations here", count)
        shapes.append({"centre": centre, "label": label % {"count": spaced(count)}})
    return {"shapes": shapes}


def _thinned(centres: Counter[tuple[float, float]]) -> Counter[tuple[float, float]]:
    """One true place stands for its square of a grid, once there are too many to draw."""
    size = 0.002
    while len(centres) > _MOST_DOTS:
        first_in_square: dict[tuple[float, float], tuple[float, float]] = {}
        fewer: Counter[tuple[float, float]] = Counter()
        for (latitude, longitude), count in centres.items():
            square = latitude // size, longitude // size
            fewer[first_in_square.setdefault(square, (latitude, longitude))] += count
        centres, size = fewer, size * 2
    return centres
