"""What a correction will do, found by making it and then rolling it back."""

import hashlib
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from django.db import transaction
from django.db.models import Count, F, Max

from notices.models import Answer, Assignment, Listing, Submission
from notices.store import register, submissions
from notices.store.transactions import writing
from notices.t14.findings import Values

SHOWN = 50


class Entry(NamedTuple):
    """An assignment, as far as a user can see it change."""

    administration: str
    code: str
    frequency: str
    other_elements: str
    state: str
    is_recorded: bool
    has_values: bool
    problem: str
    pending_action: str | None
    current_id: int
    recorded_id: int | None

    @property
    def name(self) -> tuple[str, str]:
        return self.administration, self.code or f"{self.frequency} {self.other_elements}"


class Side(NamedTuple):
    """An assignment before or after, with the values that its notices give."""

    entry: Entry
    values: Values
    recorded_values: Values


class Altered(NamedTuple):
    before: Side | None
    after: Side | None


@dataclass
class Effects:
    count: int
    """Of assignments that change, of which the first are in `shown`."""
    shown: list[Altered]
    answers_cleared: int
    new_drafts: list[tuple[str, int]]
    """The name of each, and its number of notices."""
    drafts_deleted: list[str]
    stamp: str = ""
    is_done: bool = False


def attempt(correct: Callable[[], object], asked: str, seen: str = "") -> Effects:
    """The correction stays only if `seen` is the stamp of the same request with the same effects.

    `asked` is any text that tells this request from others.
    """
    with writing():
        before = _entries()
        drafts_before = dict(submissions.visible().values_list("pk", "name"))
        last_answer = Answer.objects.aggregate(last=Max("pk"))["last"] or 0
        correct()
        pairs = _differing(before, _entries())
        effects = Effects(
            count=len(pairs),
            shown=[Altered(_side(old), _side(new)) for old, new in pairs[:SHOWN]],
            answers_cleared=_answers_cleared(last_answer),
            new_drafts=_new_drafts(max(drafts_before, default=0)),
            drafts_deleted=[
                drafts_before[number]
                for number in Submission.objects.filter(is_deleted=True).values_list(
                    "pk", flat=True
                )
                if number in drafts_before
            ],
        )
        effects.stamp = _stamp(asked, effects, pairs)
        effects.is_done = effects.stamp == seen
        transaction.set_rollback(not effects.is_done)
    return effects


def _entries() -> dict[int, Entry]:
    assignments = Assignment.objects.annotate(pending_action=F("pending__t_action"))
    stored = assignments.order_by("pk").values_list("pk", *Entry._fields)
    return {number: Entry(*facts) for number, *facts in stored}


def _differing(
    before: dict[int, Entry], after: dict[int, Entry]
) -> list[tuple[Entry | None, Entry | None]]:
    # An assignment is numbered after its first notice, which a correction may change.
    renumbered = defaultdict(list)
    for number, entry in after.items():
        if number not in before:
            renumbered[entry.name].append(entry)
    pairs: list[tuple[Entry | None, Entry | None]] = []
    for number, old in before.items():
        new = after.get(number)
        if new is None and renumbered[old.name]:
            new = renumbered[old.name].pop(0)
        if new != old:
            pairs.append((old, new))
    return pairs + [(None, new) for alike in renumbered.values() for new in alike]


def _side(entry: Entry | None) -> Side | None:
    if entry is None:
        return None
    values = _station(entry.current_id) if entry.has_values else {}
    if entry.recorded_id == entry.current_id:
        return Side(entry, values, values)
    return Side(entry, values, _station(entry.recorded_id) if entry.recorded_id else {})


def _station(notice_id: int) -> Values:
    """Without the action and the target, which belong to the notice and not to the assignment."""
    values = register.values_of(notice_id).items()
    return {key: text for key, text in values if not key.startswith(("t_action", "t_trg_"))}


def _answers_cleared(last_answer: int) -> int:
    """Less those that passed on to another version of their notice."""
    new = Answer.objects.filter(pk__gt=last_answer)
    cleared = new.filter(is_clearing=True, answered__earlier_outcome__gt="").count()
    passed_on = sum(answer.notice_count for answer in new.exclude(outcome=""))
    return cleared - passed_on


def _new_drafts(last_number: int) -> list[tuple[str, int]]:
    new = submissions.visible().filter(pk__gt=last_number)
    listed = Listing.objects.filter(submission__in=new).values_list("submission__name")
    return list(listed.annotate(total=Count("*")))


def _stamp(asked: str, effects: Effects, pairs: list[tuple[Entry | None, Entry | None]]) -> str:
    """Without the numbers of new notices, which move on whenever anyone adds one."""
    digest = hashlib.sha256()
    told = (asked, effects.answers_cleared, effects.new_drafts, effects.drafts_deleted)
    digest.update(repr(told).encode())
    for old, new in pairs:
        digest.update(repr((old, new and new._replace(current_id=0, recorded_id=0))).encode())
    for altered in effects.shown:
        if after := altered.after:
            digest.update(repr((after.values, after.recorded_values)).encode())
    return digest.hexdigest()[:32]
