"""Reasons for which errors about bands and dates are set aside, kept in a draft's values."""

import json

from .catalogue import CATALOGUE, WARNING
from .findings import Finding, Values
from .items import SET_ASIDE

CODES = tuple(code for code, kind in CATALOGUE.items() if kind.can_be_set_aside)
_GROUNDS = ("t_freq_assgn", "t_stn_cls", "t_geo_type", "t_long", "t_lat", "t_radius", "t_zone_id")


def reasons_in(values: Values) -> dict[str, str]:
    """By finding code. A reason lapses when the frequency, the class or the place changes."""
    try:
        stored = json.loads(values[SET_ASIDE])
        if stored["for"] != _grounds(values):
            return {}
        return {code: text for code, text in stored["reasons"].items() if isinstance(text, str)}
    except (KeyError, ValueError, TypeError, AttributeError, RecursionError):
        return {}


def with_reasons(values: Values, reasons: dict[str, str]) -> Values:
    """An empty reason takes the earlier one back."""
    merged = {code: text for code, text in (reasons_in(values) | reasons).items() if text}
    values = {key: text for key, text in values.items() if key != SET_ASIDE}
    if merged:
        values[SET_ASIDE] = json.dumps({"for": _grounds(values), "reasons": merged})
    return values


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
