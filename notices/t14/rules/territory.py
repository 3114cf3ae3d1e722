"""A centre far from home is most often a lost sign or two swapped cells."""

from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from .. import tables
from ..findings import Finding, Suggestion, Values
from ..geo.margins import BLOCK, HALF_BLOCK, MARGIN_KM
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
    latitude, longitude, radius_km = circle
    home = home_of(administration)
    if not home or latitude == longitude == 0 or home.contains(latitude, longitude):
        return None
    block = _block(home, (latitude + HALF_BLOCK) // BLOCK, (longitude + HALF_BLOCK) // BLOCK)
    if block.away_km <= OFFSHORE_KM and _is_offshore_or_just_abroad(home, circle):
        return None
    offers = _ways_home(station.values, circle, home) if block.may_be_home_mistyped else ()
    reaches_home = not offers and block.away_km <= radius_km and home.is_near_boundary(*circle)
    if reaches_home and not circle.area():
        return None  # a wide circle around scattered islands has its centre in open sea
    field = "t_lat" if offers and list(offers[0].values) == ["t_lat"] else "t_long"
    if station.is_only_counted(finding := Finding("outside-territory", field, "")):
        return finding  # naming the area is the costly part
    if area := circle.area():
        message = _("The centre is in %(area)s, well outside %(home)s. Check both coordinates.")
    else:
        message = _("The centre is at sea, far from %(home)s. Check both coordinates.")
    message %= {"area": tables.area_name(area or ""), "home": tables.area_name(administration)}
    return Finding("outside-territory", field, message, suggestions=offers)


@cache
def home_of(administration: str) -> "Outline | None":
    from ..geo.outlines import territory

    return territory(administration)


def surely_lost_up_to_km(home: "Outline", row: float, column: float) -> float:
    """In this block, each smaller circle gets the finding, at its longitude and with no offer."""
    block = _block(home, row, column)
    is_plain = block.away_km > OFFSHORE_KM and not block.may_be_home_mistyped
    return block.away_km if is_plain and (row or column) else 0  # 0°, 0° has its own finding


def _is_offshore_or_just_abroad(home: "Outline", circle: Circle) -> bool:
    from ..geo.outlines import area_at

    centre = circle.latitude, circle.longitude
    if not home.is_near_boundary(*centre, OFFSHORE_KM):
        return False
    is_abroad = tables.by_symbol("areas").get(area_at(*centre) or "", {}).get("administration")
    return not is_abroad or home.is_near_boundary(*centre, ACROSS_A_BORDER_KM)


def _ways_home(values: Values, circle: Circle, home: "Outline") -> tuple[Suggestion, ...]:
    north, east = circle.latitude, circle.longitude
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


class _Block(NamedTuple):
    away_km: float
    """No centre in it is nearer to home than this."""
    may_be_home_mistyped: bool


@lru_cache(maxsize=8192)
def _block(home: "Outline", row: float, column: float) -> _Block:
    """A flip or a swap turns a block into a block, so their middles tell for all their points."""
    north, east = row * BLOCK, column * BLOCK
    middles = [(-north, east), (north, -east), (-north, -east)]
    if abs(east) <= 90:
        middles.append((east, north))
    is_near = any(_away_km(home, *middle) <= MARGIN_KM for middle in middles)
    return _Block(_away_km(home, north, east), is_near)


def _is_home(home: "Outline", latitude: float, longitude: float) -> bool:
    if _away_km(home, latitude, longitude) > MARGIN_KM:
        return False
    return home.contains(latitude, longitude) or home.is_near_boundary(
        latitude, longitude, MARGIN_KM
    )


def _away_km(home: "Outline", latitude: float, longitude: float) -> float:
    """How far outside the point is at least, as is plain without measuring."""
    is_inside, nearest_km, _furthest_km = home.in_block(latitude, longitude)
    return 0 if is_inside else nearest_km


def _flip(packed: str) -> str:
    return ("-" if packed[0] == "+" else "+") + packed[1:]


def _in_words(values: Values) -> str:
    return f"{LATITUDE.describe(values['t_lat'])}, {LONGITUDE.describe(values['t_long'])}"
