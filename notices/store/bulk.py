"""Changes to many notices at once. Each is one step to undo."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import count

from notices.models import Change, Submission, details
from notices.t14 import progress, set_aside
from notices.t14.catalogue import ERROR
from notices.t14.checker import Checker
from notices.t14.findings import Values
from notices.t14.items import CONSTANTS

from . import changes, drafts, review
from .drafts import Draft
from .transactions import writing


def set_items(ids: Iterable[int], items: Values, user: str) -> Change:
    """Empty text clears an item."""
    kind = Change.Kind.SET if any(items.values()) else Change.Kind.CLEAR
    detail = details.of_items(items)
    return _alter(Change(kind=kind, detail=detail, made_by=user), ids, lambda d: _with(d, items))


def count_unwritten(ids: Iterable[int], items: Values) -> int:
    """In how many of the notices a value that was set stands in a hidden field."""
    keys = {key for key, text in items.items() if text}
    checker = Checker({})
    return sum(not keys <= checker.notice(d.values)[0].keys() for d in _live(ids)) if keys else 0


def repair(submission: Submission, code: str, field: str, user: str) -> Change:
    """Apply its one remedy to each notice that has this finding."""
    change = Change(kind=Change.Kind.REPAIR, made_by=user)
    with writing():
        submission = changes.open_draft(submission.pk)
        faulty = submission.storedfinding_set.filter(code=code, field=field, has_remedy=True)
        own = _live(faulty.values_list("listing_id", flat=True).distinct())
        pairs = []
        for draft, _valid, findings in review.check_drafts(submission, own):
            for finding in findings:
                if (finding.code, finding.field) == (code, field) and finding.remedy:
                    change.detail = finding.code
                    pairs.append((draft, _with(draft, finding.remedy)))
                    break
        changes.alter(change, pairs)
    return change


def set_errors_aside(submission: Submission, code: str, reason: str, user: str) -> Change:
    faulty = submission.storedfinding_set.filter(code=code, severity=ERROR)
    return _alter(
        Change(kind=Change.Kind.SET, detail=details.of_reason(code), made_by=user),
        faulty.values_list("listing_id", flat=True),
        lambda draft: draft._replace(values=set_aside.with_reasons(draft.values, {code: reason})),
    )


def delete(ids: Iterable[int], user: str) -> Change:
    change = Change(kind=Change.Kind.DELETE, made_by=user)
    return _alter(change, ids, lambda draft: draft._replace(is_deleted=True))


def move(ids: Iterable[int], destination: Submission, user: str, detail: str = "") -> Change:
    """The history has `detail`, or else the destination's name."""
    with writing():
        positions = count(changes.next_position(destination))

        def moved(draft: Draft) -> Draft:
            if draft.submission_id == destination.pk:
                return draft
            return draft._replace(submission_id=destination.pk, position=next(positions))

        return _alter(
            Change(kind=Change.Kind.MOVE, detail=detail or destination.name, made_by=user),
            ids,
            moved,
        )


def copy(ids: Iterable[int], destination: Submission, user: str) -> tuple[Change, list[Draft]]:
    change = Change(kind=Change.Kind.COPY, made_by=user)
    with writing():
        originals = _live(ids)
        copies = changes.add(change, destination, [draft.values for draft in originals])
        drafts.copy_merged_rows([draft.id for draft in originals], copies)
    return change, copies


def add(
    kind: str, destination: Submission, notices: list[Values], user: str
) -> tuple[Change, list[Draft]]:
    change = Change(kind=kind, made_by=user)
    with writing():
        return change, changes.add(change, destination, notices)


def combine(
    change: Change,
    destination: Submission,
    *,
    added: Sequence[Values] = (),
    altered: Mapping[int, Values] | None = None,
    deleted: Iterable[int] = (),
) -> list[Draft]:
    """Add, alter and delete as one change. Returns the notices added to the destination.

    `altered` holds the items to set, by notice. Empty text clears an item.
    """
    items = altered or {}
    with writing():
        _alter(change, items, lambda draft: _with(draft, items[draft.id]))
        _alter(change, deleted, lambda draft: draft._replace(is_deleted=True))
        return changes.add(change, destination, added) if added else []


def _alter(change: Change, ids: Iterable[int], altered: Callable[[Draft], Draft]) -> Change:
    with writing():
        changes.alter(change, ((d, altered(d)) for d in progress.track("reading", _live(ids))))
    return change


def _live(ids: Iterable[int]) -> list[Draft]:
    return [draft for draft in drafts.load(ids) if not draft.is_deleted]


def _with(draft: Draft, items: Values) -> Draft:
    merged = draft.values | items
    return draft._replace(values={k: v for k, v in merged.items() if v and v != CONSTANTS.get(k)})
