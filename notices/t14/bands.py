"""The table of bands, and which of them an emission touches."""

import re
from bisect import bisect_left, bisect_right
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple

from . import tables
from .i18n import gettext, gettext_noop
from .i18n.punctuation import with_semicolons
from .values.numbers import grouped

_TOPIC = re.compile(r"(?P<low>[0-9]{1,9}(\.[0-9]{1,9})?)-(?P<high>[0-9]{1,9}(\.[0-9]{1,9})?)")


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
    is_for_some_countries: bool = False
    natures: tuple[str, ...] = ()
    """The row holds only for a notice with all these natures of service."""
    above_dbw: Decimal | None = None
    """The row holds only above this power to the antenna."""
    note: str = ""
    """Added to each finding about the band."""

    @property
    def span(self) -> str:
        return _span(self.low, self.high)

    @property
    def provision_in_words(self) -> str:
        """In the reader's language. Many rows share a citation or a remark."""
        return with_semicolons(map(gettext, self.provision.split("; ")))

    def concerns(self, station_class: str | None) -> bool:
        return not self.classes or station_class in self.classes


def topic_in_words(topic: str) -> str:
    """A finding's topic "87.5-100" as "87.5–100 MHz". Empty if it names no band."""
    edges = _TOPIC.fullmatch(topic)
    return _span(Decimal(edges["low"]), Decimal(edges["high"])) if edges else ""


def _span(low: Decimal, high: Decimal) -> str:
    if low == high:
        return f"{grouped(low)} MHz"
    return f"{grouped(low)}–{grouped(high)} MHz"


@cache
def all_bands() -> tuple[Band, ...]:
    return tuple(map(_band, tables.rows("bands") + tables.rows("platform_bands")))


def _band(given: tables.Row) -> Band:
    row = _conditions_as_in_1_0_0(given) | given
    power = row["only_above_dbw"].replace(",", ".")
    return Band(
        rule="PLAN" if row["rule"].startswith("PLAN_") else row["rule"],
        full_rule=row["rule"],
        low=tables.megahertz(row["low_mhz"]),
        high=tables.megahertz(row["high_mhz"]),
        areas=tuple(sorted(row["regions"].split())),
        classes=tuple(row["station_classes"].split()),
        provision=row["provision"],
        is_checked=row["checked"] == "yes",
        is_for_some_countries=row["only_some_countries"] == "yes",
        natures=tuple(row["only_natures"].split()),
        above_dbw=Decimal(power) if power else None,
        note=row["finding_note"],
    )


def _conditions_as_in_1_0_0(row: tables.Row) -> tables.Row:
    """Stands in for the columns that an office's table lacks: 1.0.0 read them from the wording."""
    wording = row["provision"]
    natures, power, note = [], "", ""
    if row["rule"] == "AGREEMENT_9_21":
        if "IMT only" in wording:
            natures.append("IM")
        if "tropospheric scatter only" in wording:
            natures.append("ST")
        if "above -3 dBW" in wording:
            power = "-3"
    if row["rule"] == "TABLE_21_2" and tables.megahertz(row["low_mhz"]) == 5670:
        note = gettext_noop(
            "The countries of 5.453 may notify typical mobile stations of up to 1 W e.i.r.p."
        )
    return {
        "only_some_countries": "yes" if "some countries" in wording else "no",
        "only_natures": " ".join(natures),
        "only_above_dbw": power,
        "finding_note": note,
    }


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
