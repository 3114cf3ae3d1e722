"""Putting right the marking of a submission. No kept file is ever altered."""

from collections import Counter, defaultdict
from datetime import date

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from notices.models import Change, KeptFile, Listing, Notice, SendingEntry, Submission
from notices.store import bulk, drafts, listings, register, submissions
from notices.store.transactions import NotAllowed, writing

from . import answers, filed
from .answers import Said
from .marking import freeze, label_of, refuse_spreadsheet, replay

Kind = SendingEntry.Kind


def sent_that_day(administration: str, day: date) -> list[Submission]:
    """In the order in which the register takes them."""
    sent = Submission.objects.filter(t_adm=administration, sent_on=day)
    return list(sent.order_by("sent_order", "pk"))


def correct_date(
    submission: Submission, sent_on: date, user: str, place: int | None = None
) -> None:
    """`place` is its turn on that day, from 1. Without it, the order of marking decides."""
    with writing():
        submission = open_sent(submission.pk)
        if sent_on != submission.sent_on:
            _log(submission, Kind.DATE, str(submission.sent_on), str(sent_on), user)
            submission.sent_on = sent_on
            submission.save(update_fields=["sent_on"])
        if place is not None:
            _move(submission, sent_that_day(submission.t_adm, sent_on), place, user)
        replay(submission.t_adm)


def unmark(submission: Submission, user: str) -> None:
    """It becomes a draft again. Its answers are cleared, and stay in the history."""
    with writing():
        submission = open_sent(submission.pk)
        before = f"{submission.sent_on}, {label_of(_sent_file(submission))}"
        _log(submission, Kind.UNMARKED, before, "", user)
        answers.clear(_ids(drafts.live_notices(submission)), user)
        _thaw(submission)
        listings.relist_all(submission)
        replay(submission.t_adm)


def tie_to_file(file: KeptFile, user: str) -> Submission | None:
    """As if this file had been marked in the first place, with the same date and answers.

    Returns the new draft that takes the notices changed or added since the file, if any.
    """
    refuse_spreadsheet(file)
    with writing():
        submission = open_sent(file.submission_id)
        wrong_file = _sent_file(submission)
        if wrong_file.pk == file.pk:
            raise NotAllowed(_("This is already the file that is marked as sent."))
        administration, sent_on = submission.t_adm, submission.sent_on
        assert sent_on is not None
        _log(submission, Kind.FILE, label_of(wrong_file), label_of(file), user)
        subjects_before = _subjects(submission)
        said_before = answers.said_of(subjects_before)
        content = filed.read(file)
        _thaw(submission)
        _take_back_later_changes(content, submission, user)
        later = filed.return_to(content, submission, user, _made_from_a_file(submission))
        freeze(submission, file, sent_on, submission.sent_order)
        subjects = _subjects(submission)
        gone = {n: subject for n, subject in subjects_before.items() if n not in subjects}
        come = {n: subject for n, subject in subjects.items() if n not in subjects_before}
        answers.clear(gone, user)
        _hand_on(said_before, gone, come, user)
        replay(administration, submission.t_adm)
    return later


def open_sent(number: int) -> Submission:
    submission = Submission.objects.get(pk=number)
    if not submission.is_sent:
        raise NotAllowed(
            _("“%(name)s” is not marked as sent, so there is nothing to correct.")
            % {"name": submission.name}
        )
    return submission


def _move(submission: Submission, day: list[Submission], place: int, user: str) -> None:
    old_place, place = day.index(submission) + 1, max(1, min(place, len(day)))
    if place == old_place:
        return
    numbers = [other.sent_order for other in day]
    if len(set(numbers)) < len(day):  # 1.0.0 gave them no numbers
        first = register.next_sent_order()
        numbers = list(range(first, first + len(day)))
    day.insert(place - 1, day.pop(old_place - 1))
    for other, number in zip(day, numbers, strict=True):
        Submission.objects.filter(pk=other.pk).update(sent_order=number)
    _log(submission, Kind.ORDER, str(old_place), str(place), user)


def _thaw(submission: Submission) -> None:
    submission.sent_on = None
    submission.save(update_fields=["sent_on"])
    submission.files.filter(is_sent=True).update(is_sent=False)


def _take_back_later_changes(content: filed.Filed, submission: Submission, user: str) -> None:
    """Marking too old a file moved notices out that did go, and must not be sent twice."""
    moves = Change.objects.filter(
        submission=submission, kind=Change.Kind.MOVE, detail=filed.detail_of_move(submission)
    )
    moved = Notice.objects.filter(
        revisions__change__in=moves, is_deleted=False, submission__in=submissions.open_drafts()
    ).exclude(submission=submission)
    outside = drafts.load(_ids(moved.order_by("pk").distinct()))
    if not outside:
        return
    places = filed.places_in(content, [*drafts.stream(drafts.live_notices(submission)), *outside])
    returning = [draft for draft in outside if draft.id in places]
    bulk.move([draft.id for draft in returning], submission, user)
    for source in Submission.objects.filter(pk__in={draft.submission_id for draft in returning}):
        if not drafts.live_notices(source).exists() and not source.files.exists():
            submissions.delete(source, user)


def _made_from_a_file(submission: Submission) -> set[int]:
    """Notices that nobody typed: a marking read them from its file, which is still kept."""
    live = drafts.live_notices(submission)
    others = [kind for kind in Change.Kind if kind != Change.Kind.SEND]
    return set(_ids(live)) - set(_ids(live.filter(revisions__change__kind__in=others)))


def _subjects(submission: Submission) -> dict[int, str]:
    """By notice, what it asks and about which assignment, whatever its other values."""
    listed = Listing.objects.filter(submission=submission).values_list(
        "pk", "action", "target_code", "target_identity", "code", "identity"
    )
    return {
        number: f"{action} {target_code or target_identity or code or identity}"
        for number, action, target_code, target_identity, code, identity in listed
    }


def _hand_on(said: dict[int, Said], gone: dict[int, str], come: dict[int, str], user: str) -> None:
    """An answer passes to the version of its notice that was really sent, where that is plain."""
    leaving, arriving = Counter(gone.values()), Counter(come.values())
    successor = {subject: number for number, subject in come.items()}
    alike = defaultdict(list)
    for number, subject in gone.items():
        if said[number] != Said() and leaving[subject] == arriving[subject] == 1:
            alike[said[number]].append(successor[subject])
    for answer, ids in alike.items():
        answers.record(answers.said_of(ids), answer, user)


def _sent_file(submission: Submission) -> KeptFile:
    return submission.files.defer("compressed").get(is_sent=True)


def _ids(notices: QuerySet[Notice]) -> list[int]:
    return list(notices.values_list("pk", flat=True))


def _log(submission: Submission, kind: str, before: str, after: str, user: str) -> None:
    submission.sending_entries.create(kind=kind, before=before, after=after, made_by=user)
