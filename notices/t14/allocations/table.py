"""What each band is allocated to, in a Region and under the footnotes for a country."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from decimal import Decimal
from functools import cache, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from .. import tables
from ..geo.place import REGIONS
from ..values.numbers import grouped
from .columns import column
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
        return _span(self.low, self.high)

    def services_for(self, station_class: str) -> tuple[Service, ...]:
        return tuple(service for service in self.services if covers(service, station_class))


class FootnoteAllocation(NamedTuple):
    low: Decimal
    high: Decimal
    service: Service
    kind: str
    regions: tuple[str, ...]
    areas: tuple[str, ...]


def allocations_in(
    low_mhz: Decimal, high_mhz: Decimal, region: str, area: str | None = None
) -> list[Stretch]:
    """The whole stretches that this range overlaps by more than an edge, from low to high.

    A single frequency on an edge is in both stretches. Beyond the table's ends there are none.
    """
    edges = column(region).edges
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
    edges = column(region).edges
    band = min(max(bisect_right(edges, frequency), 1), len(edges) - 1) - 1
    runs = _runs_around(band, station_class, region, area)
    if len(runs) > 2:
        above = bisect_right(runs, frequency, key=lambda run: run.low)
        runs = runs[max(above - 1, 0) : above + 1]
    return min(runs, key=lambda run: max(run.low - frequency, frequency - run.high), default=None)


@lru_cache(maxsize=65_536)
def _runs_around(band: int, station_class: str, region: str, area: str | None) -> list[Stretch]:
    """The unbroken runs for a class, from the first below this band to the first above it."""

    def end_of_next_run(bands: range) -> int:
        last, has_begun = band, False
        for last in bands:
            own = [bool(s.services_for(station_class)) for s in _stretches(region, last, area)]
            if has_begun and not all(own):
                break
            has_begun = any(own)
        return last

    first = end_of_next_run(range(band - 1, -1, -1))
    last = end_of_next_run(range(band + 1, len(column(region).edges) - 1))
    runs: list[Stretch] = []
    for number in range(first, last + 1):
        for stretch in _stretches(region, number, area):
            if not (services := stretch.services_for(station_class)):
                continue
            low = stretch.low
            if runs and runs[-1].high == low:
                before = runs.pop()
                low, services = before.low, before.services + services
            runs.append(Stretch(low, stretch.high, _primary_first(services), ()))
    return runs


def table_ends(region: str) -> tuple[Decimal, Decimal]:
    edges = column(region).edges
    return edges[0], edges[-1]


@cache
def all_edges() -> list[Decimal]:
    """Every frequency at which an allocation changes, anywhere."""
    edges = [edge for region in REGIONS for edge in column(region).edges]
    edges += [edge for row in footnote_allocations() for edge in (row.low, row.high)]
    return [edge for edge, _same in groupby(sorted(edges))]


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


def _stretches(region: str, band: int, area: str | None) -> tuple[Stretch, ...]:
    changes = _changes_in(region, band)
    here = tuple(row for row in changes if region in row.regions or area in row.areas)
    return _changed_band(region, band, here)


@cache
def _changes_in(region: str, band: int) -> list[FootnoteAllocation]:
    low, high = column(region).edges[band : band + 2]
    return [row for row in footnote_allocations() if row.low < high and row.high > low]


@cache
def _changed_band(
    region: str, band: int, changes: tuple[FootnoteAllocation, ...]
) -> tuple[Stretch, ...]:
    low, high = column(region).edges[band : band + 2]
    rows = column(region).rows_of(band)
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


@lru_cache(maxsize=4096)
def _span(low: Decimal, high: Decimal) -> str:
    return f"{grouped(low)}–{grouped(high)} MHz"


def _primary_first(services: Iterable[Service]) -> tuple[Service, ...]:
    return tuple(sorted(dict.fromkeys(services), key=lambda service: not service.is_primary))


def in_order(footnotes: Iterable[str]) -> tuple[str, ...]:
    """As the Radio Regulations number them: 5.60, 5.149, 5.149A."""
    letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
    return tuple(sorted(set(footnotes), key=lambda number: (len(number.rstrip(letters)), number)))
