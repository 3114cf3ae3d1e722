"""Is a T14 the right notice? The checker judges the question as if it were a notice."""

from typing import NamedTuple

from .. import bands
from ..checker import Checker
from ..findings import Finding, Values
from ..geo.place import Presence, place_of, presence
from ..rules.station import Station
from ..tables import by_symbol

_JUDGED_KEYS = ("t_freq_assgn", "t_bdwidth_cde", "t_stn_cls")


class Listed(NamedTuple):
    """A plan, an agreement or another listed band that the emission touches."""

    band: bands.Band
    is_sure: bool
    """The place is surely one in which it holds."""


class Verdict(NamedTuple):
    station: Station
    findings: list[Finding]

    @property
    def is_barred(self) -> bool:
        return any(finding.is_error for finding in self.findings)

    def listed_bands(self) -> list[Listed]:
        """For every class of station: the findings say which of them are in the way."""
        station = self.station
        touched = [band for of_rule in station.bands.values() for band in of_rule]
        touched += bands.spots().get(station.values["t_freq_assgn"], [])
        return [
            Listed(band, where is Presence.INSIDE and not band.is_for_some_countries)
            for band in touched
            if (where := presence(station.place, band.areas))
        ]


def judge(values: Values, administration: str) -> Verdict:
    """`values` are a notice's frequency, class and place, and perhaps its bandwidth."""
    checker = Checker({"t_adm": administration} if administration else {})
    given = {"t_action": "ADD"} | values
    valid, findings = checker.notice(given)
    findings = [f for f in findings if f.field in _JUDGED_KEYS and f.code != "missing"]
    findings.sort(key=lambda finding: not finding.is_error)
    return Verdict(Station(given, valid, checker.sender), findings)


def administration_at(values: Values) -> str:
    """The one that answers for the place, if there is one."""
    place = place_of(values)
    area = place.area() if place else None
    symbol = by_symbol("areas").get(area or "", {}).get("administration", "")
    return symbol if symbol in by_symbol("administrations") else ""
