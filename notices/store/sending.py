"""Marking a submission as sent, and noting what the Bureau made of its notices."""

from collections.abc import Iterable
from datetime import date

from django.utils.translation import gettext as _

from notices import intake
from notices.models import Change, KeptFile, Listing, Notice, Submission
from notices.t14.checker import as_draft, check
from notices.t14.document import Origin
from notices.t14.items import is_other_type

from . import bulk, changes, drafts, exporting, listings, register, relations, rows, submissions
from .transactions import NotAllowed, writing


def mark_sent(file: KeptFile, sent_on: date, user: str) -> Submission | None:
    """Returns the new draft that takes any changes made since the file."""
    with writing():
        submission = changes.open_draft(file.submission_id)
        later = _return_to(file, submission, user) if file.revision != submission.revision else None
        submission.refresh_from_db()
        if not submission.t_adm:
            raise NotAllowed(_("The file names no administration. Enter it, and download a file."))
        submission.sent_on = sent_on
        submission.save()
        KeptFile.objects.filter(pk=file.pk).update(is_sent=True)
        ids = list(
            submission.listing_set.exclude(errors=0, warnings=0).values_list("pk", flat=True)
        )
        listings.relist(submission, drafts.load(ids))
        _replay(submission.t_adm)
    return later


def set_outcome(ids: Iterable[int], outcome: str, note: str) -> int:
    with writing():
        total, to_replay = 0, set()
        for chunk in rows.chunks(list(ids)):
            if Listing.objects.filter(pk__in=chunk, submission__sent_on=None).exists():
                raise NotAllowed(
                    _("Only a sent notice can be recorded or returned. Select only those.")
                )
            notices = Notice.objects.filter(pk__in=chunk)
            # Only a return, or taking one back, alters the chains.
            for administration, earlier in notices.values_list(
                "submission__t_adm", "outcome"
            ).distinct():
                if Notice.Outcome.RETURNED in (earlier, outcome):
                    to_replay.add(administration)
            total += notices.update(outcome=outcome, outcome_note=note)
        for administration in to_replay:
            _replay(administration)
    return total


def redraft(
    submission: Submission, ids: list[int], user: str
) -> tuple[Submission, list[drafts.Draft]]:
    """Returned notices go into a new draft, to be mended and sent again."""
    with writing():
        name = _("Returned from %(name)s") % {"name": submission.name}
        new = submissions.follow_up(name, submission)
        return new, bulk.copy(ids, new, user)[1]


def _replay(administration: str) -> None:
    register.replay(administration)
    relations.refresh(administration)


def _return_to(file: KeptFile, submission: Submission, user: str) -> Submission | None:
    """What is frozen must be what the Bureau got, so later changes move out."""
    document = intake.load(file.content())
    if document.origin is not Origin.FILE:
        raise NotAllowed(
            _("The notices have changed since this spreadsheet came in. Download a file first.")
        )
    sent, present = check(document), exporting.check_submission(submission)
    head = {key: text for key, text in sent.head.items() if key in Submission.HEAD_KEYS}
    if (head, sent.notices) == (present.head, present.notices) and exporting.is_ready(present):
        return None
    later = submissions.create(
        _("%(name)s, as changed after sending") % {"name": submission.name},
        submission.head,
        submission.spelling,
    )
    bulk.move(list(drafts.live_notices(submission).values_list("pk", flat=True)), later, user)
    submissions.set_head(submission, submission.name, {"t_adm": submission.t_adm} | head)
    notices = [
        as_draft(given, valid, Origin.FILE, {})
        for given, valid in zip(document.notices, sent.notices, strict=True)
        if not is_other_type(given)
    ]
    changes.add(Change(kind=Change.Kind.SEND, detail=file.name, made_by=user), submission, notices)
    return later
