"""Making, changing and deleting a submission as a whole."""

from datetime import date

from django.db.models import Count, Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from notices.models import Change, Listing, Submission, default_names
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.items import TABLE_SPELLING

from . import changes, drafts, listings, relations
from .transactions import writing


def visible() -> QuerySet[Submission]:
    return Submission.objects.filter(is_deleted=False)


def open_drafts() -> QuerySet[Submission]:
    return visible().filter(sent_on=None).order_by("-updated_at")


def counts(numbers: list[int]) -> dict[int, dict[str, int]]:
    """By submission: its notices, those with errors, and those with warnings only."""
    found = {number: {"notices": 0, "with_errors": 0, "with_warnings": 0} for number in numbers}
    states = Listing.objects.filter(submission__in=numbers).values_list(
        "submission", "errors", "warnings"
    )
    for number, errors, warnings, total in states.annotate(total=Count("*")):
        found[number]["notices"] += total
        if errors or warnings:
            found[number]["with_errors" if errors else "with_warnings"] += total
    return found


def last_head() -> Values:
    """The administration and address to offer for a new submission."""
    last = visible().exclude(Q(t_adm="") | Q(is_example=True)).order_by("pk").last()
    valid = Checker(last.head if last else {}).head
    return {key: valid[key] for key in ("t_adm", "t_email_addr") if key in valid}


def last_spelling() -> str:
    chosen = Submission.objects.exclude(spelling_chosen_at=None).order_by("-spelling_chosen_at")
    return chosen.values_list("spelling", flat=True).first() or TABLE_SPELLING


def create(
    name: str, head: Values, spelling: str | None = None, *, is_example: bool = False
) -> Submission:
    with writing():
        return Submission.objects.create(
            name=name or _(default_names.OF_THE_DAY) % {"date": date.today()},
            spelling=spelling or last_spelling(),
            checked_under=listings.present_rules(),
            is_example=is_example,
            **{key: head.get(key, "") for key in Submission.HEAD_KEYS},
        )


def follow_up(name: str, source: Submission) -> Submission:
    """A new draft from the same sender, without the old date of sending."""
    return create(name, source.head | {"t_d_sent": ""}, source.spelling)


def set_head(submission: Submission, name: str, head: Values) -> None:
    with writing():
        submission = changes.open_draft(submission.pk)
        earlier = submission.head
        submission.name = name or submission.name
        for key in Submission.HEAD_KEYS:
            setattr(submission, key, head.get(key, ""))
        submission.revision += submission.head != earlier
        submission.updated_at = timezone.now()
        submission.save()
        if any(earlier.get(key) != submission.head.get(key) for key in ("t_adm", "t_d_sent")):
            listings.relist_all(submission)
            for administration in {earlier.get("t_adm", ""), submission.t_adm}:
                relations.refresh(administration)


def choose_spelling(submission: Submission, spelling: str) -> None:
    with writing():
        changes.open_draft(submission.pk)
        visible().filter(pk=submission.pk).update(
            spelling=spelling, spelling_chosen_at=timezone.now()
        )


def copy(submission: Submission, user: str) -> Submission:
    with writing():
        new = follow_up(_(default_names.COPY) % {"name": submission.name}, submission)
        change = Change(
            kind=Change.Kind.COPY, detail=submission.name, made_by=user, made_submission=True
        )
        originals = list(drafts.stream(drafts.live_notices(submission)))
        copies = changes.add(change, new, [draft.values for draft in originals])
        drafts.copy_merged_rows([draft.id for draft in originals], copies)
        return new


def delete(submission: Submission, user: str) -> Change:
    with writing():
        submission = changes.open_draft(submission.pk)
        set_deleted(submission, True)
        return Change.objects.create(
            kind=Change.Kind.DELETE_SUBMISSION,
            submission=submission,
            made_by=user,
            notice_count=drafts.live_notices(submission).count(),
        )


def set_deleted(submission: Submission, is_deleted: bool) -> None:
    submission.is_deleted = is_deleted
    submission.save(update_fields=["is_deleted"])
    if is_deleted:
        listings.remove(list(submission.listing_set.values_list("pk", flat=True)))
    else:
        listings.relist_all(submission)
    relations.refresh(submission.t_adm)
