"""Carrying out an Undo or a Redo."""

from collections import defaultdict
from itertools import count

from django.utils.translation import gettext as _

from notices.models import Change, Submission
from notices.store import changes, rows, submissions
from notices.store.drafts import Draft
from notices.store.transactions import NotAllowed, writing

from .older_undos import link_older_undos
from .planning import Plan, plan_for


class LaterWorkAtStake(Exception):
    """Nothing was changed. To go ahead, call again with the plan's token."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan.token)
        self.plan = plan


def undo(change_id: int, user: str, agreed: str = "") -> Plan:
    """Returns what was done. What it could not take back stays on offer."""
    link_older_undos()
    with writing():
        change = Change.objects.get(pk=change_id)
        if not change.can_be_undone:
            raise NotAllowed(_("This change has already been undone, or cannot be."))
        return _carry_out(plan_for(change, is_redo=False), user, agreed)


def redo(change_id: int, user: str, agreed: str = "") -> Plan:
    """Returns what was done. What it could not bring back stays on offer."""
    link_older_undos()
    with writing():
        change = Change.objects.get(pk=change_id)
        if not change.can_be_redone:
            raise NotAllowed(_("This change is in force, so there is nothing to redo."))
        return _carry_out(plan_for(change, is_redo=True), user, agreed)


def _carry_out(plan: Plan, user: str, agreed: str) -> Plan:
    if plan.kept and plan.change.kind == Change.Kind.MERGE:
        # Half of it would leave stations in two notices, or in none.
        raise NotAllowed(
            _(
                "A merge is undone and redone only as a whole, and some of its notices have been "
                "moved, deleted, brought back or merged again since. Undo that first."
            )
        )
    if not plan.has_effect:
        return plan
    # Nobody should be asked to agree to what would then be refused.
    touched = {draft.submission_id for pair in plan.pairs for draft in pair}
    for number in touched - {submission.pk for submission in plan.submissions_to_bring_back}:
        changes.open_draft(number)
    if plan.later_work and agreed != plan.token:
        raise LaterWorkAtStake(plan)

    change = plan.change
    step = Change.objects.create(
        kind=Change.Kind.REDO if plan.is_redo else Change.Kind.UNDO,
        step_of=change,
        detail=change.kind,
        submission_id=change.submission_id,
        made_by=user,
    )
    for submission in plan.submissions_to_bring_back:
        submissions.set_deleted(submission, False)
        deletions = submission.change_set.filter(kind=Change.Kind.DELETE_SUBMISSION)
        deletions.update(is_undone=True)
    changes.alter(step, _with_free_positions(plan.pairs))
    if plan.submission_to_delete:
        submissions.set_deleted(changes.open_draft(plan.submission_to_delete.pk), True)
    change.is_partly_undone = plan.kept > 0
    change.is_undone = not plan.is_redo and not plan.kept
    change.save()
    return plan


def _with_free_positions(pairs: list[tuple[Draft, Draft]]) -> list[tuple[Draft, Draft]]:
    """A notice that comes back to find its number taken goes to the end."""
    arriving = defaultdict(list)
    for old, new in pairs:
        if not new.is_deleted and (old.is_deleted or old.submission_id != new.submission_id):
            arriving[new.submission_id].append(new)
    renumbered = {}
    for submission in Submission.objects.filter(pk__in=arriving):
        own = arriving[submission.pk]
        taken = _positions_of_others(submission, own)
        free = count(max(changes.next_position(submission), *(new.position + 1 for new in own)))
        for new in own:
            if new.position in taken:
                renumbered[new.id] = new._replace(position=next(free))
            taken.add(new.position)
    return [(old, renumbered.get(new.id, new)) for old, new in pairs]


def _positions_of_others(submission: Submission, own: list[Draft]) -> set[int]:
    ids, taken = {draft.id for draft in own}, set[int]()
    for chunk in rows.chunks(draft.position for draft in own):
        # Naming both states lets the index be used.
        holders = submission.notices.filter(is_deleted__in=[False, True], position__in=chunk)
        taken.update(place for pk, place in holders.values_list("pk", "position") if pk not in ids)
    return taken
