"""What a draft holds that the typical station made of it will not."""

from enum import Enum
from typing import NamedTuple

from notices.merging.typical import ALL_OF_THEM, HIGHEST
from notices.store.drafts import Draft
from notices.store.review import Checked
from notices.t14 import set_aside
from notices.t14.items import ITEMS, STARTED_FROM

# The typical station takes these in by a rule that the preview states.
_TAKEN_IN = {*HIGHEST, *ALL_OF_THEM, "t_d_inuse", "t_emi_cls"}
_TAKEN_IN |= {"t_geo_type", "t_lat", "t_long", "t_radius", "t_zone_id"}


class Cause(Enum):
    NOT_SHARED = "not-shared"
    HIDDEN = "hidden"
    REASON = "reason"
    WARNING = "warning"
    RETURNED = "returned"


class Loss(NamedTuple):
    cause: Cause
    draft: Draft
    key: str | None = None
    text: str = ""


def losses_of(member: Checked, merged: Checked) -> list[Loss]:
    draft, losses = member.draft, []
    for key, text in draft.values.items():
        if key not in ITEMS:
            continue
        if key not in member.valid:
            losses.append(Loss(Cause.HIDDEN, draft, key, text))
        elif key not in _TAKEN_IN and merged.valid.get(key) != member.valid[key]:
            losses.append(Loss(Cause.NOT_SHARED, draft, key, text))
    kept_reasons = set_aside.reasons_in(merged.draft.values)
    for code, reason in set_aside.reasons_in(draft.values).items():
        if kept_reasons.get(code) != reason:
            losses.append(Loss(Cause.REASON, draft, None, reason))
    still_found = {finding.code for finding in merged.findings}
    for finding in member.findings:
        is_doubt = not finding.is_error or finding.repair is not None
        if is_doubt and finding.code not in still_found:
            losses.append(Loss(Cause.WARNING, draft, finding.field, finding.message))
    if STARTED_FROM in draft.values:
        losses.append(Loss(Cause.RETURNED, draft))
    return losses
