"""Which rows are stations that can be merged, and which of them are alike."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from notices.t14 import progress, set_aside
from notices.t14.checker import Checker
from notices.t14.document import Origin
from notices.t14.findings import Finding, Values
from notices.t14.geo.margins import HALF_CELL_KM, MARGIN_KM
from notices.t14.geo.place import Circle as Place
from notices.t14.geo.place import Presence, presence
from notices.t14.items import CONSTANTS, DRAFT_ONLY_KEYS, SET_ASIDE
from notices.t14.rules.station import Station as RuledStation
from notices.t14.values.coordinate import in_degrees

from .circles import Circle
from .earth import spot_at

Kind = tuple[str | None, ...]
"""What alike stations agree in."""

_Areas = tuple[tuple[str, ...], ...]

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
_JUDGED_KEYS = (*_SAME_KEYS, "t_emi_cls", "coord_adm", "t_nat_srv", "t_geo_type", "t_zone_id")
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
    rows_by_kind: dict[Kind, dict[int, Values]] = field(default_factory=dict)
    """The values of the rows that can be merged, by position."""
    faulty: list[int] = field(default_factory=list)
    """The positions of rows with an error."""
    others: list[int] = field(default_factory=list)
    """Those of rows that are no ADD."""

    def stations(self, kind: Kind) -> list[Station]:
        """Made a kind at a time, since the sites of a long list take much memory."""
        rows = self.rows_by_kind[kind]
        return [Station(position, values, site_of(values)) for position, values in rows.items()]


def kind_of(values: Values) -> Kind:
    coordinated = values.get("coord_adm")
    return (
        *map(values.get, _SAME_KEYS),
        values.get("t_emi_cls", "").rstrip("-"),
        coordinated and " ".join(sorted(coordinated.split("\n"))),
    )


def _has_site(values: Values) -> bool:
    return values.get("t_geo_type") == "CIRCLE" and "t_lat" in values and "t_long" in values


def site_of(values: Values) -> Circle | None:
    if not _has_site(values):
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
    sheet = Origin.SHEET  # an enum is slow to give its members
    read = chain.from_iterable(map(checker.read_all, progress.batches("checking", notices)))
    for position, (given, (values, faults)) in enumerate(zip(notices, read, strict=True)):
        origin = origin_of(position + 1)
        is_judged_alone = origin is not sheet or SET_ASIDE in given
        if is_judged_alone:  # these may hold constants, and values in hidden fields
            values, faults = checker.notice(with_radius(given), origin)
            values = _without_constants(values, has_radius="t_radius" in given)
            set_aside.apply(faults, reasons)
        if values.get("t_action") != "ADD":
            (sorting.others if "t_action" in values else sorting.faulty).append(position)
            continue
        case = judge.case_of(given, values)
        if (faults and _has_error(faults)) or (
            not is_judged_alone and judge.has_error(case, given, values)
        ):
            sorting.faulty.append(position)
            continue
        if case.rows is None:
            case.rows = sorting.rows_by_kind.setdefault(case.kind, {})
        case.rows[position] = values
    return sorting


def _has_error(findings: list[Finding]) -> bool:
    return any(finding.is_error and finding.repair is None for finding in findings)


def _without_constants(values: Values, *, has_radius: bool) -> Values:
    left_out = {*CONSTANTS, *DRAFT_ONLY_KEYS, *(() if has_radius else ["t_radius"])}
    return {key: text for key, text in values.items() if key not in left_out}


@dataclass(slots=True)
class _Case:
    """Rows that only their place and their date can tell apart, as far as errors go."""

    kind: Kind
    areas: _Areas | None = None
    """Where their frequency is barred. None until it is asked."""
    verdicts: dict[tuple[object, ...], bool] = field(default_factory=dict)
    rows: dict[int, Values] | None = None
    """Those of their kind, kept at hand."""


class _Judge:
    """Runs all the rules once for the rows that no rule can tell apart."""

    def __init__(self, checker: Checker, reasons: dict[str, str]) -> None:
        self._checker, self._reasons = checker, reasons
        self._cases: dict[tuple[str | None, ...], _Case] = {}

    def case_of(self, given: Values, values: Values) -> _Case:
        key = (*map(values.get, _JUDGED_KEYS), *given)
        case = self._cases.get(key)
        if not case:
            case = self._cases[key] = _Case(kind_of(values))
        return case

    def has_error(self, case: _Case, given: Values, values: Values) -> bool:
        sender = self._checker.sender
        if case.areas is None:
            bands = RuledStation(given, values, sender).bands
            touched = {band.areas for rule in _BARRING_BANDS for band in bands.get(rule, ())}
            case.areas = tuple(sorted(touched))
        in_use = values.get("t_d_inuse", "")
        setting: tuple[object, ...] = (in_use,) if in_use > sender.in_three_years else ()
        if case.areas and _has_site(values):
            setting += _presences(case.areas, values["t_lat"], values["t_long"])
        verdict = case.verdicts.get(setting)
        if verdict is None:
            findings = self._checker.notice(with_radius(given), Origin.SHEET)[1]
            set_aside.apply(findings, self._reasons)
            verdict = case.verdicts[setting] = _has_error(findings)
        return verdict


def _presences(areas: _Areas, latitude: str, longitude: str) -> tuple[Presence, ...]:
    if _is_far_from(areas, latitude[:-4], longitude[:-4]):
        return (Presence.OUTSIDE,) * len(areas)
    place = Place(in_degrees(latitude), in_degrees(longitude), 0.0)
    return tuple([presence(place, own) for own in areas])


@lru_cache(maxsize=65_536)
def _is_far_from(areas: _Areas, whole_latitude: str, whole_longitude: str) -> bool:
    """For all the places that are written with these signs and whole degrees."""
    north, east = in_degrees(f"{whole_latitude}3000"), in_degrees(f"{whole_longitude}3000")
    around = Place(max(-90, min(north, 90)), max(-180, min(east, 180)), HALF_CELL_KM + MARGIN_KM)
    return not any(presence(around, own) for own in areas)
