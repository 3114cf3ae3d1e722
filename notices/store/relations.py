"""Findings that depend on other notices: in the same file, in other drafts, and in the register."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from functools import reduce
from operator import or_
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from notices.models import Listing, StoredFinding, Submission
from notices.t14.catalogue import ERROR
from notices.t14.findings import Finding
from notices.t14.rules.duplicates import findings_for

from . import rows
from .register_rules import RegisterLookup

FINDING_COLUMNS = ("listing_id", "submission_id", "code", "field", "severity", "has_remedy")
IN_FILE_CODES = ("duplicate-code", "duplicate-assignment", "duplicate-target")
CODES = (
    *IN_FILE_CODES,
    "in-another-draft",
    "already-registered",
    "target-ended",
    "target-nearly-matches",
)
FEW = 500
"""Up to this many notices are looked up by index; for more, reading all is quicker."""
_MARK_COLUMNS = ("code", "identity", "target_code", "target_identity")
_MARK_FIELDS = ("t_adm_ref_id", "t_freq_assgn", "t_trg_adm_ref_id", "t_trg_freq_assgn")


class Marked(NamedTuple):
    """A notice, as far as others can clash with it."""

    notice_id: int
    submission_id: int
    position: int
    action: str
    code: str
    identity: str
    target_code: str
    target_identity: str

    @property
    def marks(self) -> tuple[str, str, str, str]:
        added = self.identity if self.action == "ADD" else ""
        return self.code, added, self.target_code, self.target_identity


def stored_form(finding: Finding) -> tuple[str, str, str, bool]:
    return finding.code, finding.field or "", finding.severity, finding.remedy is not None


def marked(listings: QuerySet[Listing]) -> list[Marked]:
    return list(map(Marked._make, listings.values_list(*Marked._fields)))


def findings(
    administration: str, notices: list[Marked], peers: list[Marked] | None = None
) -> dict[int, list[Finding]]:
    """By notice, for those that have any."""
    if peers is None:
        peers = _sharing_marks(administration, notices if len(notices) <= FEW else None)
        # The notices may be unsaved, or newer than what is stored of them.
        own_ids = {notice.notice_id for notice in notices}
        peers = [peer for peer in peers if peer.notice_id not in own_ids] + notices
    first, shared = _first_holders(peers)
    register = RegisterLookup(administration, notices if len(notices) <= FEW else None)
    found = {}
    for notice in notices:
        own = register.findings(notice)
        if not shared.isdisjoint(notice.marks):
            own += _clashes(
                notice, [f.get(m, {}) for f, m in zip(first, notice.marks, strict=True)]
            )
        if own:
            found[notice.notice_id] = own
    return found


def findings_from_elsewhere(administration: str, notices: list[Marked]) -> list[Finding]:
    """For a report that has the findings within its file already. Each names its notice."""
    found = findings(administration, notices) if notices else {}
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
    is_local = around is not None and len(around) <= FEW
    notices = _sharing_marks(administration, around if is_local else None)
    wanted = {
        (number, *stored_form(finding))
        for number, own in findings(administration, notices, None if is_local else notices).items()
        for finding in own
    }
    if is_local and len(notices) <= FEW:
        existing = StoredFinding.objects.filter(listing__in=[n.notice_id for n in notices])
    else:
        existing = StoredFinding.objects.filter(submission__in={n.submission_id for n in notices})
    submission_of = {notice.notice_id: notice.submission_id for notice in notices}
    stored = {
        row[1:]: row[0]
        for row in existing.filter(code__in=CODES).values_list(
            "pk", "listing_id", *FINDING_COLUMNS[2:]
        )
        if row[1] in submission_of
    }
    added, gone = wanted - stored.keys(), stored.keys() - wanted
    rows.delete(StoredFinding, "id", [stored[row] for row in gone])
    rows.insert(
        StoredFinding, FINDING_COLUMNS, ((r[0], submission_of[r[0]], *r[1:]) for r in added)
    )
    _recount({row[0] for row in added | gone})


def _sharing_marks(administration: str, notices: list[Marked] | None) -> list[Marked]:
    if notices is None:
        return marked(
            Listing.objects.filter(submission__t_adm=administration, submission__sent_on=None)
        )
    conditions = [
        Q(**{f"{column}__in": values})
        for column, marks in zip(
            _MARK_COLUMNS, zip(*(n.marks for n in notices), strict=True), strict=False
        )
        if (values := set(marks) - {""})
    ]
    if not conditions:
        return []
    # Filtered here, so that the database starts from the marks and not from a large submission.
    found = Listing.objects.filter(reduce(or_, conditions)).values_list(
        *Marked._fields, "submission__t_adm", "submission__sent_on"
    )
    return [Marked._make(row[:-2]) for row in found if row[-2:] == (administration, None)]


def _first_holders(peers: list[Marked]) -> tuple[list[dict[str, dict[int, int]]], set[str]]:
    """For each kind of mark: by mark and submission, the first position that holds it."""
    first: list[dict[str, dict[int, int]]] = [defaultdict(dict) for _column in _MARK_COLUMNS]
    marks = [peer.marks for peer in peers]
    shared: set[str] = set()
    for column in zip(*marks, strict=True):
        shared |= _repeated(column)
    shared.discard("")
    for peer, own in zip(peers, marks, strict=True):
        if not shared.isdisjoint(own):
            for holders, mark in zip(first, own, strict=True):
                if mark:
                    earlier = holders[mark].get(peer.submission_id, peer.position)
                    holders[mark][peer.submission_id] = min(earlier, peer.position)
    return first, shared


def _repeated(marks: Iterable[str]) -> set[str]:
    seen: set[str] = set()
    repeated = set()
    for mark in marks:
        if mark in seen:
            repeated.add(mark)
        seen.add(mark)
    return repeated


def _clashes(notice: Marked, holders: list[dict[int, int]]) -> list[Finding]:
    positions = [held.get(notice.submission_id, notice.position) for held in holders]
    found = findings_for([first if first < notice.position else None for first in positions])
    messages = (
        _("Notice %(number)s of submission %(other)s has the same code. Send only one of them."),
        _("Notice %(number)s of submission %(other)s adds the same assignment. Send only one."),
        *[_("Notice %(number)s of submission %(other)s has the same target. Check both.")] * 2,
    )
    for held, field, message in zip(holders, _MARK_FIELDS, messages, strict=True):
        if other := min(held.keys() - {notice.submission_id}, default=None):
            shown = {"number": held[other], "other": other}
            return [*found, Finding("in-another-draft", field, message % shown)]
    return found


def _recount(ids: set[int]) -> None:
    for chunk in rows.chunks(ids):
        counts = {number: [0, 0] for number in chunk}
        stored = StoredFinding.objects.filter(listing__in=chunk)
        for number, severity in stored.values_list("listing_id", "severity"):
            counts[number][severity != ERROR] += 1
        rows.update(Listing, ["errors", "warnings"], [(*both, n) for n, both in counts.items()])
