"""The allocations that hold for a station, ready to be drawn or listed."""

from decimal import Decimal
from typing import NamedTuple

from .. import allocations
from ..geo.place import areas_in_words
from ..i18n import gettext as _
from ..i18n.punctuation import with_semicolons
from ..rules.station import Station
from ..values.numbers import grouped


class Use(NamedTuple):
    """One service in one band."""

    label: str
    footnote: str
    """The footnote that gives it to this country, where the table itself does not."""
    is_own: bool
    """It covers the station's class."""
    is_checked: bool

    def __str__(self) -> str:
        return f"{self.label} [{self.footnote}]" if self.footnote else self.label


class Allocation(NamedTuple):
    low: Decimal
    high: Decimal
    primary: tuple[Use, ...]
    secondary: tuple[Use, ...]
    footnotes: tuple[str, ...]
    is_touched: bool
    """Some of the emission lies in it."""

    @property
    def span(self) -> str:
        return f"{grouped(self.low)}–{grouped(self.high)} MHz"

    @property
    def in_words(self) -> str:
        if self.primary and self.secondary:
            sentence = _("%(band)s. Primary: %(primary)s. Secondary: %(secondary)s.")
        elif self.primary:
            sentence = _("%(band)s. Primary: %(primary)s.")
        elif self.secondary:
            sentence = _("%(band)s. Secondary: %(secondary)s.")
        else:
            sentence = _("%(band)s is not allocated.")
        return sentence % {
            "band": self.span,
            "primary": listed(self.primary),
            "secondary": listed(self.secondary),
        }


class RegionTable(NamedTuple):
    regions: tuple[str, ...]
    allocations: list[Allocation]

    @property
    def name(self) -> str:
        return areas_in_words(self.regions)


def listed(uses: tuple[Use, ...]) -> str:
    return with_semicolons(map(str, uses))


def tables_between(station: Station, low: Decimal, high: Decimal) -> list[RegionTable]:
    """One for each Region that the station may be in. Regions that agree share one."""
    where = allocations.where(station.place, station.sender.administration)
    found: dict[tuple[Allocation, ...], list[str]] = {}
    for region in where.regions:
        stretches = allocations.allocations_in(low, high, region, where.area)
        bands = tuple(_allocation(stretch, station) for stretch in stretches)
        found.setdefault(bands, []).append(region)
    return [RegionTable(tuple(regions), list(bands)) for bands, regions in found.items() if bands]


def _allocation(stretch: allocations.Stretch, station: Station) -> Allocation:
    station_class = station.values.get("t_stn_cls", "")
    primary: list[Use] = []
    secondary: list[Use] = []
    for service in stretch.services:
        is_own = bool(station_class) and allocations.covers(service, station_class)
        use = Use(service.in_full, service.footnote, is_own, service.is_checked)
        (primary if service.is_primary else secondary).append(use)
    is_touched = stretch.low < station.upper and station.lower < stretch.high
    return Allocation(
        stretch.low,
        stretch.high,
        tuple(primary),
        tuple(secondary),
        tuple(stretch.footnotes),
        is_touched,
    )
