"""Keeping the stored register in line with the sent notices."""

from collections.abc import Collection
from typing import Any

from django.db.models import Max, Q, QuerySet

from notices.models import Assignment, Link, Listing, Notice, Submission
from notices.register.entries import Entry, Sent
from notices.register.replay import replay as entries_from
from notices.store import rows
from notices.store.transactions import writing
from notices.t14 import progress
from notices.t14.values.codes import fold

_FEW = 500
"""Up to this many notices are looked up by index; for more, reading all is quicker."""
_LONGEST_NUMBER = 18
_SENT_COLUMNS = (
    "notice_id",
    "action",
    "code",
    "identity",
    "target_code",
    "target_identity",
    "notice__outcome",
)
_ORDER = ("submission__sent_on", "submission__sent_order", "submission_id", "position")
_LINK_COLUMNS = ("notice_id", "assignment_id", "order", "effect")
_ASSIGNMENT_COLUMNS = (
    "id",
    "administration",
    "state",
    "current_id",
    "has_values",
    "latest_id",
    "is_recorded",
    "recorded_id",
    "pending_id",
    "problem",
    "problem_notice_id",
    "problem_other_id",
    "code",
    "folded_code",
    "frequency",
    "other_elements",
)


def next_sent_order() -> int:
    """The number that puts a submission after all others of its day."""
    return int(Submission.objects.aggregate(last=Max("sent_order"))["last"] or 0) + 1


def replay(administration: str, around: Collection[int] | None = None) -> None:
    """`around` names the notices that were just sent or answered, if nothing else has changed."""
    with writing(), progress.without_cycle_collection():
        related = None if around is None else _related(administration, around)
        if related is None:
            notices = sent_notices(administration)
            links = Link.objects.filter(assignment__administration=administration)
            assignments = Assignment.objects.filter(administration=administration)
        else:
            notices = _in_order(Listing.objects.filter(pk__in=related))
            links = Link.objects.filter(pk__in=related)
            assignments = Assignment.objects.filter(pk__in=related)
        entries = entries_from(notices)
        _bring_in_line(links, _LINK_COLUMNS, _link_rows(entries))
        _bring_in_line(assignments, _ASSIGNMENT_COLUMNS, {_row(administration, e) for e in entries})


def sent_notices(administration: str) -> list[Sent]:
    """In the order of sending."""
    return _in_order(
        Listing.objects.filter(submission__t_adm=administration, submission__sent_on__isnull=False)
    )


def _in_order(listings: QuerySet[Listing]) -> list[Sent]:
    found = listings.order_by(*_ORDER).values_list(*_SENT_COLUMNS, "notice__started_from")
    return [Sent._make((*fields, _number(start))) for *fields, start in found]


def _number(text: str) -> int | None:
    """A draft may hold any text."""
    return int(text) if text.isdecimal() and len(text) <= _LONGEST_NUMBER else None


def _related(administration: str, ids: Collection[int]) -> set[int] | None:
    """The sent notices tied to these by code, identity or drafting, at any remove. None if many."""
    if len(ids) > _FEW:
        return None
    related: set[int] = set()
    wanted = Q(pk__in=ids)
    while True:
        # Sifted here, so that the database starts from the marks and not from a large submission.
        found = Listing.objects.filter(wanted).values_list(
            "pk",
            "code",
            "identity",
            "target_code",
            "target_identity",
            "notice__started_from",
            "submission__t_adm",
            "submission__sent_on",
            named=True,
        )
        new = [
            row
            for row in found
            if row.submission__t_adm == administration
            and row.submission__sent_on
            and row.pk not in related
        ]
        if not new:
            return related
        related.update(row.pk for row in new)
        if len(related) > _FEW:
            return None
        codes = {code for row in new for code in (row.code, row.target_code) if code}
        identities = {mark for row in new for mark in (row.identity, row.target_identity) if mark}
        starts = [start for row in new if (start := _number(row.notice__started_from))]
        drafted = Notice.objects.filter(started_from__in=[str(row.pk) for row in new])
        wanted = (
            Q(pk__in=[*starts, *drafted.filter(t_action="ADD").values_list("pk", flat=True)])
            | Q(code__in=codes)
            | Q(target_code__in=codes)
            | Q(identity__in=identities)
            | Q(target_identity__in=identities)
        )


def _link_rows(entries: list[Entry]) -> set[tuple[int, int, int, str]]:
    return {
        (notice, entry.id, order, str(effect))
        for entry in entries
        for order, (notice, effect) in enumerate(entry.effects.items())
    }


def _row(administration: str, entry: Entry) -> tuple[object, ...]:
    """In the order of `_ASSIGNMENT_COLUMNS`."""
    frequency, _bar, other_elements = entry.identity.partition("|")
    return (
        entry.id,
        administration,
        str(entry.state),
        entry.current,
        entry.has_values,
        entry.latest,
        entry.is_recorded,
        entry.recorded,
        entry.pending,
        *(entry.trouble or ("", None, None)),
        entry.code,
        fold(entry.code),
        frequency,
        other_elements,
    )


def _bring_in_line(stored: QuerySet[Any], columns: tuple[str, ...], wanted: set[Any]) -> None:
    """Writes only the rows that differ. The first column is the primary key."""
    present = set(stored.values_list(*columns))
    rows.delete(stored.model, columns[0], [row[0] for row in present - wanted])
    new = sorted(wanted - present)
    rows.insert(stored.model, columns, new)
    rows.refresh_statistics_of(stored.model, len(new))
