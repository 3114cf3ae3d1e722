"""The table of bands, and which of them an emission touches."""

from bisect import bisect_left, bisect_right
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from . import tables
from .values.numbers import grouped


class Band(NamedTuple):
    rule: str
    """The table's rule, with every plan as PLAN."""
    full_rule: str
    low: Decimal
    high: Decimal
    areas: tuple[str, ...]
    classes: tuple[str, ...]
    provision: str
    is_checked: bool

    @property
    def span(self) -> str:
        if self.low == self.high:
            return f"{grouped(self.low)} MHz"
        return f"{grouped(self.low)}–{grouped(self.high)} MHz"

    @property
    def is_for_some_countries(self) -> bool:
        return "some countries" in self.provision

    def concerns(self, station_class: str | None) -> bool:
        return not self.classes or station_class in self.classes


@cache
def all_bands() -> tuple[Band, ...]:
    return tuple(
        Band(
            "PLAN" if row["rule"].startswith("PLAN_") else row["rule"],
            row["rule"],
            tables.megahertz(row["low_mhz"]),
            tables.megahertz(row["high_mhz"]),
            tuple(sorted(row["regions"].split())),
            tuple(row["station_classes"].split()),
            row["provision"],
            row["checked"] == "yes",
        )
        for row in tables.rows("bands") + tables.rows("platform_bands")
    )


def touched(lower: Decimal, upper: Decimal) -> dict[str, list[Band]]:
    """By rule, the bands that overlap this range by more than an edge."""
    edges = _edges()
    return _between_edges(bisect_right(edges, lower), bisect_left(edges, upper))


@cache
def spots() -> dict[str, list[Band]]:
    """The single frequencies for common use, by their value as a notice writes it."""
    found: dict[str, list[Band]] = {}
    for band in all_bands():
        if band.low == band.high and band.rule == "COMMON_FREQUENCY":
            found.setdefault(f"{band.low.normalize():f}", []).append(band)
    return found


@cache
def _edges() -> list[Decimal]:
    return sorted({edge for band in all_bands() for edge in (band.low, band.high)})


@lru_cache(maxsize=4096)
def _between_edges(first_above_lower: int, first_from_upper: int) -> dict[str, list[Band]]:
    place = {edge: number for number, edge in enumerate(_edges())}
    found: dict[str, list[Band]] = {}
    for band in all_bands():
        overlaps = place[band.high] >= first_above_lower and place[band.low] < first_from_upper
        if overlaps and band.low < band.high:
            found.setdefault(band.rule, []).append(band)
    return found
