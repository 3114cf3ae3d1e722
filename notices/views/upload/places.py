"""The notices on a map, beside the administration's own land, where a wrong hemisphere shows."""

from collections import Counter
from typing import Any, NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from notices.t14 import tables
from notices.t14.document import Report
from notices.t14.geo.place import Circle, Zone, place_of
from notices.t14.limits import spaced
from notices.views.maps import circle_shape, zone_shape

_MOST_CIRCLES = 200
_MOST_DOTS = 1200


class Places(NamedTuple):
    drawing: dict[str, Any]
    """In the form that map.js takes."""
    extent: list[str]
    far_from_home: int


class _Dot(NamedTuple):
    latitude: float
    longitude: float
    notices: int
    is_far: bool


def places_of(report: Report) -> Places | None:
    from notices.t14.geo.drawing import rings_of

    far_numbers = {f.notice for f in report.findings if f.code == "outside-territory"}
    circles: Counter[Circle] = Counter()
    far: set[Circle] = set()
    zones: set[str] = set()
    for number, values in enumerate(report.notices, start=1):
        place = place_of(values)
        if isinstance(place, Circle):
            circles[place] += 1
            if number in far_numbers:
                far.add(place)
        elif place:
            zones.add(place.symbol)
    if not circles and not zones:
        return None

    drawing: dict[str, Any] = {"shapes": [], "zones": list(map(zone_shape, sorted(zones)[:50]))}
    if len(circles) <= _MOST_CIRCLES:
        drawing["shapes"] = [
            circle_shape(circle, count, len(circles)) | {"isFar": circle in far}
            for circle, count in circles.items()
        ]
    else:
        drawing["shapes"] = [
            {
                "centre": [dot.latitude, dot.longitude],
                "label": ngettext("%(count)s notice here", "%(count)s notices here", dot.notices)
                % {"count": spaced(dot.notices)},
                "isFar": dot.is_far,
            }
            for dot in _dots(circles, far)
        ]
    if (home := report.head.get("t_adm", "")) in tables.by_symbol("areas"):
        drawing["land"] = rings_of(Zone(home))
    far_count = sum(
        total
        for (code, _field, _standing), total in report.findings.totals.items()
        if code == "outside-territory"
    )
    return Places(drawing, _extent(list(circles)), far_count)


def _dots(circles: Counter[Circle], far: set[Circle]) -> list[_Dot]:
    """One true centre stands for its square of a grid, as fine as a map can draw at once."""
    size = 0.01
    while len({(c.latitude // size, c.longitude // size) for c in circles}) > _MOST_DOTS:
        size *= 3
    squares: dict[tuple[float, float, bool], list[Circle]] = {}
    for circle in circles:
        square = circle.latitude // size, circle.longitude // size, circle in far
        squares.setdefault(square, []).append(circle)
    return [
        _Dot(near[0].latitude, near[0].longitude, sum(circles[c] for c in near), near[0] in far)
        for near in squares.values()
    ]


def _extent(circles: list[Circle]) -> list[str]:
    """In words, for those who cannot see the map."""
    if not circles:
        return []
    latitudes = [circle.latitude for circle in circles]
    longitudes = [circle.longitude for circle in circles]
    north, south = _("%(degrees).1f°\u00a0N"), _("%(degrees).1f°\u00a0S")
    east, west = _("%(degrees).1f°\u00a0E"), _("%(degrees).1f°\u00a0W")

    def span(values: list[float], positive: str, negative: str) -> str:
        ends = [
            (negative if value < 0 else positive) % {"degrees": abs(value)}
            for value in (min(values), max(values))
        ]
        return " – ".join(dict.fromkeys(ends))

    return [
        # Translators: the span is a range, such as 1.2° S – 3.4° N.
        _("Latitude %(span)s") % {"span": span(latitudes, north, south)},
        _("Longitude %(span)s") % {"span": span(longitudes, east, west)},
    ]
