"""Rules about which items are there: what is missing, and what does not apply."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import NamedTuple

from ..conditions import POWER_REASONS, Need, Situation
from ..document import Origin
from ..findings import Finding, Values
from ..i18n import gettext as _
from ..items import CONSTANTS, DRAFT_ONLY_KEYS, ITEMS, TARGET_KEYS, Item
from ..needs import needs

OTHER_AREA_KEYS = {"CIRCLE": ("t_zone_id",), "ZONE": ("t_long", "t_lat", "t_radius")}


class Plan(NamedTuple):
    """All notices with the same items and situation share one."""

    unwritten: frozenset[str]
    implied: Values
    faults: list[Callable[[], Finding]]
    keys: frozenset[str] | None = None


@lru_cache(maxsize=4096)
def plan(case: Situation, keys: tuple[str, ...], origin: Origin) -> Plan:
    need = needs(case)
    absent = [key for key in ITEMS if need[key] is Need.REQUIRED and key not in keys]
    surplus = [key for key in keys if need.get(key) is Need.NO]
    implied = {key: CONSTANTS[key] for key in absent if key in CONSTANTS}
    if origin is not Origin.FILE:
        absent = [key for key in absent if key not in CONSTANTS]
    faults: list[Callable[[], Finding]] = []
    if origin is Origin.FILE and "t_pwr_xyz" in absent and not _in_section("ANTENNA", keys):
        faults.append(_no_antenna)
        absent = [key for key in absent if ITEMS[key].section != "ANTENNA"]
    if {"t_pwr_dbw", "t_gain_max"} <= set(absent) or (
        "t_gain_max" in absent and not case.power_case
    ):
        absent.remove("t_gain_max")  # the radiated power, once given, settles both
    faults += [partial(missing, ITEMS[key], case) for key in absent]
    if origin is not Origin.DRAFT:
        faults += _surplus(
            case, [k for k in surplus if origin is Origin.FILE or k not in CONSTANTS]
        )
    unwritten = frozenset(surplus).union(set(DRAFT_ONLY_KEYS) & set(keys))
    return Plan(unwritten, implied, faults, frozenset(keys))


def missing(item: Item, case: Situation | None = None) -> Finding:
    message = _(item.ask)
    if case and item.key in ("t_pwr_ant", "t_pwr_dbw"):
        message = f"{message} {_(POWER_REASONS[case.power_case])}"
    elif item.key == "t_gain_max":
        message += " " + _("It is required unless the radiated power is given.")
    repair = CONSTANTS.get(item.key) if item.key != "t_notice_type" else None
    return Finding("missing", item.key, message, repair=repair)


def _in_section(section: str, keys: tuple[str, ...] | list[str]) -> list[str]:
    return [key for key in keys if key in ITEMS and ITEMS[key].section == section]


def _no_antenna() -> Finding:
    message = _("The ANTENNA section is missing or empty. Add it, with the power and its type.")
    return Finding("missing-section", "ANTENNA", message)


def _surplus(case: Situation, keys: list[str]) -> list[Callable[[], Finding]]:
    names = keys
    if case.action in ("SUPPRESS", "WITHDRAW"):
        names = [key if ITEMS[key].section == "NOTICE" else ITEMS[key].section for key in keys]
    return [partial(_not_applicable, case, name) for name in dict.fromkeys(names)]


def _not_applicable(case: Situation, name: str) -> Finding:
    code = "not-applicable"
    is_station = case.action in ("ADD", "MODIFY", "")
    if name in TARGET_KEYS and case.action != "ADD":
        if case.target_by == "code":
            code = "partial-target"
            message = _(
                "%(key)s is only part of the target's elements, so it is not written. "
                "The target's code is enough; or give all the elements."
            )
        else:
            message = _("%(key)s does not fit the target's type of area and is not written.")
    elif is_station and name in OTHER_AREA_KEYS.get(case.area_type, ()):
        code = "area-conflict"
        message = _(
            "%(key)s cannot be given for a %(area)s. Remove it, or change the type of area."
        )
    elif is_station and name in ("t_pwr_eiv", "t_gain_type"):
        message = _("%(key)s is given without its figure and is not written. Is the figure lost?")
    else:
        message = _("%(key)s does not apply to %(action)s and is not written. Remove it.")
    return Finding(
        code, name, message % {"key": name, "action": case.action, "area": case.area_type}
    )
