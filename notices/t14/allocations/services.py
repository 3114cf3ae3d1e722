"""The services of RR Article 1, and which of them a class of station belongs to."""

from functools import cache
from typing import NamedTuple

from .. import tables
from ..i18n import gettext, gettext_noop

# Listed for translators: the table gives them in English.
NAMES = (
    gettext_noop("aeronautical mobile"),
    gettext_noop("aeronautical mobile-satellite"),
    gettext_noop("aeronautical radionavigation"),
    gettext_noop("amateur"),
    gettext_noop("amateur-satellite"),
    gettext_noop("broadcasting"),
    gettext_noop("broadcasting-satellite"),
    gettext_noop("Earth exploration-satellite"),
    gettext_noop("fixed"),
    gettext_noop("fixed-satellite"),
    gettext_noop("inter-satellite"),
    gettext_noop("land mobile"),
    gettext_noop("maritime mobile"),
    gettext_noop("maritime mobile-satellite"),
    gettext_noop("maritime radionavigation"),
    gettext_noop("meteorological aids"),
    gettext_noop("meteorological-satellite"),
    gettext_noop("mobile"),
    gettext_noop("mobile-satellite"),
    gettext_noop("radio astronomy"),
    gettext_noop("radiodetermination-satellite"),
    gettext_noop("radiolocation"),
    gettext_noop("radiolocation-satellite"),
    gettext_noop("radionavigation"),
    gettext_noop("radionavigation-satellite"),
    gettext_noop("space operation"),
    gettext_noop("space research"),
    gettext_noop("standard frequency and time signal"),
    gettext_noop("standard frequency and time signal-satellite"),
)
# The Radio Regulations print a primary service in capitals, and so may an office.
_BY_LOWER_CASE = {name.lower(): name for name in NAMES}
# The service of a class, where the table of classes names only its family.
_OWN_SERVICE = {
    "AL": "aeronautical radionavigation",
    "NL": "maritime radionavigation",
    "FD": gettext_noop("aeronautical mobile (R)"),
    "FG": gettext_noop("aeronautical mobile (OR)"),
}
_PART_OF = {
    "aeronautical mobile (R)": "aeronautical mobile",
    "aeronautical mobile (OR)": "aeronautical mobile",
    "aeronautical mobile": "mobile",
    "land mobile": "mobile",
    "maritime mobile": "mobile",
    "aeronautical radionavigation": "radionavigation",
    "maritime radionavigation": "radionavigation",
}
_SHUT_OUT_BY = {"(R)": "aeronautical mobile (OR)", "(OR)": "aeronautical mobile (R)"}


class Service(NamedTuple):
    name: str
    qualifier: str
    """Such as "except aeronautical mobile", "(R)" or "(radiobeacons)"."""
    is_primary: bool
    footnote: str
    """The footnote that gives this allocation, or nothing for one of the table itself."""
    is_checked: bool

    @property
    def label(self) -> str:
        return gettext(self.name)

    @property
    def in_full(self) -> str:
        return f"{self.label} {gettext(self.qualifier)}".rstrip()


def service_in(row: tables.Row, footnote: str = "") -> Service:
    is_primary, is_checked = row["category"] == "primary", row["checked"] == "yes"
    name = _BY_LOWER_CASE.get(row["service"].lower(), row["service"])
    return Service(name, row["qualifier"], is_primary, footnote, is_checked)


def covers(service: Service, station_class: str) -> bool:
    """Whether a station of this class may work under this allocation."""
    family = _family(station_class)
    shut_out = _SHUT_OUT_BY.get(service.qualifier) or service.qualifier.removeprefix("except ")
    return service.name in family and shut_out not in family


@cache
def is_examined(station_class: str) -> bool:
    """An office may add a class whose service the table does not know."""
    return any(name in NAMES for name in _family(station_class))


def service_of(station_class: str) -> str:
    """The service of a class, in words."""
    return gettext(_family(station_class)[0])


@cache
def _family(station_class: str) -> list[str]:
    """The service of a class, then each wider service that includes it."""
    listed = tables.column_by_symbol("station_classes", "service").get(station_class, "")
    family = [_OWN_SERVICE.get(station_class, listed.lower())]
    while family[-1] in _PART_OF:
        family.append(_PART_OF[family[-1]])
    return family
