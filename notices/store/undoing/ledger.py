"""Which items of a change are in force, and which an Undo has taken back."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from django.db.models import QuerySet

from notices.models import Change, Revision
from notices.store.changes import PLACE


class Shift(NamedTuple):
    """One item of one notice went from one text to another."""

    before: str
    after: str


Shifts = dict[str, Shift]
"""By item key."""


class Ledger(NamedTuple):
    """Both are by notice."""

    to_undo: dict[int, Shifts]
    to_redo: dict[int, Shifts]


def ledger_of(change: Change) -> Ledger:
    ledger = Ledger(defaultdict(dict, shifts_in(change.revisions.all())), defaultdict(dict))
    for step in change.steps.order_by("pk"):
        if step.kind == Change.Kind.UNDO:
            spent, gained = ledger.to_undo, ledger.to_redo
        else:
            spent, gained = ledger.to_redo, ledger.to_undo
        for notice_id, shifts in shifts_in(step.revisions.all()):
            gained[notice_id] |= shifts
            for key in shifts:
                spent[notice_id].pop(key, None)
            if not spent[notice_id]:
                del spent[notice_id]
    return ledger


def shifts_in(revisions: QuerySet[Revision]) -> Iterator[tuple[int, Shifts]]:
    """With the notice's id, the oldest first."""
    stored = revisions.order_by("pk").values_list("notice_id", "before", "after")
    for notice_id, before_json, after_json in stored.iterator():
        before, after = json.loads(before_json), json.loads(after_json)
        if before != after:
            yield notice_id, {key: Shift(before[key], after[key]) for key in before}


def is_same(key: str, one: str, other: str) -> bool:
    """A notice that only has another number in its submission is still in the same place."""
    if key == PLACE:
        return one.partition("/")[0] == other.partition("/")[0]
    return one == other
