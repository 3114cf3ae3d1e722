"""Drafts that follow up an assignment of the register."""

from notices.models import Assignment
from notices.t14.findings import Values
from notices.t14.identity import as_target, elements_of, target_key
from notices.t14.items import STARTED_FROM, WITH_CARRIER
from notices.t14.needs import is_sideband

from .sent_values import values_of


def follow_up(assignment: Assignment, action: str, current: Values | None = None) -> Values:
    """A draft that quotes the assignment exactly, and remembers the notice it starts from.

    `current` has the values of `assignment.current`, for a caller that loads many at once.
    """
    if not assignment.has_values:
        current = {}
    elif current is None:
        current = values_of(assignment.current_id)
    station = {key: text for key, text in current.items() if not key.startswith("t_trg_")}
    if assignment.code:
        station["t_adm_ref_id"] = assignment.code
    quoted_elements = elements_of(assignment.identity) if assignment.identity else {}
    quoted = quoted_elements | station
    target = (
        as_target(quoted) if assignment.identity else {target_key("t_adm_ref_id"): assignment.code}
    )
    if action == "WITHDRAW" and assignment.pending_id:
        return target | {"t_action": action, STARTED_FROM: str(assignment.pending_id)}
    if action != "MODIFY":
        return target | {"t_action": action}
    station.pop("t_d_adm_ntc", None)
    if "t_freq_carr" in station and not is_sideband(station):
        station[WITH_CARRIER] = "yes"
    if assignment.has_values:
        station[STARTED_FROM] = str(assignment.current_id)
    return quoted_elements | station | target | {"t_action": action}
