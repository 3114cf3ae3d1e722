"""What in the register needs attention. Indexes answer at once when nothing does."""

from datetime import date, timedelta
from typing import NamedTuple

from django.db.models import Count, Min

from notices.models import Assignment, Link, Notice, Submission
from notices.register.problems import PROBLEMS, Problem
from notices.store.transactions import writing

from .listing import NEEDS_ATTENTION

# RR 11.28: the Bureau publishes a complete notice within two months. No two months are longer.
LONGEST_WAIT = timedelta(days=62)


class ProblemGroup(NamedTuple):
    code: str
    problem: Problem
    total: int
    first_assignment: int


class Unanswered(NamedTuple):
    submission_id: int
    name: str
    sent_on: date
    total: int


def problem_groups() -> list[ProblemGroup]:
    """The gravest first."""
    by_code = Assignment.objects.filter(NEEDS_ATTENTION).values_list("problem")
    groups = {
        code: ProblemGroup(code, PROBLEMS[code], total, first)
        for code, total, first in by_code.annotate(Count("pk"), Min("pk"))
    }
    return [groups[code] for code in PROBLEMS if code in groups]


def unanswered(today: date) -> list[Unanswered]:
    """The submissions with notices that have waited too long, the oldest first."""
    old = Submission.objects.filter(sent_on__lt=today - LONGEST_WAIT)
    waiting = Notice.objects.filter(
        submission__in=old, outcome=Notice.Outcome.PENDING, link__effect=Link.Effect.PENDING
    )
    totals = dict(waiting.values_list("submission").annotate(Count("pk")))
    if not totals:
        return []
    in_order = old.order_by("sent_on", "sent_order", "pk").values_list("pk", "name", "sent_on")
    return [
        Unanswered(number, name, sent_on, totals[number])
        for number, name, sent_on in in_order
        if sent_on and number in totals
    ]


def give_up(notice_id: int, *, is_given_up: bool) -> None:
    """Notes that a returned notice will not be sent again, or takes that back."""
    with writing():
        Notice.objects.filter(pk=notice_id).update(is_given_up=is_given_up)
