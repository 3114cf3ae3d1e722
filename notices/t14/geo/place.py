"""Is a notice's circle or zone in a Region, a planning area or a country?"""

import math
from collections.abc import Callable
from enum import IntEnum
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from .. import tables
from ..findings import Values
from ..i18n import gettext as _
from ..values.coordinate import in_degrees
from .margins import BLOCK, HALF_BLOCK, MARGIN_KM

if TYPE_CHECKING:
    from .outlines import Outline, Surroundings

REGIONS = ("1", "2", "3")
_REGIONS_AS_ZONES = {"XR1": "1", "XR2": "2", "XR3": "3"}


class Presence(IntEnum):
    OUTSIDE = 0
    RIM = 1
    """The centre is outside, and the circle reaches in."""
    UNCERTAIN = 2
    INSIDE = 3


_INSIDE = Presence.INSIDE  # an enum is slow to give its members


class Circle(NamedTuple):
    latitude: float
    longitude: float
    radius_km: float

    def presence_in(self, area: str) -> Presence:
        shape = _outline(area)
        if not shape:
            return Presence.UNCERTAIN
        if shape.is_near_boundary(self.latitude, self.longitude, MARGIN_KM):
            return Presence.UNCERTAIN
        if shape.contains(self.latitude, self.longitude):
            return Presence.INSIDE
        return Presence.RIM if shape.is_near_boundary(*self) else Presence.OUTSIDE

    def area(self) -> str | None:
        """The area of the centre, or the nearest one for a centre just off the coast."""
        return _area_finder()(self.latitude, self.longitude)

    def administrations_reached(self) -> list[str]:
        from .outlines import areas_reached

        listed = tables.by_symbol("areas")
        symbols = {listed.get(area, {}).get("administration") for area in areas_reached(*self)}
        return [symbol for symbol in tables.by_symbol("administrations") if symbol in symbols]


class Zone(NamedTuple):
    symbol: str

    def presence_in(self, area: str) -> Presence:
        return _zone_presence(self.symbol, area)

    def area(self) -> str | None:
        return self.symbol if self.symbol in tables.by_symbol("areas") else None


Place = Circle | Zone


def place_of(values: Values) -> Place | None:
    """The place of a notice's valid values, if they give one."""
    if values.get("t_geo_type") == "ZONE":
        return Zone(values["t_zone_id"]) if "t_zone_id" in values else None
    if "t_geo_type" in values and "t_lat" in values and "t_long" in values:
        radius = float(values.get("t_radius", 0))
        return Circle(in_degrees(values["t_lat"]), in_degrees(values["t_long"]), radius)
    return None


def presence(place: Place | None, areas: tuple[str, ...]) -> Presence:
    """Whether a place is in any of the areas. Without a place, only worldwide rules apply."""
    if areas == REGIONS:
        return Presence.INSIDE
    if place is None:
        return Presence.OUTSIDE
    if type(place) is Circle:
        latitude, longitude, radius_km = place
        row, column = (latitude + HALF_BLOCK) // BLOCK, (longitude + HALF_BLOCK) // BLOCK
        usual, reach = in_whole_block(row, column, areas)
        if reach > MARGIN_KM and (reach > radius_km or usual is _INSIDE):
            return usual
        usual, reach = _in_whole_cell(round(latitude), round(longitude), areas)
        if reach > MARGIN_KM and (reach > radius_km or usual is _INSIDE):
            return usual
    found = max(place.presence_in(area) for area in areas)
    if found is Presence.UNCERTAIN and set(areas) < set(REGIONS):
        # On the line between two Regions that both count, there is no doubt.
        others = (place.presence_in(region) for region in REGIONS if region not in areas)
        if max(others) < Presence.UNCERTAIN:
            return Presence.INSIDE
    return found


def areas_in_words(areas: tuple[str, ...]) -> str:
    if areas == REGIONS:
        return _("all Regions")
    return ", ".join(map(_area_in_words, areas))


def _area_in_words(area: str) -> str:
    if area in REGIONS:
        return _("Region %(number)s") % {"number": area}
    if area == "GE06":
        return _("the GE06 planning area")
    return _("the European Maritime Area") if area == "EMA" else tables.area_name(area)


def regulatory_areas() -> dict[str, str]:
    regions = {region: _("Region %(number)s") % {"number": region} for region in REGIONS}
    return regions | {"GE06": _("GE06 planning area"), "EMA": _("European Maritime Area")}


@cache
def in_whole_block(row: float, column: float, areas: tuple[str, ...]) -> tuple[Presence, float]:
    return _in_all(areas, lambda shape: shape.in_block(row * BLOCK, column * BLOCK))


@lru_cache(maxsize=200_000)
def _in_whole_cell(latitude: int, longitude: int, areas: tuple[str, ...]) -> tuple[Presence, float]:
    return _in_all(areas, lambda shape: shape.around(latitude, longitude))


def _in_all(
    areas: tuple[str, ...], measure: Callable[["Outline"], "Surroundings"]
) -> tuple[Presence, float]:
    """The presence of the points measured, and how far any of them is from a boundary."""
    usual, reach = Presence.OUTSIDE, math.inf
    for area in areas:
        if not (shape := _outline(area)):
            return usual, 0
        is_inside, nearest_km, _furthest_km = measure(shape)
        if is_inside:
            usual = _INSIDE
        reach = min(reach, nearest_km)
    return usual, reach


# The geometry library takes a tenth of a second to import, and many files never need it.
@lru_cache(maxsize=1024)
def _outline(name: str) -> "Outline | None":
    from .outlines import outline

    return outline(name)


@cache
def _area_finder() -> Callable[[float, float], str | None]:
    from .outlines import area_at_or_beside

    return area_at_or_beside


@lru_cache(maxsize=4096)
def _zone_presence(symbol: str, area: str) -> Presence:
    listed = tables.by_symbol("areas").get(symbol)
    regions = (listed["itu_region"] if listed else _REGIONS_AS_ZONES.get(symbol, "1 2 3")).split()
    if area in REGIONS:
        if area not in regions:
            return Presence.OUTSIDE
        return Presence.INSIDE if len(regions) == 1 else Presence.UNCERTAIN
    if symbol == area:
        return Presence.INSIDE
    if area == "GE06" and (member := tables.by_symbol("ge06_areas").get(symbol)):
        return Presence.INSIDE if member["checked"] == "yes" else Presence.UNCERTAIN
    if not listed or symbol == "GCA":  # GCA groups islands on both sides of these boundaries
        is_possible = "1" in regions if area in ("GE06", "EMA") else not listed
        return Presence.UNCERTAIN if is_possible else Presence.OUTSIDE
    return _share_of_maritime_area(symbol) if area == "EMA" else Presence.OUTSIDE


def _share_of_maritime_area(symbol: str) -> Presence:
    zone, maritime = _outline(symbol), _outline("EMA")
    if not zone or not maritime or not zone.shape.intersects(maritime.shape):
        return Presence.OUTSIDE
    return Presence.INSIDE if maritime.shape.covers(zone.shape) else Presence.UNCERTAIN
