"""The spectrum around an emission, laid out for a small picture."""

from decimal import Decimal
from typing import NamedTuple

from .bands import Band, touched
from .geo.place import Presence, presence
from .i18n import gettext as _
from .i18n import gettext_noop
from .rules.station import Station
from .values.numbers import grouped, significant

_LANES = {
    "PLAN": gettext_noop("Plans"),
    "GE06": gettext_noop("GE06"),
    "IMT": gettext_noop("IMT"),
    "TABLE_21_2": gettext_noop("Shared with space"),
    "AGREEMENT_9_21": gettext_noop("RR 9.21"),
}
_THINNEST_PERCENT = 0.4


class Stretch(NamedTuple):
    left: float
    width: float
    """Both in percent of the picture."""
    title: str
    is_sure: bool = True


class Lane(NamedTuple):
    rule: str
    label: str
    stretches: list[Stretch]


class Picture(NamedTuple):
    low: str
    high: str
    emission: Stretch
    lanes: list[Lane]
    nearest: list[str]
    """The bands closest to the emission, in words."""


def picture(station: Station) -> Picture | None:
    if not station.frequency:
        return None
    half = _half_span(station)
    low, high = max(station.frequency - half, Decimal(0)), station.frequency + half

    def stretch(start: Decimal, end: Decimal, title: str, is_sure: bool = True) -> Stretch:
        left, right = (
            float((min(max(edge, low), high) - low) / (high - low)) * 100 for edge in (start, end)
        )
        width = max(right - left, _THINNEST_PERCENT)
        return Stretch(round((left + right - width) / 2, 2), round(width, 2), title, is_sure)

    lanes: dict[str, list[Stretch]] = {}
    shown = _bands_between(station, low, high)
    nearest = sorted(
        (band for band, _where in shown),
        key=lambda band: max(band.low - station.frequency, station.frequency - band.high, 0),
    )
    for band, where in shown:
        is_sure = where is Presence.INSIDE and not band.is_for_some_countries
        lanes.setdefault(band.rule, []).append(stretch(band.low, band.high, _title(band), is_sure))
    return Picture(
        grouped(low),
        grouped(high),
        stretch(station.lower, station.upper, _("This emission")),
        [Lane(rule, _(_LANES[rule]), stretches) for rule, stretches in lanes.items()],
        list(map(_title, nearest[:3])),
    )


def _title(band: Band) -> str:
    return f"{band.span}: {band.provision}"


def _half_span(station: Station) -> Decimal:
    """Wide enough for the nearest band edge, and narrow enough to show its side."""
    frequency, widest = station.frequency, station.frequency / 8
    near = _bands_between(station, frequency - widest, frequency + widest)
    gaps = [abs(edge - frequency) for band, _where in near for edge in (band.low, band.high)]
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
