"""Drafts that follow up an assignment of the register."""

from notices.models import Assignment
from notices.t14.findings import Values
from notices.t14.identity import as_target, elements_of, target_key
from notices.t14.items import WITH_CARRIER
from notices.t14.needs import is_sideband

from .sent_values import values_of


def follow_up(assignment: Assignment, action: str) -> Values:
    """A draft that quotes the assignment exactly."""
    current = values_of(assignment.current_id)
    station = {key: text for key, text in current.items() if not key.startswith("t_trg_")}
    if assignment.code:
        station["t_adm_ref_id"] = assignment.code
    quoted = (elements_of(assignment.identity) if assignment.identity else {}) | station
    target = (
        as_target(quoted) if assignment.identity else {target_key("t_adm_ref_id"): assignment.code}
    )
    if action != "MODIFY":
        return target | {"t_action": action}
    station.pop("t_d_adm_ntc", None)
    if "t_freq_carr" in station and not is_sideband(station):
        station[WITH_CARRIER] = "yes"
    return station | target | {"t_action": action}
