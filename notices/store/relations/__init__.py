"""Findings that depend on other notices: in the same file, in other drafts, and in the register."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from notices.models import Listing, StoredFinding, Submission
from notices.store import rows
from notices.t14.catalogue import ERROR
from notices.t14.findings import Finding, Values

from . import overtaken
from .in_drafts import Clashes, all_drafts, drafts_sharing_marks
from .in_register import RegisterLookup
from .marks import Marked as Marked
from .marks import marked as marked

IN_FILE_CODES = ("duplicate-code", "duplicate-assignment", "duplicate-target")
REGISTER_CODES = (
    "already-registered",
    "target-ended",
    "target-nearly-matches",
    "target-recorded",
    "target-changed",
)
CODES = (*IN_FILE_CODES, "in-another-draft", *REGISTER_CODES)
FEW = 500
"""Up to this many notices are looked up by index; for more, reading all is quicker."""


class StoredForm(NamedTuple):
    """What is stored of a finding."""

    code: str
    field: str
    severity: str
    has_remedy: bool
    topic: str


class _Row(NamedTuple):
    listing_id: int
    submission_id: int
    code: str
    field: str
    severity: str
    has_remedy: bool
    topic: str


FINDING_COLUMNS = _Row._fields


def stored_form(finding: Finding) -> StoredForm:
    has_remedy = finding.remedy is not None
    return StoredForm(
        finding.code, finding.field or "", finding.severity, has_remedy, finding.topic
    )


def findings(
    administration: str,
    notices: list[Marked],
    peers: list[Marked] | None = None,
    values: Mapping[int, Values] | None = None,
) -> dict[int, list[Finding]]:
    """By notice, for those that have any. `values` has those that may not be stored as they are."""
    are_few = len(notices) <= FEW
    if peers is None:
        stored = (
            drafts_sharing_marks(administration, notices) if are_few else all_drafts(administration)
        )
        # The notices may be unsaved, or newer than what is stored of them.
        own_ids = {notice.notice_id for notice in notices}
        peers = [peer for peer in stored if peer.notice_id not in own_ids] + notices
    clashes = Clashes(peers)
    register = RegisterLookup(administration, notices if are_few else None)
    since_started = overtaken.findings(administration, notices, register, values or {})
    found = {}
    for notice in notices:
        # What happened since a draft was started also explains a target that no longer matches.
        about_target = since_started.get(notice.notice_id) or register.about_target(notice)
        own = [about_target] if about_target else []
        own += register.repeats(notice)
        own += clashes.findings(notice)
        if own:
            found[notice.notice_id] = own
    return found


def findings_from_elsewhere(
    administration: str, notices: list[Marked], values: Mapping[int, Values] | None = None
) -> list[Finding]:
    """For a report that has the findings within its file already. Each names its notice."""
    found = findings(administration, notices, values=values) if notices else {}
    return [
        replace(finding, notice=notice.position)
        for notice in notices
        for finding in found.get(notice.notice_id, ())
        if finding.code not in IN_FILE_CODES
    ]


def has_company(administration: str, submission_id: int) -> bool:
    """Whether there is any other submission to clash with."""
    others = Submission.objects.filter(t_adm=administration, is_deleted=False)
    return others.exclude(pk=submission_id).exists()


def refresh(administration: str, around: list[Marked] | None = None) -> None:
    """Store these findings for the drafts that share a mark with `around`, or for all."""
    if around is not None and len(around) <= FEW:
        notices = drafts_sharing_marks(administration, around)
        found = findings(administration, notices)
    else:
        notices = all_drafts(administration)
        found = findings(administration, notices, peers=notices)
    submission_of = {notice.notice_id: notice.submission_id for notice in notices}
    wanted = {
        _Row(number, submission_of[number], *stored_form(finding))
        for number, own in found.items()
        for finding in own
    }
    stored = _stored_rows(submission_of)
    added, gone = wanted - stored.keys(), stored.keys() - wanted
    rows.delete(StoredFinding, "id", [stored[row] for row in gone])
    rows.insert(StoredFinding, FINDING_COLUMNS, added)
    _recount({row.listing_id for row in added | gone})


def _stored_rows(submission_of: dict[int, int]) -> dict[_Row, int]:
    """These notices' findings about relations, each with its key."""
    if len(submission_of) <= FEW:
        existing = StoredFinding.objects.filter(listing__in=list(submission_of))
    else:
        existing = StoredFinding.objects.filter(submission__in=set(submission_of.values()))
    stored = {}
    for key, *columns in existing.filter(code__in=CODES).values_list("pk", *FINDING_COLUMNS):
        row = _Row._make(columns)
        if row.listing_id in submission_of:
            stored[row] = key
    return stored


def _recount(ids: set[int]) -> None:
    for chunk in rows.chunks(ids):
        errors: Counter[int] = Counter()
        warnings: Counter[int] = Counter()
        stored = StoredFinding.objects.filter(listing__in=chunk)
        for number, severity in stored.values_list("listing_id", "severity"):
            (errors if severity == ERROR else warnings)[number] += 1
        rows.update(Listing, ["errors", "warnings"], [(errors[n], warnings[n], n) for n in chunk])
