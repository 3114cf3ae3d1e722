"""Notices that share a code, an assignment or a target, in one draft or in several."""

from collections import defaultdict
from collections.abc import Iterable

from django.db.models import Q
from django.utils.translation import gettext as _

from notices.models import Listing
from notices.t14.findings import Finding
from notices.t14.rules.duplicates import findings_for

from .marks import MARK_KINDS, Marked, MarkKind, marked

Holders = dict[int, int]
"""By submission, the first position that holds a mark."""


def all_drafts(administration: str) -> list[Marked]:
    return marked(
        Listing.objects.filter(submission__t_adm=administration, submission__sent_on=None)
    )


def drafts_sharing_marks(administration: str, notices: list[Marked]) -> list[Marked]:
    condition = Q()
    columns = zip(*(notice.marks for notice in notices), strict=True)
    for kind, marks in zip(MARK_KINDS, columns, strict=False):
        if values := set(marks) - {""}:
            condition |= Q(**{f"{kind.column}__in": values})
    if not condition:
        return []
    # Filtered here, so that the database starts from the marks and not from a large submission.
    found = Listing.objects.filter(condition).values_list(
        "submission__t_adm", "submission__sent_on", *Marked._fields
    )
    return [
        Marked._make(fields)
        for sender, sent_on, *fields in found
        if sender == administration and sent_on is None
    ]


class Clashes:
    def __init__(self, peers: list[Marked]) -> None:
        marks = [peer.marks for peer in peers]
        self._shared: set[str] = set()
        for column in zip(*marks, strict=True):
            self._shared |= _repeated(column)
        self._shared.discard("")
        self._holders: dict[tuple[MarkKind, str], Holders] = defaultdict(dict)
        for peer, own in zip(peers, marks, strict=True):
            if not self._shared.isdisjoint(own):
                self._note(peer)

    def _note(self, peer: Marked) -> None:
        for kind, mark in zip(MARK_KINDS, peer.marks, strict=True):
            if mark:
                holders = self._holders[kind, mark]
                earlier = holders.get(peer.submission_id, peer.position)
                holders[peer.submission_id] = min(earlier, peer.position)

    def findings(self, notice: Marked) -> list[Finding]:
        if self._shared.isdisjoint(notice.marks):
            return []
        holders_of = {
            kind: self._holders.get((kind, mark), {})
            for kind, mark in zip(MARK_KINDS, notice.marks, strict=True)
        }
        earlier_in_file = []
        for holders in holders_of.values():
            first = holders.get(notice.submission_id, notice.position)
            earlier_in_file.append(first if first < notice.position else None)
        found = findings_for(earlier_in_file)
        for kind, holders in holders_of.items():
            others = holders.keys() - {notice.submission_id}
            if others:
                other = min(others)
                return [*found, _in_another_draft(kind, other, holders[other])]
        return found


def _repeated(marks: Iterable[str]) -> set[str]:
    seen: set[str] = set()
    repeated = set()
    for mark in marks:
        if mark in seen:
            repeated.add(mark)
        seen.add(mark)
    return repeated


def _in_another_draft(kind: MarkKind, submission_id: int, position: int) -> Finding:
    if kind.column == "code":
        message = _(
            "Notice %(number)s of submission %(other)s has the same code. Send only one of them."
        )
    elif kind.column == "identity":
        message = _(
            "Notice %(number)s of submission %(other)s adds the same assignment. Send only one."
        )
    else:
        message = _("Notice %(number)s of submission %(other)s has the same target. Check both.")
    shown = {"number": position, "other": submission_id}
    return Finding("in-another-draft", kind.field, message % shown)
