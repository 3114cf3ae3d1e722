"""What each band is allocated to, in a Region and under the footnotes for a country."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from decimal import Decimal
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

from .. import tables
from ..values.numbers import grouped
from .services import Service, covers, service_in


class Stretch(NamedTuple):
    """A band of the table, or the part of one that a footnote sets apart. Edges are in MHz."""

    low: Decimal
    high: Decimal
    services: tuple[Service, ...]
    """The primary ones first."""
    footnotes: tuple[str, ...]

    @property
    def span(self) -> str:
        return f"{grouped(self.low)}–{grouped(self.high)} MHz"

    def services_for(self, station_class: str) -> tuple[Service, ...]:
        return tuple(service for service in self.services if covers(service, station_class))


class FootnoteAllocation(NamedTuple):
    low: Decimal
    high: Decimal
    service: Service
    kind: str
    regions: tuple[str, ...]
    areas: tuple[str, ...]


class _Region(NamedTuple):
    edges: list[Decimal]
    rows: list[list[tables.Row]]
    """For each band, which lies between two edges."""


def allocations_in(
    low_mhz: Decimal, high_mhz: Decimal, region: str, area: str | None = None
) -> list[Stretch]:
    """The whole stretches that this range overlaps by more than an edge, from low to high.

    A single frequency on an edge is in both stretches. Beyond the table's ends there are none.
    """
    edges = _region(region).edges
    first = max(bisect_left(edges, low_mhz) - 1, 0)
    last = min(bisect_right(edges, high_mhz), len(edges) - 1)
    near = [stretch for band in range(first, last) for stretch in _stretches(region, band, area)]
    if low_mhz == high_mhz:
        return [stretch for stretch in near if stretch.low <= low_mhz <= stretch.high]
    return [stretch for stretch in near if stretch.low < high_mhz and stretch.high > low_mhz]


def nearest_band(
    frequency: Decimal, station_class: str, region: str, area: str | None = None
) -> Stretch | None:
    """The nearest unbroken run of stretches for a class, with only that class's services."""
    bands = bands_of(station_class, region, area)
    above = bisect_right(bands, frequency, key=lambda band: band.low)
    return min(
        bands[max(above - 1, 0) : above + 1],
        key=lambda band: max(band.low - frequency, frequency - band.high),
        default=None,
    )


@lru_cache(maxsize=4096)
def bands_of(station_class: str, region: str, area: str | None) -> list[Stretch]:
    """Every unbroken run of stretches for a class, from low to high."""
    runs: list[Stretch] = []
    for band in range(len(_region(region).rows)):
        for stretch in _stretches(region, band, area):
            if not (services := stretch.services_for(station_class)):
                continue
            low = stretch.low
            if runs and runs[-1].high == low:
                before = runs.pop()
                low, services = before.low, before.services + services
            runs.append(Stretch(low, stretch.high, _primary_first(services), ()))
    return runs


@cache
def all_edges() -> list[Decimal]:
    """Every frequency at which an allocation changes, anywhere."""
    edges = {edge for region in _rows_by_band() for edge in _region(region).edges}
    return sorted(edges.union(*((row.low, row.high) for row in footnote_allocations())))


@cache
def footnote_allocations() -> list[FootnoteAllocation]:
    return [
        FootnoteAllocation(
            tables.megahertz(row["low_mhz"]),
            tables.megahertz(row["high_mhz"]),
            service_in(row, row["footnote"]),
            row["kind"],
            tuple(row["regions"].split()),
            tuple(row["areas"].split()),
        )
        for row in tables.rows("footnote_allocations")
    ]


@cache
def _rows_by_band() -> dict[str, dict[tuple[str, str], list[tables.Row]]]:
    found: dict[str, dict[tuple[str, str], list[tables.Row]]] = {"1": {}, "2": {}, "3": {}}
    for row in tables.rows("allocations"):
        found[row["region"]].setdefault((row["low_mhz"], row["high_mhz"]), []).append(row)
    return found


@cache
def _region(region: str) -> _Region:
    by_low: dict[Decimal, list[tables.Row]] = {}
    for (low, _high), rows in _rows_by_band()[region].items():
        by_low.setdefault(tables.megahertz(low), []).extend(rows)
    lows = sorted(by_low)
    end = tables.megahertz(by_low[lows[-1]][0]["high_mhz"])
    return _Region([*lows, end], [by_low[low] for low in lows])


def _stretches(region: str, band: int, area: str | None) -> tuple[Stretch, ...]:
    changes = _changes_in(region, band)
    here = tuple(row for row in changes if region in row.regions or area in row.areas)
    return _changed_band(region, band, here)


@cache
def _changes_in(region: str, band: int) -> list[FootnoteAllocation]:
    low, high = _region(region).edges[band : band + 2]
    return [row for row in footnote_allocations() if row.low < high and row.high > low]


@cache
def _changed_band(
    region: str, band: int, changes: tuple[FootnoteAllocation, ...]
) -> tuple[Stretch, ...]:
    low, high = _region(region).edges[band : band + 2]
    rows = _region(region).rows[band]
    services = [service_in(row) for row in rows]
    footnotes = {number for row in rows for number in row["footnotes"].split()}
    cuts = {edge for row in changes for edge in (row.low, row.high) if low < edge < high}
    stretches = []
    for start, end in pairwise([low, *sorted(cuts), high]):
        here = [row for row in changes if row.low <= start and end <= row.high]
        numbers = in_order(footnotes.union(row.service.footnote for row in here))
        stretches.append(Stretch(start, end, _changed_services(services, here), numbers))
    return tuple(stretches)


def _changed_services(
    services: list[Service], changes: list[FootnoteAllocation]
) -> tuple[Service, ...]:
    if any(row.kind == "alternative" for row in changes):
        services = []
    for row in changes:
        if row.kind == "different category":
            # What the footnote's qualifier leaves out keeps the category of the table.
            services = [
                old
                for old in services
                if old.name != row.service.name or row.service.qualifier not in ("", old.qualifier)
            ]
    return _primary_first(services + [row.service for row in changes])


def _primary_first(services: Iterable[Service]) -> tuple[Service, ...]:
    return tuple(sorted(dict.fromkeys(services), key=lambda service: not service.is_primary))


def in_order(footnotes: Iterable[str]) -> tuple[str, ...]:
    """As the Radio Regulations number them: 5.60, 5.149, 5.149A."""
    letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    return tuple(sorted(set(footnotes), key=lambda number: (len(number.rstrip(letters)), number)))
