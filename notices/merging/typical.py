"""One typical station for many like ones."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from operator import attrgetter

from notices.t14 import progress, tables
from notices.t14.checker import Checker
from notices.t14.document import Origin
from notices.t14.findings import Finding, Values
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import CONSTANTS, TARGET_KEYS

from . import circles
from .circles import Circle
from .rule import MergeRule
from .stations import Station, sort_out, with_radius
from .zones import ZoneFinder

CODE = "t_adm_ref_id"
HIGHEST = ("t_pwr_dbw", "t_pwr_ant", "t_gain_max")
ALL_OF_THEM = ("t_nat_srv", "t_op_agcy", "coord_adm")
_IF_SHARED = (CODE, "t_remarks", "t_d_adm_ntc")
_AREA_KEYS = ("t_geo_type", "t_lat", "t_long", "t_radius", "t_zone_id")
_NOT_TAKEN = {*HIGHEST, *_IF_SHARED, *_AREA_KEYS, *CONSTANTS, *TARGET_KEYS}


@dataclass
class Typical:
    values: Values
    members: list[int]
    """The positions of its rows among the notices given."""
    is_merged: bool = True
    """False for a row that is faulty or no ADD, and so stays as it was."""
    highest_power: int | None = None
    earliest_date: int | None = None
    """The positions of the rows that gave these."""
    findings: list[Finding] = field(default_factory=list)
    """What merging has to say. The rules have yet to judge the values."""


def merge(
    notices: Sequence[Values],
    head: Values,
    rule: MergeRule,
    reasons: dict[str, str] | None = None,
    origin_of: Callable[[int], Origin] = lambda number: Origin.SHEET,
) -> list[Typical]:
    """Every notice given is in one of these. Their values and order hang on no order of rows."""
    checker = Checker(head)
    sorting = sort_out(notices, checker, reasons or {}, origin_of)
    merger = Merger(rule, checker.sender.administration)
    merged, done = [], 0
    for stations in map(sorting.stations, sorting.rows_by_kind):
        progress.tell("merging", done, len(notices))
        merged += merger.merge(stations)
        done += len(stations)
    merged.sort(key=order_of)
    take_off_shared_codes(merged)
    others = [Typical(notices[n], [n], is_merged=False) for n in sorting.others]
    faulty = [Typical(with_radius(notices[n]), [n], is_merged=False) for n in sorting.faulty]
    return sorted(others, key=_content) + merged + sorted(faulty, key=_content)


class Merger:
    def __init__(self, rule: MergeRule, administration: str | None) -> None:
        self._largest = rule.largest_km
        self._administration = administration
        self._finder: ZoneFinder | None = None

    @property
    def finder(self) -> ZoneFinder:
        if not self._finder:
            self._finder = ZoneFinder(self._administration)
        return self._finder

    def merge(self, alike: list[Station]) -> list[Typical]:
        by_zone: dict[str, list[Station]] = {}
        by_site: dict[Circle, list[Station]] = {}
        doubtful: Counter[str] = Counter()
        for station in alike:
            zone = station.values.get("t_zone_id") if not station.site else None
            if station.site and self._largest is None:
                zone, is_sure = self.finder.zone_at(station.site.centre)
                doubtful[zone or ""] += not is_sure
            if zone:
                by_zone.setdefault(zone, []).append(station)
            elif station.site:
                by_site.setdefault(station.site, []).append(station)
        merged = list(self._in_circles(by_site))
        for zone, stations in by_zone.items():
            merged.append(combined(stations, {"t_geo_type": "ZONE", "t_zone_id": zone}))
            if doubtful[zone]:
                merged[-1].findings.append(_doubtful_zone(zone, doubtful[zone]))
        return merged

    def _in_circles(self, by_site: dict[Circle, list[Station]]) -> Iterator[Typical]:
        largest = self._largest or circles.SMALLEST_KM
        # Two notices with one centre would be one assignment, so a wide row takes its centre's.
        widest: dict[object, Circle] = {}
        for site in sorted(site for site in by_site if site.radius_km > largest):
            widest[site.centre] = site
        in_wide: dict[Circle, list[Station]] = {site: [] for site in widest.values()}
        narrow = []
        for site, stations in by_site.items():
            if widest and site.centre in widest:
                in_wide[widest[site.centre]] += stations
            else:
                narrow.append(site)
        for found in circles.cover(narrow, largest):
            stations = [station for site in found.sites for station in by_site[site]]
            if found.circle.centre in widest:
                in_wide[widest[found.circle.centre]] += stations
            else:
                yield combined(stations, area_of(found.circle))
        for site, stations in in_wide.items():
            yield combined(stations, area_of(site))


def area_of(circle: Circle) -> Values:
    return {
        "t_geo_type": "CIRCLE",
        "t_lat": circle.centre.latitude,
        "t_long": circle.centre.longitude,
        "t_radius": circle.written_radius,
    }


def combined(stations: list[Station], area: Values) -> Typical:
    stations = sorted(stations, key=attrgetter("position"))
    rows = [station.values for station in stations]
    typical = Typical({}, [station.position for station in stations])
    values = {key: text for key, text in rows[0].items() if key not in _NOT_TAKEN}
    values["t_emi_cls"] = min([row["t_emi_cls"] for row in rows])  # F3E and F3E-- are alike
    dates = [row["t_d_inuse"] for row in rows]
    values["t_d_inuse"] = min(dates)
    typical.earliest_date = typical.members[dates.index(values["t_d_inuse"])]
    for key in HIGHEST:
        figures = [row.get(key) for row in rows]
        if highest := max(filter(None, set(figures)), key=float, default=None):
            values[key] = highest
            if typical.highest_power is None:
                typical.highest_power = typical.members[figures.index(highest)]
    for key in ALL_OF_THEM:
        if texts := {row[key] for row in rows if key in row}:
            values[key] = "\n".join(sorted({code for text in texts for code in text.split("\n")}))
    for key in _IF_SHARED:
        if key in rows[0] and all(row.get(key) == rows[0][key] for row in rows):
            values[key] = rows[0][key]
    typical.values = values | area
    return typical


def take_off_shared_codes(merged: list[Typical], taken: frozenset[str] = frozenset()) -> None:
    """A licence's number may stand on rows that end in several notices."""
    counts = Counter(typical.values.get(CODE) for typical in merged)
    for typical in merged:
        code = typical.values.get(CODE)
        if code and (counts[code] > 1 or code in taken):
            del typical.values[CODE]
            message = _(
                "The code “%(code)s” stands on the rows of several notices and cannot serve them "
                "all, so this one has none. Number the notices, or give it a code."
            ) % {"code": excerpt(code)}
            typical.findings.append(Finding("shared-code", CODE, message))


def order_of(typical: Typical) -> tuple[float, list[str]]:
    """By frequency, then by kind and place."""
    values = typical.values
    keys = ("t_stn_cls", "t_emi_cls", "t_bdwidth_cde", "t_zone_id", "t_lat", "t_long", "t_radius")
    more = ("t_op_hh_fr", "t_op_hh_to", "t_freq_carr", "t_pwr_xyz", "t_addr_code", "coord_adm")
    return float(values["t_freq_assgn"]), [values.get(key, "") for key in (*keys, *more)]


def _content(typical: Typical) -> list[tuple[str, str]]:
    return sorted(typical.values.items())


def _doubtful_zone(zone: str, count: int) -> Finding:
    message = _(
        "Stations that are at sea or outside your administration's areas are counted to %(zone)s: "
        "%(count)s. Check their coordinates."
    ) % {"zone": tables.area_name(zone), "count": count}
    return Finding("doubtful-zone", "t_zone_id", message)
