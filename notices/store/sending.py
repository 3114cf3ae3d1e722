"""Marking a submission as sent, and noting what the Bureau made of its notices."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import date

from django.utils.translation import gettext as _

from notices import intake
from notices.models import Change, KeptFile, Listing, Notice, Submission
from notices.t14 import progress
from notices.t14.checker import Checker, as_draft, check
from notices.t14.document import Origin
from notices.t14.findings import Values
from notices.t14.items import is_other_type

from . import bulk, changes, drafts, listings, register, relations, rows, submissions
from .drafts import Draft
from .transactions import NotAllowed, writing


def mark_sent(file: KeptFile, sent_on: date, user: str) -> Submission | None:
    """Returns the new draft that takes the notices changed or added since the file, if any."""
    with writing():
        submission = changes.open_draft(file.submission_id)
        later = _return_to(file, submission, user) if file.revision != submission.revision else None
        submission.refresh_from_db()
        if not submission.t_adm:
            raise NotAllowed(_("The file names no administration. Enter it, and download a file."))
        submission.sent_on = sent_on
        submission.sent_order = register.next_sent_order()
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
            to_replay |= set(notices.values_list("submission__t_adm", flat=True).distinct())
            total += notices.update(outcome=outcome, outcome_note=note)
        for administration in to_replay:
            _replay(administration)
    return total


def redraft(submission: Submission, ids: list[int], user: str) -> tuple[Submission, list[Draft]]:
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
    report = check(document)
    head = {"t_adm": submission.t_adm} | {
        key: text for key, text in report.head.items() if key in Submission.HEAD_KEYS
    }
    sent = [
        (as_draft(given, valid, Origin.FILE, {}), valid)
        for given, valid in zip(document.notices, report.notices, strict=True)
        if not is_other_type(given)
    ]
    present = list(drafts.stream(drafts.live_notices(submission)))
    unchanged = _unchanged(present, sent) if head["t_adm"] == submission.t_adm else {}
    later = None
    if changed := [draft.id for draft in present if draft.id not in unchanged]:
        name = _("%(name)s, as changed after sending") % {"name": submission.name}
        later = submissions.create(name, submission.head, submission.spelling)
        bulk.move(changed, later, user)
    submissions.set_head(submission, submission.name, head)
    changes.alter(
        Change(kind=Change.Kind.SEND, detail=file.name, made_by=user),
        ((d, d._replace(position=unchanged[d.id])) for d in present if d.id in unchanged),
    )
    if missing := sorted(set(range(1, len(sent) + 1)) - set(unchanged.values())):
        change = Change(kind=Change.Kind.SEND, detail=file.name, made_by=user)
        changes.add(change, submission, [sent[n - 1][0] for n in missing], positions=missing)
    return later


def _unchanged(present: list[Draft], sent: list[tuple[Values, Values]]) -> dict[int, int]:
    """For each draft that still says what a sent notice does, that notice's place in the file."""
    places = defaultdict(list)
    for place, (_stored, valid) in enumerate(sent, start=1):
        places[tuple(sorted(valid.items()))].append(place)
    checker, found = Checker({}), {}
    for draft in progress.track("checking", present):
        valid, findings = checker.notice(draft.values)
        if alike := places.get(tuple(sorted(valid.items()))):
            # Faulty text is not among the valid values, and may be a change all the same.
            is_faulty = any(f.is_error and not f.can_be_set_aside for f in findings)
            if not is_faulty or draft.values == sent[alike[0] - 1][0]:
                found[draft.id] = alike.pop(0)
    return found
