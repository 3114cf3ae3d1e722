"""Submissions in the test database, made as the product makes them."""

from datetime import date

from notices.models import Listing
from notices.store import bulk, drafts, exporting, sending, submissions
from tests.samples import HEAD


def submission_of(*notices, head=HEAD):
    submission = submissions.create("Spring", head)
    bulk.add("add", submission, list(notices), "")
    submission.refresh_from_db()
    return submission


def sent(*notices, on=date(2026, 1, 1)):
    submission = submission_of(*notices)
    sending.mark_sent(exporting.download(submission, "").file, on, "")
    submission.refresh_from_db()
    return submission


def ids_in(submission):
    return list(drafts.live_notices(submission).values_list("pk", flat=True))


def values_in(submission):
    return [draft.values for draft in drafts.stream(drafts.live_notices(submission))]


def codes_in(submission):
    """The stored findings of each notice, after making sure that its counts agree."""
    found = []
    for listing in Listing.objects.filter(submission=submission).order_by("position"):
        found.append(sorted(listing.findings.values_list("code", flat=True)))
        assert listing.errors + listing.warnings == len(found[-1])
    return found
