"""Which Region's column, and which country's footnotes, hold for a station."""

from typing import NamedTuple

from .. import tables
from ..geo.place import REGIONS, Circle, Place, Presence, presence


class Whereabouts(NamedTuple):
    regions: tuple[str, ...]
    """More than one where the Region is uncertain."""
    area: str | None


def where(place: Place | None, administration: str | None) -> Whereabouts:
    """Without a place, the station is taken to be in the administration's own country."""
    if place is None:
        home = administration if administration in tables.by_symbol("areas") else None
        return Whereabouts(_regions_of(home) or REGIONS, home)
    regions, area = regions_at(place), place.area()
    if _is_at_home(place, area, administration):
        area = administration
    if len(regions) > 1:
        regions = tuple(region for region in regions if region in _regions_of(area)) or regions
    if area and set(regions).isdisjoint(_regions_of(area)):
        area = None
    return Whereabouts(regions, area)


def regions_at(place: Place) -> tuple[str, ...]:
    """The Regions that a zone, or the centre of a circle, may be in."""
    found = []
    for region in REGIONS:
        here = presence(place, (region,))
        if here is Presence.INSIDE:
            return (region,)
        if here is Presence.UNCERTAIN:
            found.append(region)
    return tuple(found) or REGIONS


def administration_of(area: str | None) -> str | None:
    return tables.column_by_symbol("areas", "administration").get(area or "")


def _is_at_home(place: Place, area: str | None, administration: str | None) -> bool:
    """At sea, or so near the border that the outlines cannot tell, the sender's country counts."""
    if not isinstance(place, Circle) or not administration or area == administration:
        return False
    if area is None:
        return True
    if administration_of(area) == administration:
        return False
    return presence(place._replace(radius_km=0), (administration,)) >= Presence.UNCERTAIN


def _regions_of(area: str | None) -> tuple[str, ...]:
    return tuple(tables.column_by_symbol("areas", "itu_region").get(area or "", "").split())
