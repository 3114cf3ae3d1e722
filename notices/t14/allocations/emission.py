"""The allocations under an emission. Answers are kept for each run of bands, not each notice."""

from bisect import bisect_left, bisect_right
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from ..geo.place import REGIONS
from .table import Stretch, all_edges, allocations_in, footnote_allocations, table_ends

_END_OF_RADIO_MHZ = Decimal(3_000_000)
_AERONAUTICAL = {"aeronautical mobile", "aeronautical mobile-satellite"}


class Reach(NamedTuple):
    """A range widened to the next edges. Emissions of one reach have the same allocations."""

    low: Decimal
    high: Decimal


def reach_of(lower: Decimal, upper: Decimal) -> Reach:
    edges = all_edges()
    return _reach(bisect_right(edges, lower), bisect_left(edges, upper))


@lru_cache(maxsize=8192)
def _reach(first_above_lower: int, first_from_upper: int) -> Reach:
    edges = [Decimal(0), *all_edges(), _END_OF_RADIO_MHZ]
    return Reach(edges[first_above_lower], edges[first_from_upper + 1])


@lru_cache(maxsize=65_536)
def not_allocated(
    reach: Reach, station_class: str, region: str, area: str | None
) -> tuple[Stretch, ...]:
    """The stretches without a service for the class. Beyond the table, they have none at all."""
    stretches = allocations_in(reach.low, reach.high, region, area)
    start, end = table_ends(region)
    if reach.low < start:
        stretches.insert(0, Stretch(Decimal(0), start, (), ()))
    if reach.high > end:
        stretches.append(Stretch(end, _END_OF_RADIO_MHZ, (), ()))
    return tuple(stretch for stretch in stretches if not stretch.services_for(station_class))


@lru_cache(maxsize=16_384)
def regions_that_allocate(reach: Reach, station_class: str) -> tuple[str, ...]:
    """Where the class has an allocation in every country, so that the country need not be found."""
    areas: set[str | None] = {None}
    for row in footnote_allocations():
        if row.kind == "alternative" and row.low < reach.high and row.high > reach.low:
            areas.update(row.areas)
    return tuple(
        region
        for region in REGIONS
        if not any(not_allocated(reach, station_class, region, area) for area in areas)
    )


@lru_cache(maxsize=16_384)
def aeronautical_alone(reach: Reach, region: str, area: str | None) -> Stretch | None:
    """The first stretch that the aeronautical mobile services share with no other."""
    for stretch in allocations_in(reach.low, reach.high, region, area):
        names = {service.name for service in stretch.services}
        if "aeronautical mobile" in names and names <= _AERONAUTICAL:
            return stretch
    return None


@lru_cache(maxsize=8192)
def is_aeronautical_anywhere(reach: Reach) -> bool:
    if any(aeronautical_alone(reach, region, None) for region in REGIONS):
        return True
    return any(
        row.kind == "alternative" and row.service.name == "aeronautical mobile"
        for row in footnote_allocations()
        if row.low < reach.high and row.high > reach.low
    )


@lru_cache(maxsize=16_384)
def is_secondary(reach: Reach, station_class: str, region: str, area: str | None) -> bool:
    """Across a primary and a secondary band, an emission takes the lower category."""
    stretches = allocations_in(reach.low, reach.high, region, area)
    own = (stretch.services_for(station_class) for stretch in stretches)
    return any(services and not services[0].is_primary for services in own)
