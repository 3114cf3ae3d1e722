"""When an item applies, and when it is required."""

from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from .i18n import gettext_noop as _


class Need(Enum):
    REQUIRED = "required"
    OPTIONAL = "optional"
    UNDECIDED = "undecided"
    """It hangs on an item that is missing or faulty, so it is checked if given and never asked."""
    NO = "no"


class Situation(NamedTuple):
    """The few facts about a notice on which the conditions hang. Empty text means not known."""

    action: str
    area_type: str
    target_by: str
    target_area_type: str
    power_case: str
    has_radiated_power: bool
    has_gain: bool
    has_carrier: bool


class Condition(NamedTuple):
    description: str
    need: Callable[[Situation], Need]


ANTENNA_POWER_CASES = ("low", "high-aeronautical")
RADIATED_POWER_CASES = ("low-radionavigation", "high")
POWER_REASONS = {
    "low": _("Required below 28 MHz, except in radionavigation."),
    "low-radionavigation": _("Required for radionavigation below 28 MHz."),
    "high": _("Required for this class of station at 28 MHz and above."),
    "high-aeronautical": _(
        "Required for aeronautical mobile and meteorological aids at 28 MHz and above."
    ),
}


def _station(case: Situation, need: Need) -> Need:
    """ADD and MODIFY describe a station; SUPPRESS and WITHDRAW only point at one."""
    if case.action in ("ADD", "MODIFY"):
        return need
    return Need.NO if case.action or need is Need.NO else Need.UNDECIDED


def _target(case: Situation, method: str, need: Need = Need.REQUIRED) -> Need:
    if not case.action:
        return Need.UNDECIDED
    return need if case.action != "ADD" and case.target_by in (method, "both") else Need.NO


def _area(chosen: str, wanted: str) -> Need:
    if not chosen:
        return Need.UNDECIDED
    return Need.REQUIRED if chosen == wanted else Need.NO


def _required_if(required: bool, otherwise: Need = Need.OPTIONAL) -> Need:
    return Need.REQUIRED if required else otherwise


ALWAYS = Condition(_("Required"), lambda case: Need.REQUIRED)
OPTIONAL = Condition(_("Optional"), lambda case: Need.OPTIONAL)
STATION = Condition(_("Required for ADD and MODIFY"), lambda case: _station(case, Need.REQUIRED))
STATION_OPTIONAL = Condition(
    _("Optional for ADD and MODIFY"), lambda case: _station(case, Need.OPTIONAL)
)
CARRIER = Condition(
    _("Expected when the class of emission starts with C, H, J or R"),
    lambda case: _station(case, Need.OPTIONAL if case.has_carrier else Need.NO),
)
CIRCLE = Condition(
    _("Required for a CIRCLE"), lambda case: _station(case, _area(case.area_type, "CIRCLE"))
)
ZONE = Condition(
    _("Required for a ZONE"), lambda case: _station(case, _area(case.area_type, "ZONE"))
)
TARGET_CODE = Condition(
    _("Required for MODIFY, SUPPRESS and WITHDRAW, unless the target's elements are given"),
    lambda case: _target(case, "code"),
)
TARGET_ELEMENT = Condition(
    _("Required for MODIFY, SUPPRESS and WITHDRAW, unless the target's code is given"),
    lambda case: _target(case, "elements"),
)
TARGET_CIRCLE = Condition(
    _("One of the target's elements, if its area is a CIRCLE"),
    lambda case: _target(case, "elements", _area(case.target_area_type, "CIRCLE")),
)
TARGET_ZONE = Condition(
    _("One of the target's elements, if its area is a ZONE"),
    lambda case: _target(case, "elements", _area(case.target_area_type, "ZONE")),
)
ANTENNA_POWER = Condition(
    _(
        "Required below 28 MHz except for radionavigation, and from 28 MHz for aeronautical "
        "mobile and meteorological aids"
    ),
    lambda case: _station(case, _required_if(case.power_case in ANTENNA_POWER_CASES)),
)
RADIATED_POWER = Condition(
    _("Required wherever the power to the antenna is not"),
    lambda case: _station(case, _required_if(case.power_case in RADIATED_POWER_CASES)),
)
GAIN = Condition(
    _("Required unless the radiated power is given"),
    lambda case: _station(case, _required_if(not case.has_radiated_power)),
)
WITH_RADIATED_POWER = Condition(
    _("Required with the radiated power"),
    lambda case: _station(case, _required_if(case.has_radiated_power, Need.NO)),
)
WITH_GAIN = Condition(
    _("Required with the gain"),
    lambda case: _station(case, _required_if(case.has_gain, Need.NO)),
)
