"""Starting notices about assignments of the register, one or many, in one draft."""

from typing import NamedTuple

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from notices.models import Assignment, Change, Submission
from notices.store import changes, submissions
from notices.store.drafts import Draft
from notices.store.transactions import NotAllowed, writing
from notices.t14 import progress

from . import loading
from .actions import possible_actions
from .following_up import follow_up


class Selection(NamedTuple):
    administration: str
    possible: int
    """How many of the assignments allow the action."""
    left_out: int


class Started(NamedTuple):
    change: Change
    submission: Submission
    drafts: list[Draft]
    left_out: int


def examine(assignments: QuerySet[Assignment], action: str) -> Selection:
    """Refuses a selection that cannot go into one file."""
    administrations, possible, left_out = set(), 0, 0
    for assignment in assignments.order_by().iterator():
        if action in possible_actions(assignment):
            administrations.add(assignment.administration)
            possible += 1
        else:
            left_out += 1
    if not possible:
        raise NotAllowed(why_not(action) + " " + _("Nothing that you chose allows it now."))
    if len(administrations) > 1:
        message = _(
            "A file is for one administration, and these assignments belong to %(symbols)s. "
            "Choose one in the register's filter, then select again."
        )
        raise NotAllowed(message % {"symbols": ", ".join(sorted(administrations))})
    return Selection(administrations.pop(), possible, left_out)


def why_not(action: str) -> str:
    reasons = {
        "MODIFY": _("Only an assignment that stands can be modified."),
        "SUPPRESS": _("Only an assignment that stands and is recorded can be suppressed."),
        "WITHDRAW": _("Only a notice that is still with the Bureau can be withdrawn."),
    }
    return reasons.get(action) or _("Choose Modify, Suppress or Withdraw.")


def open_drafts_of(administration: str) -> QuerySet[Submission]:
    return submissions.open_drafts().filter(t_adm=administration, is_example=False)


def start(
    assignments: QuerySet[Assignment], action: str, into: Submission | None, name: str, user: str
) -> Started:
    """A notice for each assignment that allows the action. `name` is for a new submission."""
    with writing():
        selection = examine(assignments, action)
        notices, last_source = [], 0
        total = selection.possible + selection.left_out
        for entry in progress.counted("reading", loading.entries(assignments), total):
            if action in possible_actions(entry.assignment):
                notices.append(follow_up(entry.assignment, action, entry.current_notice))
                last_source = max(last_source, entry.assignment.current_id)
        if into is None:
            submission = submissions.follow_up(name, Submission.objects.get(notices=last_source))
        else:
            submission = changes.open_draft(into.pk)
        if submission.t_adm != selection.administration:
            raise NotAllowed(_("That draft is for another administration. Choose another draft."))
        change = Change(kind=Change.Kind.ADD, made_by=user, made_submission=into is None)
        added = changes.add(change, submission, notices)
    return Started(change, submission, added, selection.left_out)
