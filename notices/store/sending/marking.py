"""Marking a submission as sent."""

from datetime import date

from django.utils.translation import gettext as _

from notices import intake
from notices.models import KeptFile, SendingEntry, Submission
from notices.store import changes, drafts, listings, register, relations
from notices.store.transactions import NotAllowed, writing

from . import filed


def mark_sent(file: KeptFile, sent_on: date, user: str) -> Submission | None:
    """Returns the new draft that takes the notices changed or added since the file, if any."""
    refuse_spreadsheet(file)
    with writing():
        submission, later = changes.open_draft(file.submission_id), None
        if file.revision != submission.revision:
            later = filed.return_to(filed.read(file), submission, user)
        freeze(submission, file, sent_on, register.next_sent_order())
        submission.sending_entries.create(
            kind=SendingEntry.Kind.MARKED, after=f"{sent_on}, {label_of(file)}", made_by=user
        )
        replay(submission.t_adm)
    return later


def can_be_sent(file: KeptFile) -> bool:
    return not file.is_imported or intake.is_notice_file(file.content())


def refuse_spreadsheet(file: KeptFile) -> None:
    if not can_be_sent(file):
        raise NotAllowed(
            _(
                "“%(name)s” is a spreadsheet, and the Bureau takes only notice files. Under Check "
                "and download, get the notice file, and mark that one as sent."
            )
            % {"name": file.name}
        )


def freeze(submission: Submission, file: KeptFile, sent_on: date, sent_order: int) -> None:
    """The caller then replays the register."""
    submission.refresh_from_db()
    if not submission.t_adm:
        raise NotAllowed(_("The file names no administration. Enter it, and download a file."))
    submission.sent_on, submission.sent_order = sent_on, sent_order
    submission.save()
    KeptFile.objects.filter(pk=file.pk).update(is_sent=True)
    ids = list(submission.listing_set.exclude(errors=0, warnings=0).values_list("pk", flat=True))
    listings.relist(submission, drafts.load(ids))


def replay(*administrations: str) -> None:
    for administration in set(administrations):
        register.replay(administration)
        relations.refresh(administration)


def label_of(file: KeptFile) -> str:
    """Downloads of one submission mostly share their name."""
    return f"{file.name} (SHA-256 {file.sha256[:8]})"
