"""Noting what the Bureau made of a notice, and taking that back."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from notices.models import Answer, AnsweredNotice, Change, Notice, Submission, default_names
from notices.store import bulk, drafts, register, relations, rows, submissions
from notices.store.drafts import Draft
from notices.store.transactions import NotAllowed, writing
from notices.t14.items import STARTED_FROM

_UNSENT = Q(submission__sent_on=None) | Q(is_deleted=True)


class Said(NamedTuple):
    outcome: str = ""
    note: str = ""


class Noted(NamedTuple):
    answer: Answer | None
    """None if nothing needed to change."""
    left_alone: int
    """The notices that kept another answer."""


def note_answer(
    ids: Iterable[int], outcome: str, note: str, user: str, *, replace: bool = False
) -> Noted:
    """Notices that have an answer keep it, unless `replace` is set."""
    said, ids = Said(outcome, note), list(ids)
    with writing():
        if _any_unsent(ids):
            raise NotAllowed(
                _("Only a sent notice can be recorded or returned. Select only those.")
            )
        differing = {number: had for number, had in said_of(ids).items() if had != said}
        taken = {number: had for number, had in differing.items() if replace or not had.outcome}
        answer = record(taken, said, user) if taken else None
        _replay_for([number for number, had in taken.items() if had.outcome != outcome])
    return Noted(answer, len(differing) - len(taken))


def set_outcome(ids: Iterable[int], outcome: str, note: str, user: str = "") -> int:
    """Whatever answer the notices had. Returns how many were changed."""
    answer = note_answer(ids, outcome, note, user, replace=True).answer
    return answer.notice_count if answer else 0


def count_answered(ids: Iterable[int]) -> int:
    return sum(bool(had.outcome) for had in said_of(ids).values())


def undo_answer(number: int, user: str) -> int:
    """Returns how many of its notices have a later answer, which they keep."""
    with writing():
        answer = Answer.objects.get(pk=number)
        if answer.undone_at:
            raise NotAllowed(_("This answer has already been undone."))
        answer.undone_at, answer.undone_by = timezone.now(), user
        answer.save()
        return _settle(answer)


def redo_answer(number: int, user: str) -> Noted:
    """Notes an undone answer anew, so that the history keeps who undid it."""
    with writing():
        answer = Answer.objects.get(pk=number)
        ids = answer.answered.order_by("pk").values_list("notice_id", flat=True)
        return note_answer(ids, answer.outcome, answer.note, user, replace=True)


def history_of(notices: QuerySet[Notice]) -> QuerySet[Answer]:
    entries = AnsweredNotice.objects.filter(notice__in=notices)
    return Answer.objects.filter(pk__in=entries.values("answer")).order_by("-pk")


def said_before_history(notice_id: int) -> Said | None:
    """The answer that 1.0.0 stored without a history, if it has been replaced since."""
    first = AnsweredNotice.objects.filter(notice_id=notice_id).order_by("answer_id").first()
    said = Said(first.earlier_outcome, first.earlier_note) if first else Said()
    return said if said != Said() else None


def redraft(submission: Submission, ids: list[int], user: str) -> tuple[Submission, list[Draft]]:
    """Returned notices go into a new draft, to be mended and sent again."""
    with writing():
        name = _(default_names.RETURNED) % {"name": submission.name}
        new = submissions.follow_up(name, submission)
        copies = []
        originals = [draft for draft in drafts.load(ids) if not draft.is_deleted]
        for draft in originals:
            values = dict(draft.values)
            if values.get("t_action") == "ADD":
                # So the register knows that it was sent again, even under another code.
                values[STARTED_FROM] = str(draft.id)
            copies.append(values)
        added = bulk.add(Change.Kind.COPY, new, copies, user)[1]
        drafts.copy_merged_rows([draft.id for draft in originals], added)
        return new, added


def said_of(ids: Iterable[int]) -> dict[int, Said]:
    found: dict[int, Said] = {}
    for chunk in rows.chunks(ids):
        stored = Notice.objects.filter(pk__in=chunk).values_list("pk", "outcome", "outcome_note")
        found |= {number: Said(outcome, note) for number, outcome, note in stored}
    return found


def record(earlier: dict[int, Said], said: Said, user: str, *, is_clearing: bool = False) -> Answer:
    """Gives the answer to the notices in `earlier`. The caller then replays the register."""
    answer = Answer.objects.create(
        outcome=said.outcome,
        note=said.note,
        is_clearing=is_clearing,
        notice_count=len(earlier),
        made_by=user,
    )
    rows.insert(
        AnsweredNotice,
        ["answer_id", "notice_id", "earlier_outcome", "earlier_note"],
        ((answer.pk, number, had.outcome, had.note) for number, had in earlier.items()),
    )
    _write(list(earlier), said)
    return answer


def clear(ids: Iterable[int], user: str) -> None:
    """A draft has no answer: it may be edited, and sent as something else."""
    ids = list(ids)
    # Also where the answer is blank now, or undoing that one would bring an earlier one back.
    with_history: set[int] = set()
    for chunk in rows.chunks(ids):
        entries = AnsweredNotice.objects.filter(notice__in=chunk)
        with_history.update(entries.values_list("notice_id", flat=True))
    earlier = {n: had for n, had in said_of(ids).items() if had != Said() or n in with_history}
    if earlier:
        record(earlier, Said(), user, is_clearing=True)


def _settle(undone: Answer) -> int:
    """Gives each of its notices the last answer that stands, or else what it had before any."""
    answers = Answer.objects.filter(undone_at=None).values_list("pk", "outcome", "note")
    standing = {number: Said(outcome, note) for number, outcome, note in answers}
    entries = AnsweredNotice.objects.filter(notice__in=undone.answered.values("notice"))
    wanted: dict[int, Said] = {}
    answered_since = set()
    for notice, answer, outcome, note in entries.order_by("answer_id").values_list(
        "notice_id", "answer_id", "earlier_outcome", "earlier_note"
    ):
        wanted.setdefault(notice, Said(outcome, note))
        if answer in standing:
            wanted[notice] = standing[answer]
            if answer > undone.pk:
                answered_since.add(notice)
    if _any_unsent([notice for notice, said in wanted.items() if said != Said()]):
        raise NotAllowed(
            _("A draft cannot have an answer. Mark the submission as sent again, then undo this.")
        )
    alike = defaultdict(list)
    for notice, said in wanted.items():
        alike[said].append(notice)
    for said, ids in alike.items():
        _write(ids, said)
    _replay_for(list(wanted))
    return len(answered_since)


def _write(ids: list[int], said: Said) -> None:
    for chunk in rows.chunks(ids):
        Notice.objects.filter(pk__in=chunk).update(outcome=said.outcome, outcome_note=said.note)


def _any_unsent(ids: list[int]) -> bool:
    return any(Notice.objects.filter(_UNSENT, pk__in=chunk).exists() for chunk in rows.chunks(ids))


def _replay_for(ids: list[int]) -> None:
    answered = defaultdict(list)
    for chunk in rows.chunks(ids):
        sent = Notice.objects.filter(pk__in=chunk).exclude(_UNSENT)
        for number, administration in sent.values_list("pk", "submission__t_adm"):
            answered[administration].append(number)
    for administration, own in answered.items():
        register.replay(administration, around=own)
        relations.refresh(administration)
