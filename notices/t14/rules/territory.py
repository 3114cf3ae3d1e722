"""A centre far from home is most often a lost sign or two swapped cells."""

from functools import cache, lru_cache
from typing import TYPE_CHECKING

from .. import tables
from ..findings import Finding, Suggestion, Values
from ..geo.margins import BLOCK, MARGIN_KM
from ..geo.place import Circle
from ..i18n import gettext as _
from ..values.coordinate import LATITUDE, LONGITUDE
from .station import Station

if TYPE_CHECKING:
    from ..geo.outlines import Outline

ACROSS_A_BORDER_KM = 25
OFFSHORE_KM = 400
"""A little more than the 200 nautical miles of an exclusive economic zone."""


def outside_territory(station: Station) -> Finding | None:
    circle, administration = station.place, station.sender.administration
    if not isinstance(circle, Circle) or not administration:
        return None
    latitude, longitude = circle.latitude, circle.longitude
    home = _territory(administration)
    if not home or latitude == longitude == 0:
        return None
    if not _is_far(home, latitude, longitude, OFFSHORE_KM) and (
        home.contains(latitude, longitude) or _is_offshore_or_just_abroad(home, circle)
    ):
        return None
    offers = _ways_home(station.values, circle, home)
    if not offers and _reaches(home, circle) and not circle.area():
        return None  # a wide circle around scattered islands has its centre in open sea
    field = "t_lat" if offers and list(offers[0].values) == ["t_lat"] else "t_long"
    listed = station.sender.listed
    if listed and listed.has_enough("outside-territory", field):
        return Finding("outside-territory", field, "")  # naming the area is the costly part
    if area := circle.area():
        message = _("The centre is in %(area)s, well outside %(home)s. Check both coordinates.")
    else:
        message = _("The centre is at sea, far from %(home)s. Check both coordinates.")
    message %= {"area": tables.area_name(area or ""), "home": tables.area_name(administration)}
    return Finding("outside-territory", field, message, suggestions=offers)


@cache
def _territory(administration: str) -> "Outline | None":
    from ..geo.outlines import territory

    return territory(administration)


def _is_offshore_or_just_abroad(home: "Outline", circle: Circle) -> bool:
    from ..geo.outlines import area_at

    centre = circle.latitude, circle.longitude
    if not home.is_near_boundary(*centre, OFFSHORE_KM):
        return False
    is_abroad = tables.by_symbol("areas").get(area_at(*centre) or "", {}).get("administration")
    return not is_abroad or home.is_near_boundary(*centre, ACROSS_A_BORDER_KM)


def _reaches(home: "Outline", circle: Circle) -> bool:
    return not _is_far(home, *circle) and home.is_near_boundary(*circle)


def _ways_home(values: Values, circle: Circle, home: "Outline") -> tuple[Suggestion, ...]:
    north, east = circle.latitude, circle.longitude
    if _has_no_way_home(home, round(north / BLOCK) * BLOCK, round(east / BLOCK) * BLOCK):
        return ()
    latitude, longitude = values["t_lat"], values["t_long"]
    changes: list[tuple[str, Values]] = []
    if _is_home(home, -north, east):
        changes.append((_("Flip the latitude: %(place)s"), {"t_lat": _flip(latitude)}))
    if _is_home(home, north, -east):
        changes.append((_("Flip the longitude: %(place)s"), {"t_long": _flip(longitude)}))
    if _is_home(home, -north, -east):
        both = {"t_lat": _flip(latitude), "t_long": _flip(longitude)}
        changes.append((_("Flip both signs: %(place)s"), both))
    if abs(east) <= 90 and _is_home(home, east, north):
        swapped = {"t_lat": longitude[0] + longitude[2:], "t_long": f"{latitude[0]}0{latitude[1:]}"}
        changes.append((_("Swap latitude and longitude: %(place)s"), swapped))
    return tuple(
        Suggestion(label % {"place": _in_words(values | change)}, change)
        for label, change in changes
    )


@lru_cache(maxsize=8192)
def _has_no_way_home(home: "Outline", north: int, east: int) -> bool:
    """For the whole block with this middle, since a flip or a swap turns a block into a block."""
    middles = [(-north, east), (north, -east), (-north, -east)]
    if abs(east) <= 90:
        middles.append((east, north))
    return all(_is_far(home, *middle, MARGIN_KM) for middle in middles)


def _is_home(home: "Outline", latitude: float, longitude: float) -> bool:
    if _is_far(home, latitude, longitude, MARGIN_KM):
        return False
    return home.contains(latitude, longitude) or home.is_near_boundary(
        latitude, longitude, MARGIN_KM
    )


def _is_far(home: "Outline", latitude: float, longitude: float, km: float) -> bool:
    """Whether it is plain, without measuring, that the point is more than so far outside."""
    is_inside, nearest_km, _furthest_km = home.in_block(latitude, longitude)
    return not is_inside and nearest_km > km


def _flip(packed: str) -> str:
    return ("-" if packed[0] == "+" else "+") + packed[1:]


def _in_words(values: Values) -> str:
    return f"{LATITUDE.describe(values['t_lat'])}, {LONGITUDE.describe(values['t_long'])}"
