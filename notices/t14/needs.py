"""Does this item apply, and is it required? The form, the rules and the writer all ask here."""

from decimal import Decimal
from functools import cache

from . import tables
from .conditions import Need, Situation
from .findings import Values
from .items import ITEMS, TARGET_BY, TARGET_ELEMENTS, WITH_CARRIER
from .values.emission import SIDEBAND_SYMBOLS

POWER_DIVIDE_MHZ = Decimal(28)
_CIRCLE_ELEMENTS = TARGET_ELEMENTS - {"t_trg_zone_id"}
_ZONE_ELEMENTS = TARGET_ELEMENTS - {"t_trg_long", "t_trg_lat"}
TARGET_METHODS = ("code", "elements", "both")
DECIDING_KEYS = ("t_action", "t_geo_type", "t_stn_cls", "t_emi_cls", "t_trg_geo_type", TARGET_BY)
"""Besides the frequency's side of the divide, the only values that `situation` reads."""


def situation(given: Values, valid: Values, *, is_draft: bool) -> Situation:
    """`given` is all that was entered; `valid` is the part of it that could be read."""
    action = valid.get("t_action", "")
    target_by = ""
    if action != "ADD":
        chosen = given.get(TARGET_BY, "")
        target_by = chosen if chosen in TARGET_METHODS else target_method(given)
    return Situation(
        action,
        valid.get("t_geo_type", ""),
        target_by,
        valid.get("t_trg_geo_type", ""),
        _power_case(valid),
        "t_pwr_dbw" in given,
        "t_gain_max" in given,
        not is_draft or WITH_CARRIER in given or is_sideband(given),
    )


@cache
def needs(case: Situation) -> dict[str, Need]:
    return {key: item.condition.need(case) for key, item in ITEMS.items()}


def is_sideband(values: Values) -> bool:
    return values.get("t_emi_cls", "")[:1].upper() in SIDEBAND_SYMBOLS


def target_method(given: Values) -> str:
    """How a notice that does not say so names its target."""
    elements = TARGET_ELEMENTS.intersection(given)
    if "t_trg_adm_ref_id" not in given:
        return "elements" if elements else "code"
    is_zone = given.get("t_trg_geo_type", "").upper() == "ZONE"
    return "both" if elements >= (_ZONE_ELEMENTS if is_zone else _CIRCLE_ELEMENTS) else "code"


def _power_case(valid: Values) -> str:
    if "t_freq_assgn" not in valid or "t_stn_cls" not in valid:
        return ""
    service = tables.by_symbol("station_classes")[valid["t_stn_cls"]]["service"]
    if Decimal(valid["t_freq_assgn"]) < POWER_DIVIDE_MHZ:
        return "low-radionavigation" if service == "radionavigation" else "low"
    is_aeronautical = service in ("aeronautical mobile", "meteorological aids")
    return "high-aeronautical" if is_aeronautical else "high"
