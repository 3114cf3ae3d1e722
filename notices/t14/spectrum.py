"""The spectrum around an emission, laid out for a small picture."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from .bands import Band, touched
from .geo.place import Presence, presence
from .i18n import gettext as _
from .i18n import gettext_noop
from .i18n.punctuation import labelled, with_semicolons
from .lookup.allocated import Allocation, RegionTable, Use, tables_between
from .lookup.allocated import listed as listed_uses
from .rules.station import Station
from .values.numbers import grouped, significant

_LANES = {
    "PLAN": gettext_noop("Plans"),
    "GE06": gettext_noop("GE06"),
    "IMT": gettext_noop("IMT"),
    "TABLE_21_2": gettext_noop("Shared with space"),
    "AGREEMENT_9_21": gettext_noop("RR 9.21"),
}
_UNDRAWN = {
    "COMMON_FREQUENCY": gettext_noop("Common use"),
    "PLATFORM": gettext_noop("High-altitude platforms"),
}
_THINNEST_PERCENT = 0.4
_NARROWEST_LABELLED_PERCENT = 9


class Stretch(NamedTuple):
    left: float
    width: float
    """Both in percent of the picture."""
    title: str
    is_sure: bool = True
    label: str = ""
    """Written on it, where there is room."""
    is_own: bool = False
    """It is allocated to the station's service."""


class Lane(NamedTuple):
    rule: str
    """The rule of the band table, or PRIMARY or SECONDARY."""
    label: str
    stretches: list[Stretch]


class Picture(NamedTuple):
    low: str
    high: str
    emission: Stretch
    lanes: list[Lane]
    nearest: list[str]
    """The listed bands closest to the emission, in words."""
    tables: Sequence[RegionTable] = ()
    """The allocations that are drawn."""
    listed: Sequence[str] = ()
    """Every listed band that is drawn, in words."""

    @property
    def has_own_service(self) -> bool:
        return any(stretch.is_own for lane in self.lanes for stretch in lane.stretches)


class _Scale(NamedTuple):
    low: Decimal
    high: Decimal

    def stretch(self, start: Decimal, end: Decimal, title: str, thinnest: float = 0) -> Stretch:
        left, right = self._percent(start), self._percent(end)
        width = max(right - left, thinnest)
        return Stretch(round((left + right - width) / 2, 4), round(width, 4), title)

    def _percent(self, edge: Decimal) -> float:
        return (
            float((min(max(edge, self.low), self.high) - self.low) / (self.high - self.low)) * 100
        )


def picture(station: Station) -> Picture | None:
    if not station.frequency:
        return None
    half = _half_span(station)
    scale = _Scale(max(station.frequency - half, Decimal(0)), station.frequency + half)
    tables = tables_between(station, scale.low, scale.high)
    if not station.place and len(tables) > 1:
        tables = []  # the place will decide between them
    shown = _bands_between(station, scale.low, scale.high)
    nearest = sorted(
        (band for band, _where in shown),
        key=lambda band: max(band.low - station.frequency, station.frequency - band.high, 0),
    )
    listed = [_title(band) for band in nearest]
    return Picture(
        grouped(scale.low),
        grouped(scale.high),
        scale.stretch(station.lower, station.upper, _emission_in_words(station)),
        _allocation_lanes(tables, scale) + _listed_lanes(shown, scale),
        listed[:3],
        tables,
        listed,
    )


def rule_label(rule: str) -> str:
    return _((_LANES | _UNDRAWN)[rule])


def _allocation_lanes(tables: list[RegionTable], scale: _Scale) -> list[Lane]:
    lanes = []
    for table in tables:
        primary = [_drawn(band, band.primary, scale) for band in table.allocations if band.primary]
        secondary = [
            _drawn(band, band.secondary, scale) for band in table.allocations if band.secondary
        ]
        suffix = f", {table.name}" if len(tables) > 1 else ""
        lanes.append(Lane("PRIMARY", _("Primary") + suffix, primary))
        if secondary:
            lanes.append(Lane("SECONDARY", _("Secondary") + suffix, secondary))
    return lanes


def _drawn(band: Allocation, uses: tuple[Use, ...], scale: _Scale) -> Stretch:
    stretch = scale.stretch(band.low, band.high, labelled(band.span, listed_uses(uses)))
    own_first = sorted(uses, key=lambda use: not use.is_own)
    has_room = stretch.width >= _NARROWEST_LABELLED_PERCENT
    return stretch._replace(
        label=with_semicolons(use.label for use in own_first) if has_room else "",
        is_own=own_first[0].is_own,
    )


def _listed_lanes(shown: list[tuple[Band, Presence]], scale: _Scale) -> list[Lane]:
    lanes: dict[str, list[Stretch]] = {}
    for band, where in shown:
        stretch = scale.stretch(band.low, band.high, _title(band), _THINNEST_PERCENT)
        is_sure = where is Presence.INSIDE and not band.is_for_some_countries
        lanes.setdefault(band.rule, []).append(stretch._replace(is_sure=is_sure))
    return [Lane(rule, rule_label(rule), stretches) for rule, stretches in lanes.items()]


def _emission_in_words(station: Station) -> str:
    if "t_bdwidth_cde" not in station.values:
        return f"{grouped(station.frequency)} MHz"
    edges = {"low": grouped(max(station.lower, Decimal(0))), "high": grouped(station.upper)}
    return _("Emission: %(low)s–%(high)s MHz") % edges


def _title(band: Band) -> str:
    return labelled(band.span, band.provision_in_words)


def _half_span(station: Station) -> Decimal:
    """Wide enough for the nearest band edge, and narrow enough to show its side."""
    frequency, widest = station.frequency, station.frequency / 8
    low, high = frequency - widest, frequency + widest
    near = [band for band, _where in _bands_between(station, low, high)]
    gaps = [abs(edge - frequency) for band in near for edge in (band.low, band.high)]
    for table in tables_between(station, station.lower, station.upper):
        # Both ends of the emission's own allocation, with some of its neighbours.
        below, above = table.allocations[0].low, table.allocations[-1].high
        gaps.append(max(frequency - below, above - frequency))
    to_edge = min([widest, *(gap * 2 for gap in gaps)])
    return significant(max(to_edge, (station.upper - station.lower) * 3, frequency / 5000), 2)


def _bands_between(station: Station, low: Decimal, high: Decimal) -> list[tuple[Band, Presence]]:
    found = touched(low, high)
    station_class = station.values.get("t_stn_cls")
    return [
        (band, where)
        for rule in _LANES
        for band in found.get(rule, ())
        if (rule == "PLAN" or not station_class or band.concerns(station_class))
        and (where := presence(station.place, band.areas))
    ]
