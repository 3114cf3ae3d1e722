"""Is a notice's circle or zone in a Region, a planning area or a country?"""

from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from .. import tables
from ..findings import Values
from ..i18n import gettext as _
from ..values.coordinate import in_degrees

REGIONS = ("1", "2", "3")
MARGIN_KM = 10
"""Nearer than this to a boundary, the outlines cannot say on which side a point is."""

_REGIONS_AS_ZONES = {"XR1": "1", "XR2": "2", "XR3": "3"}


class Presence(IntEnum):
    OUTSIDE = 0
    RIM = 1
    """The centre is outside, and the circle reaches in."""
    UNCERTAIN = 2
    INSIDE = 3


class Circle(NamedTuple):
    latitude: float
    longitude: float
    radius_km: float

    def presence_in(self, area: str) -> Presence:
        from .outlines import outline

        shape = outline(area)
        if not shape:
            return Presence.UNCERTAIN
        reach = max(self.radius_km, MARGIN_KM)
        is_inside, distance = shape.locate(self.latitude, self.longitude, reach)
        if distance < MARGIN_KM:
            return Presence.UNCERTAIN
        if is_inside:
            return Presence.INSIDE
        return Presence.RIM if distance < self.radius_km else Presence.OUTSIDE

    def area(self) -> str | None:
        """The area of the centre, or the nearest one for a centre just off the coast."""
        from .outlines import area_at, areas_reached

        centre = self.latitude, self.longitude
        nearby = (areas_reached(*centre, km) for km in (1, 3, MARGIN_KM))
        return area_at(*centre) or next((areas[0] for areas in nearby if areas), None)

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
    names = regulatory_areas() | {
        "GE06": _("the GE06 planning area"),
        "EMA": _("the European Maritime Area"),
    }
    return ", ".join(names.get(area) or tables.area_name(area) for area in areas)


def regulatory_areas() -> dict[str, str]:
    regions = {region: _("Region %(number)s") % {"number": region} for region in REGIONS}
    return regions | {"GE06": _("GE06 planning area"), "EMA": _("European Maritime Area")}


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
    from .outlines import outline

    zone, maritime = outline(symbol), outline("EMA")
    if not zone or not maritime or not zone.shape.intersects(maritime.shape):
        return Presence.OUTSIDE
    return Presence.INSIDE if maritime.shape.covers(zone.shape) else Presence.UNCERTAIN
