"""Finding assignments in the register."""

from typing import NamedTuple

from django.db.models import (
    Case,
    Exists,
    FloatField,
    OuterRef,
    Q,
    QuerySet,
    Subquery,
    TextField,
    Value,
    When,
)
from django.db.models.functions import Cast, NullIf
from django.utils.translation import gettext_lazy as _

from notices.models import Assignment, Listing, Submission
from notices.register.problems import PROBLEMS, RETURNED
from notices.store import search

State = Assignment.State
ANY = "any"
_FEW = 900
"""So many numbers fit into a query on any database."""
# "in" can use the column's index, which "not empty" cannot.
NEEDS_ATTENTION = Q(problem__in=list(PROBLEMS)) & ~Q(
    problem=RETURNED, problem_notice__is_given_up=True
)


class Choice(NamedTuple):
    label: object
    condition: Q


STATES = {
    "standing": Choice(State.STANDING.label, Q(state=State.STANDING)),
    "recorded": Choice(_("Recorded"), Q(state=State.STANDING, is_recorded=True)),
    "pending": Choice(_("With the Bureau"), Q(pending__isnull=False)),
    "attention": Choice(_("Needs attention"), NEEDS_ATTENTION),
    "suppressed": Choice(State.SUPPRESSED.label, Q(state=State.SUPPRESSED)),
    "withdrawn": Choice(State.WITHDRAWN.label, Q(state=State.WITHDRAWN)),
    "returned": Choice(State.RETURNED.label, Q(state=State.RETURNED)),
    ANY: Choice(_("Any"), Q()),
}


class Filter(NamedTuple):
    state: str = "standing"
    administration: str = ""
    problem: str = ""
    notice: search.Filter = search.Filter()
    """What the notice with its present values must match, and the order."""


def administrations() -> list[str]:
    sent = Submission.objects.filter(sent_on__isnull=False).order_by("t_adm")
    return list(sent.values_list("t_adm", flat=True).distinct())


def find(wanted: Filter) -> QuerySet[Assignment]:
    """The notices are consulted only when the filter or the order needs them."""
    found = Assignment.objects.filter(STATES[wanted.state].condition)
    if wanted.administration:
        found = found.filter(administration=wanted.administration)
    if wanted.problem:
        # With "=", SQLite would go through this column's index once for each notice on the map.
        found = found.filter(problem__range=(wanted.problem, wanted.problem))
    of_notice = wanted.notice._replace(sort="")
    if any(of_notice):
        found = found.filter(current__in=search.find(of_notice).order_by().values("pk"))
    return _sorted(found, wanted.notice.sort)


def for_display() -> QuerySet[Assignment]:
    """With all that a row of the list shows."""
    needs_attention = Case(When(NEEDS_ATTENTION, then=True), default=False)
    with_notices = Assignment.objects.select_related("current__listing", "pending")
    return with_notices.annotate(needs_attention=needs_attention)


def present_listings(assignments: QuerySet[Assignment]) -> QuerySet[Listing]:
    with_values = assignments.filter(has_values=True).order_by()
    first = list(with_values.values_list("current_id", flat=True)[:_FEW])
    if len(first) < _FEW:
        return Listing.objects.filter(pk__in=first)
    # Asked notice by notice, a query that needs only some of them does not gather them all.
    return Listing.objects.filter(Exists(with_values.filter(current=OuterRef("pk"))))


def drafts_about(assignment: Assignment) -> QuerySet[Listing]:
    """Notices not yet sent that have or quote its code or its identifying elements."""
    about = Q(pk__in=[])
    if assignment.code:
        about |= Q(code=assignment.code) | Q(target_code=assignment.code)
    if assignment.identity:
        about |= Q(identity=assignment.identity) | Q(target_identity=assignment.identity)
    unsent = Q(submission__sent_on=None, submission__t_adm=assignment.administration)
    return Listing.objects.filter(about, unsent).select_related("submission").order_by("pk")


def _sorted(found: QuerySet[Assignment], sort: str) -> QuerySet[Assignment]:
    name = sort.lstrip("-")
    sign = "-" if sort.startswith("-") else ""
    if name in ("", "number"):
        return found.order_by(f"{sign}pk")
    if name in ("code", "state"):
        return found.order_by(f"{sign}{name}", "pk")
    value: Cast | Subquery
    if name == "frequency":
        value = Cast(NullIf("frequency", Value(""), output_field=TextField()), FloatField())
    else:
        [column] = search.SORTS[name]
        value = Subquery(Listing.objects.filter(pk=OuterRef("current_id")).values(column))
    return found.order_by(value.desc() if sign else value.asc(), "pk")
