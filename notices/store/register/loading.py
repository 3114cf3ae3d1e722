"""The values of many assignments, loaded a few thousand to a query."""

from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from django.db.models import QuerySet

from notices.models import Assignment, Link
from notices.store import drafts, rows
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.identity import elements_of
from notices.t14.items import CONSTANTS, ITEMS

from .sent_values import without_constants

_OF_THE_NOTICE = ("t_action", "t_d_adm_ntc", *CONSTANTS)
STATION_KEYS = frozenset(
    key for key in ITEMS if key not in _OF_THE_NOTICE and not key.startswith("t_trg_")
)


class Basis(StrEnum):
    """What became of the notice that an assignment's values are taken from."""

    RECORDED = "recorded"
    PENDING = "pending"
    WITHDRAWN = "withdrawn"
    RETURNED = "returned"
    VOID = "void"
    UNKNOWN = "unknown"
    """No notice of ours gives them: only the code and the identifying elements are known."""


class Entry(NamedTuple):
    """An assignment with its station's items: no action and no target."""

    assignment: Assignment
    values: Values
    """As last notified, so with a pending change in them."""
    basis: Basis
    recorded: Values | None
    """None unless one of our notices was recorded."""
    current_notice: Values
    """The whole of the notice `assignment.current`, as its file has it."""


def entries(assignments: QuerySet[Assignment]) -> Iterator[Entry]:
    """In the order given. Call it inside `snapshot()` or `writing()`, to see one state."""
    checker = Checker({})  # the HEAD bears on findings, but not on values
    for chunk in rows.chunks(assignments.iterator()):
        current = {assignment.current_id for assignment in chunk}
        recorded = {assignment.recorded_id for assignment in chunk if assignment.recorded_id}
        notices = values_of_notices(current | recorded, checker)
        effects = dict(Link.objects.filter(pk__in=current).values_list("pk", "effect"))
        for assignment in chunk:
            yield _entry(assignment, notices, effects[assignment.current_id])


def values_of_notices(ids: Iterable[int], checker: Checker | None = None) -> dict[int, Values]:
    """Sent notices as their files have them, by number."""
    checker = checker or Checker({})
    return {
        draft.id: without_constants(checker.notice(draft.values)[0]) for draft in drafts.load(ids)
    }


def _entry(assignment: Assignment, notices: dict[int, Values], effect: str) -> Entry:
    notice = notices[assignment.current_id]
    basis = _basis(assignment, effect)
    if basis is not Basis.UNKNOWN:
        values = _station(notice)
    elif assignment.identity:
        values = elements_of(assignment.identity)
    else:
        values = {}
    if assignment.code:  # a MODIFY that gives no code leaves the one there was
        values["t_adm_ref_id"] = assignment.code
    recorded = None
    if assignment.recorded_id == assignment.current_id:
        recorded = values
    elif assignment.recorded_id:
        recorded = _station(notices[assignment.recorded_id])
        if assignment.code:
            recorded.setdefault("t_adm_ref_id", assignment.code)
    return Entry(assignment, values, basis, recorded, notice)


def _basis(assignment: Assignment, effect: str) -> Basis:
    if not assignment.has_values:
        return Basis.UNKNOWN
    return Basis(effect) if effect in list(Basis) else Basis.VOID


def _station(notice: Values) -> Values:
    return {key: text for key, text in notice.items() if key in STATION_KEYS}
