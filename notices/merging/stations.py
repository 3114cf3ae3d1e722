"""Which rows are stations that can be merged, and which of them are alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from notices.t14 import progress, set_aside
from notices.t14.checker import Checker
from notices.t14.document import Origin
from notices.t14.findings import Values
from notices.t14.geo.place import Circle as Place
from notices.t14.geo.place import presence
from notices.t14.items import CONSTANTS, DRAFT_ONLY_KEYS, SET_ASIDE
from notices.t14.rules.station import Station as RuledStation

from .circles import Circle
from .earth import spot_at

Kind = tuple[str | None, ...]
"""What alike stations agree in."""

_SAME_KEYS = (
    "t_freq_assgn",
    "t_freq_carr",
    "t_stn_cls",
    "t_bdwidth_cde",
    "t_op_hh_fr",
    "t_op_hh_to",
    "t_pwr_xyz",
    "t_addr_code",
)
_BARRING_BANDS = ("GE06", "PLAN", "PLATFORM")
"""Where the place can decide whether a notice has an error."""


class Station(NamedTuple):
    position: int
    """Of its row among the notices given."""
    values: Values
    """As they would be written. They may be the row's own dictionary, so leave them as they are."""
    site: Circle | None
    """None for a row that gives a zone."""


@dataclass
class Sorting:
    by_kind: dict[Kind, list[Station]] = field(default_factory=dict)
    faulty: list[int] = field(default_factory=list)
    """The positions of rows with an error."""
    others: list[int] = field(default_factory=list)
    """Those of rows that are no ADD."""


def kind_of(values: Values) -> Kind:
    coordinated = values.get("coord_adm")
    return (
        *map(values.get, _SAME_KEYS),
        values.get("t_emi_cls", "").rstrip("-"),
        coordinated and " ".join(sorted(coordinated.split("\n"))),
    )


def site_of(values: Values) -> Circle | None:
    if values.get("t_geo_type") != "CIRCLE" or "t_lat" not in values or "t_long" not in values:
        return None
    return Circle(spot_at(values["t_lat"], values["t_long"]), float(values.get("t_radius", 0)))


def with_radius(values: Values) -> Values:
    """A station needs no radius of its own."""
    is_lacking = values.get("t_geo_type", "").upper() == "CIRCLE" and "t_radius" not in values
    return values | {"t_radius": "1"} if is_lacking else values


def sort_out(
    notices: Sequence[Values],
    checker: Checker,
    reasons: dict[str, str],
    origin_of: Callable[[int], Origin],
) -> Sorting:
    """`origin_of` takes a notice's number, from 1."""
    sorting, judge = Sorting(), _Judge(checker, reasons)
    for position, given in enumerate(progress.track("checking", notices)):
        origin = origin_of(position + 1)
        if origin is Origin.SHEET:
            values, faults = checker.read_values(given)
        else:  # these may hold constants, and values in hidden fields
            values, faults = checker.notice(with_radius(given), origin)
            values = _without_constants(values, has_radius="t_radius" in given)
            set_aside.apply(faults, reasons)
        if values.get("t_action") != "ADD":
            (sorting.others if "t_action" in values else sorting.faulty).append(position)
            continue
        if faults and any(fault.is_error and fault.repair is None for fault in faults):
            sorting.faulty.append(position)
            continue
        kind, site = kind_of(values), site_of(values)
        if origin is Origin.SHEET and judge.has_error(given, values, kind, site):
            sorting.faulty.append(position)
        else:
            station = Station(position, given if values == given else values, site)
            sorting.by_kind.setdefault(kind, []).append(station)
    return sorting


def _without_constants(values: Values, *, has_radius: bool) -> Values:
    left_out = {*CONSTANTS, *DRAFT_ONLY_KEYS, *(() if has_radius else ["t_radius"])}
    return {key: text for key, text in values.items() if key not in left_out}


class _Judge:
    """Runs all the rules once for the rows that no rule can tell apart."""

    def __init__(self, checker: Checker, reasons: dict[str, str]) -> None:
        self._checker, self._reasons = checker, reasons
        self._areas: dict[Kind, list[tuple[str, ...]]] = {}
        self._verdicts: dict[tuple[object, ...], bool] = {}

    def has_error(self, given: Values, values: Values, kind: Kind, site: Circle | None) -> bool:
        if kind not in self._areas:
            bands = RuledStation(given, values, self._checker.sender).bands
            touched = [band for rule in _BARRING_BANDS for band in bands.get(rule, ())]
            self._areas[kind] = sorted({band.areas for band in touched})
        where: object = None
        if site and self._areas[kind]:
            place = Place(*site.centre.degrees, 0.0)
            where = tuple(presence(place, areas) for areas in self._areas[kind])
        in_use = values.get("t_d_inuse", "")
        case = (
            kind,
            where,
            tuple(given),
            in_use > self._checker.sender.in_three_years and in_use,
            *map(values.get, ("t_nat_srv", "t_geo_type", "t_zone_id", SET_ASIDE)),
        )
        if case not in self._verdicts:
            findings = self._checker.notice(with_radius(given), Origin.SHEET)[1]
            set_aside.apply(findings, self._reasons)
            self._verdicts[case] = any(f.is_error and f.repair is None for f in findings)
        return self._verdicts[case]
