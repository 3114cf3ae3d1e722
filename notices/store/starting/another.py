"""Another notice like an earlier one: the same station, on a frequency still to be given."""

from decimal import Decimal
from itertools import islice

from notices.models import Listing, Submission
from notices.t14 import series, typed
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.items import ITEMS, SET_ASIDE, STARTED_FROM, TARGET_BY, TARGET_KEYS
from notices.t14.values.numbers import written

from . import usual

_NOT_COPIED = {"t_freq_assgn", "t_freq_carr", SET_ASIDE, STARTED_FROM, TARGET_BY, *TARGET_KEYS}
_CODES_TRIED_AT_ONCE = 500


def has_target(values: Values) -> bool:
    return values.get("t_action") in ("MODIFY", "SUPPRESS", "WITHDRAW")


def like(source: Values, submission: Submission) -> Values:
    if has_target(source):
        # Its values belong to its target, and the next one's come from another.
        return usual.new_notice(submission) | {"t_action": source["t_action"]}
    values = {key: text for key, text in source.items() if key not in _NOT_COPIED}
    if "t_adm_ref_id" in values:
        values["t_adm_ref_id"] = _next_free_code(values["t_adm_ref_id"], submission.t_adm)
    return values


def _next_free_code(code: str, administration: str) -> str:
    """Free in all of the administration's submissions, sent or not."""
    codes = (later for later in series.codes_from(code) if later != code)
    while True:
        tried = list(islice(codes, _CODES_TRIED_AT_ONCE))
        holders = Listing.objects.filter(code__in=tried, submission__t_adm=administration)
        taken = set(holders.values_list("code", flat=True))
        for candidate in tried:
            if candidate not in taken:
                return candidate


def carrier_offset(source: Values) -> str:
    """The carrier's distance from the assigned frequency in MHz; empty if there is none to keep."""
    valid, _findings = Checker({}).notice(source)
    if has_target(source) or "t_freq_carr" not in valid or "t_freq_assgn" not in valid:
        return ""
    return f"{Decimal(valid['t_freq_carr']) - Decimal(valid['t_freq_assgn']):f}"


def carrier_for(typed_frequency: str, offset: Decimal) -> str:
    """Empty while the frequency cannot be read."""
    item = ITEMS["t_freq_assgn"]
    try:
        frequency = item.kind.read(typed.usual_reading(item, typed.tidy(typed_frequency)))
    except ValueError:
        return ""
    return written(Decimal(frequency) + offset)
