"""Merged notices on the map: each circle with the stations that it stands for."""

from collections.abc import Iterable
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from notices.t14.document import Merging, Report
from notices.t14.findings import Values
from notices.t14.geo.place import Circle, place_of
from notices.t14.limits import spaced
from notices.t14.values.base import BadValue
from notices.t14.values.coordinate import LATITUDE, LONGITUDE, in_degrees
from notices.views.maps import circle_shape, zone_shape

from .places import Places
from .stations import Chosen

_MOST_CIRCLES = 1000
_MOST_DOTS = 2500


def with_stations(
    places: Places, merging: Merging, report: Report, chosen: Chosen | None
) -> Places:
    drawing = _one_notice(chosen) if chosen else _all_notices(merging, report)
    # The whole country is only needed in view to show what lies far from it.
    drawing["isCloseUp"] = bool(chosen) or not places.far_from_home
    return places._replace(drawing=places.drawing | drawing)


def _all_notices(merging: Merging, report: Report) -> dict[str, Any]:
    numbers: dict[Circle, list[int]] = {}
    for number, values in enumerate(report.notices, start=1):
        if isinstance(place := place_of(values), Circle):
            numbers.setdefault(place, []).append(number)
    if len(numbers) > _MOST_CIRCLES:
        return {}
    far = {finding.notice for finding in report.findings if finding.code == "outside-territory"}
    shapes = []
    for circle, sharing in numbers.items():
        shape = circle_shape(circle, len(sharing), len(numbers))
        first = sharing[0]
        if len(sharing) == 1:
            shape["label"] = _label(
                first, report.notices[first - 1], len(merging.stations(first - 1))
            )
        shapes.append(shape | {"choice": first, "isFar": first in far})
    rows = (merging.as_read.notices[n] for typical in merging.typicals for n in typical.members)
    return {"shapes": shapes, "stations": _dots(rows)}


def _one_notice(chosen: Chosen) -> dict[str, Any]:
    place = place_of(chosen.values)
    drawing: dict[str, Any] = {"shapes": [], "zones": []}
    label = _label(chosen.number, chosen.values, len(chosen.stations))
    if isinstance(place, Circle):
        drawing["shapes"] = [circle_shape(place, 1, 1) | {"label": label}]
    elif place:
        drawing["zones"] = [zone_shape(place.symbol)]
    marked = []
    for station in chosen.stations:
        if station.is_highest_power and station.is_earliest_date:
            label = _("Highest power and earliest date")
        elif station.is_highest_power:
            label = _("Highest power")
        elif station.is_earliest_date:
            label = _("Earliest date")
        else:
            continue
        marked += [{"at": at, "label": label} for at in _dots([station.values])]
    return drawing | {"stations": _dots(s.values for s in chosen.stations), "marked": marked}


def _label(number: int, values: Values, stations: int) -> str:
    text = ngettext(
        "Notice %(number)s: %(count)s station on %(frequency)s MHz",
        "Notice %(number)s: %(count)s stations on %(frequency)s MHz",
        stations,
    )
    frequency = values.get("t_freq_assgn", "?")
    return text % {"number": number, "count": spaced(stations), "frequency": frequency}


def _dots(rows: Iterable[Values]) -> list[tuple[float, float]]:
    """Of very many sites, an even share."""
    sites = list(dict.fromkeys((row.get("t_lat", ""), row.get("t_long", "")) for row in rows))
    dots = []
    for latitude, longitude in sites[:: len(sites) // _MOST_DOTS + 1]:
        try:
            north = in_degrees(LATITUDE.read(latitude))
            east = in_degrees(LONGITUDE.read(longitude))
        except BadValue:
            continue
        dots.append((round(north, 5), round(east, 5)))
    return dots
