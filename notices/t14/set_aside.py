"""Reasons for which errors about bands and dates are set aside, kept in a draft's values."""

import json

from .catalogue import CATALOGUE, WARNING
from .findings import Finding, Values
from .items import SET_ASIDE
from .typed import tidy

CODES = tuple(code for code, kind in CATALOGUE.items() if kind.can_be_set_aside)
_GROUNDS = ("t_freq_assgn", "t_stn_cls", "t_geo_type", "t_long", "t_lat", "t_radius", "t_zone_id")


def reasons_in(values: Values) -> dict[str, str]:
    """By finding code. A reason lapses when the frequency, the class or the place changes."""
    grounds, reasons = _stored_in(values)
    return reasons if grounds == _grounds(values) else {}


def last_reason(values: Values) -> str:
    """Even if it has lapsed, so that it need not be written again."""
    return next(iter(_stored_in(values)[1].values()), "")


def with_reasons(values: Values, reasons: dict[str, str]) -> Values:
    """An empty reason takes the earlier one back."""
    grounds, kept = _grounds(values), reasons_in(values) | reasons
    if not kept:
        grounds, kept = [], _stored_in(values)[1]  # lapsed for good
    kept = {code: text for code, text in kept.items() if text}
    values = {key: text for key, text in values.items() if key != SET_ASIDE}
    return values | {SET_ASIDE: json.dumps({"for": grounds, "reasons": kept})} if kept else values


def _stored_in(values: Values) -> tuple[object, dict[str, str]]:
    try:
        stored = json.loads(values[SET_ASIDE])
        return stored["for"], {
            code: tidy(text.encode().decode()) for code, text in stored["reasons"].items()
        }
    except (KeyError, ValueError, TypeError, AttributeError, RecursionError):
        return None, {}


def without_lapsed(values: Values) -> Values:
    return with_reasons(values, {}) if SET_ASIDE in values else values


def apply(findings: list[Finding], reasons: dict[str, str]) -> None:
    for finding in findings:
        if finding.can_be_set_aside and reasons.get(finding.code):
            finding.severity, finding.reason = WARNING, reasons[finding.code]


def _grounds(values: Values) -> list[str]:
    is_zone = values.get("t_geo_type") == "ZONE"
    keys = (*_GROUNDS[:3], "t_zone_id") if is_zone else _GROUNDS[:-1]
    return [values.get(key, "") for key in keys]
