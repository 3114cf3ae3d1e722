"""Findings of stored notices, with their messages."""

from collections import Counter
from typing import NamedTuple

from django.db.models import Count, Min, Q

from notices.models import Listing, Submission
from notices.t14 import progress
from notices.t14.checker import Checker
from notices.t14.findings import Finding, Values

from . import drafts, listings, relations
from .drafts import Draft
from .relations import Marked

NOTICES_SHOWN_OF_A_KIND = 12
_GROUPED_BY = ("severity", "code", "field", "topic")


class Checked(NamedTuple):
    draft: Draft
    valid: Values
    findings: list[Finding]


class Kind(NamedTuple):
    example: Finding
    total: int
    with_remedy: int
    listings: list[Listing]


def mark(draft: Draft, valid: Values) -> Marked:
    action = valid.get("t_action", "")
    return Marked(draft.id, draft.submission_id, draft.position, action, *listings.marks(valid))


def check_drafts(submission: Submission, own: list[Draft]) -> list[Checked]:
    checker = Checker(submission.head)
    checked = [Checked(d, *checker.notice(d.values)) for d in progress.track("checking", own)]
    if not submission.is_sent:
        related = relations.findings(
            submission.t_adm,
            [mark(each.draft, each.valid) for each in checked],
            values={draft.id: draft.values for draft in own},
        )
        for draft, _valid, findings in checked:
            findings += related.get(draft.id, [])
    return checked


def kinds_of_finding(submission: Submission) -> list[Kind]:
    """One for each topic of a kind. Errors come first, then the most frequent."""
    stored = submission.storedfinding_set
    kinds = list(
        stored.values(*_GROUPED_BY)
        .annotate(
            total=Count("listing", distinct=True),
            with_remedy=Count("listing", distinct=True, filter=Q(has_remedy=True)),
            first=Min("listing"),
        )
        .order_by("-total", "topic")
    )
    # The topics of one kind stay together.
    of_all_topics: Counter[tuple[str, str, str]] = Counter()
    for kind in kinds:
        of_all_topics[kind["severity"], kind["code"], kind["field"]] += kind["total"]
    kinds.sort(
        key=lambda kind: (
            kind["severity"],
            -of_all_topics[kind["severity"], kind["code"], kind["field"]],
            kind["code"],
            kind["field"],
        )
    )
    examples = check_drafts(submission, drafts.load({kind["first"] for kind in kinds}))
    findings_of = {example.draft.id: example.findings for example in examples}
    found = []
    for kind in kinds:
        same = {name: kind[name] for name in _GROUPED_BY}
        first_few = stored.filter(**same).order_by("listing_id").values("listing_id")
        own = Listing.objects.filter(pk__in=first_few[:NOTICES_SHOWN_OF_A_KIND]).order_by(
            "position"
        )
        alike = (
            f
            for f in findings_of[kind["first"]]
            if (f.code, f.field, f.topic) == (kind["code"], kind["field"], kind["topic"])
        )
        if example := next(alike, None):
            found.append(Kind(example, kind["total"], kind["with_remedy"], list(own)))
    return found


def next_with_finding(submission: Submission, position: int) -> Listing | None:
    """After the last one, the first."""
    faulty = submission.listing_set.filter(Q(errors__gt=0) | Q(warnings__gt=0)).order_by("position")
    return (
        faulty.filter(position__gt=position).first() or faulty.filter(position__lt=position).first()
    )
