"""What an Undo or a Redo would do as things stand, and whose later work it would remove."""

import hashlib
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from django.db.models import Q

from notices.models import Change, Revision, Submission
from notices.store import changes, drafts, rows
from notices.store.changes import PLACE
from notices.store.drafts import Draft
from notices.t14 import progress, set_aside
from notices.t14.findings import Values

from .ledger import Shift, Shifts, is_same, ledger_of, shifts_in


class LaterWork(NamedTuple):
    draft: Draft
    earlier: Values
    """The notice without that work."""
    is_removed: bool
    """The whole notice would go, and not only some of its items."""


@dataclass
class Plan:
    change: Change
    is_redo: bool
    pairs: list[tuple[Draft, Draft]] = field(default_factory=list)
    """Each notice as it is, and as it would be."""
    kept: int = 0
    """How many notices keep an item that was changed again since."""
    later_work: list[LaterWork] = field(default_factory=list)
    submission_to_delete: Submission | None = None
    submissions_to_bring_back: list[Submission] = field(default_factory=list)

    @property
    def has_effect(self) -> bool:
        return bool(self.pairs or self.submission_to_delete or self.submissions_to_bring_back)

    @property
    def token(self) -> str:
        """Names the later work, so that agreeing to remove it covers nothing done afterwards."""
        versions = [(work.draft.id, work.draft.version) for work in self.later_work]
        return hashlib.sha256(repr(versions).encode()).hexdigest()[:20]


def plan_for(change: Change, *, is_redo: bool) -> Plan:
    plan = Plan(change, is_redo)
    if change.kind == Change.Kind.DELETE_SUBMISSION:
        _plan_deleted_submission(plan)
    else:
        _plan_notices(plan)
        _plan_empty_submissions(plan)
    return plan


def _plan_deleted_submission(plan: Plan) -> None:
    change = plan.change
    submission = Submission.objects.get(change=change)
    if submission.is_deleted and not plan.is_redo:
        plan.submissions_to_bring_back = [submission]
    elif plan.is_redo and not submission.is_deleted:
        plan.submission_to_delete = changes.open_draft(submission.pk)
        live = drafts.live_notices(submission).values_list("pk", flat=True)
        # A run of autosaves may have begun before the deletion and gone on after its Undo.
        went_on = Q(change__kind=Change.Kind.EDIT, change__made_at__gt=change.made_at)
        since = _changed_since(change, list(live), Q(change__gt=change.pk) | went_on)
        plan.later_work = [
            _later_work(draft, since[draft.id], is_removed=True) for draft in drafts.load(since)
        ]


def _plan_notices(plan: Plan) -> None:
    ledger = ledger_of(plan.change)
    wanted = ledger.to_redo if plan.is_redo else ledger.to_undo
    for draft in progress.track("reading", drafts.load(wanted)):
        state, shifts = changes.state_of(draft), wanted[draft.id]
        restored = {
            key: shift.before
            for key, shift in shifts.items()
            if is_same(key, state.get(key, ""), shift.after)
        }
        plan.kept += len(restored) < len(shifts)
        new = changes.with_state(draft, state | restored)
        new = new._replace(values=set_aside.without_lapsed(new.values))
        if restored and new != draft:
            plan.pairs.append((draft, new))

    ids = [old.id for old, _new in plan.pairs]
    since = _changed_since(plan.change, ids, Q(change__gt=plan.change.pk))
    for old, new in plan.pairs:
        if old.id not in since or old.is_deleted:
            continue
        if lost := _lost(since[old.id], old, new):
            plan.later_work.append(_later_work(old, lost, is_removed=new.is_deleted))


def _lost(work: Shifts, old: Draft, new: Draft) -> Shifts:
    """The part of that work which is in the notice now, and would not be afterwards."""
    if new.is_deleted:
        return work
    return {
        key: shift
        for key, shift in work.items()
        if old.values.get(key, "") == shift.after and new.values.get(key, "") != shift.after
    }


def _plan_empty_submissions(plan: Plan) -> None:
    """A submission goes with the last of the notices that made it, and comes back with any."""
    change = plan.change
    homes = {new.submission_id for _old, new in plan.pairs if not new.is_deleted}
    made = change.submission if change.made_submission else None
    if made and plan.is_redo and not change.notice_count:
        homes.add(made.pk)
    plan.submissions_to_bring_back = [
        submission
        for submission in Submission.objects.filter(pk__in=homes, is_deleted=True)
        if not drafts.live_notices(submission).exists()
    ]
    if not made or made.is_deleted or plan.is_redo or made.pk in homes:
        return
    leaving = sum(old.submission_id == made.pk and not old.is_deleted for old, _new in plan.pairs)
    if (plan.pairs or not change.notice_count) and drafts.live_notices(made).count() == leaving:
        plan.submission_to_delete = made


def _changed_since(change: Change, ids: list[int], is_later: Q) -> dict[int, Shifts]:
    """By notice, the net effect of other changes. What was done and taken back is no work."""
    later = (
        Revision.objects.filter(is_later)
        .exclude(change__kind=Change.Kind.CONFLICT)
        .exclude(change__in=list(change.steps.values_list("pk", flat=True)))
    )
    net: dict[int, Shifts] = defaultdict(dict)
    for chunk in rows.chunks(ids):
        for notice_id, shifts in shifts_in(later.filter(notice_id__in=chunk)):
            for key, shift in shifts.items():
                first = net[notice_id].pop(key, shift)
                if not is_same(key, first.before, shift.after):
                    net[notice_id][key] = Shift(first.before, shift.after)
    return {notice_id: shifts for notice_id, shifts in net.items() if shifts}


def _later_work(draft: Draft, shifts: Shifts, *, is_removed: bool) -> LaterWork:
    earlier = draft.values | {key: shift.before for key, shift in shifts.items() if key != PLACE}
    return LaterWork(draft, earlier, is_removed)
