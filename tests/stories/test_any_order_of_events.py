"""An office's doings in any order, against a simpler model of the register."""

from dataclasses import dataclass
from datetime import date
from itertools import count, product

import pytest
from django.db import transaction
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from notices.models import Assignment, Link, Notice, Submission
from notices.register.entries import Sent
from notices.register.replay import replay
from notices.store import exporting, register, sending
from tests.samples import channel
from tests.stored_samples import ids_in, submission_of

STATIONS = st.sampled_from([1, 1, 1, 2])
DAYS = st.sampled_from([date(2026, 1, day) for day in (2, 2, 2, 1, 3)])
ANSWERS = st.sampled_from(["recorded", "returned", ""])


@dataclass
class Filing:
    """A submission of one notice, as the model knows it."""

    submission: Submission
    notice: int
    station: int
    action: str
    day: date | None = None
    turn: int = 0
    answer: str = ""


def expected(filings):
    """Of one station: whether it stands, and the notices with its recorded and present values."""
    pile = []
    for filing in filings:
        if filing.action != "WITHDRAW":
            pile.append(filing)
        elif filing.answer != "returned" and pile and pile[-1].answer != "recorded":
            pile.pop()
    actions = [filing.action for filing in filings if filing.action != "WITHDRAW"]
    stands = bool(actions) and actions[0] != "ADD"
    recorded = present = None
    for filing in pile:
        counts = stands or filing.action == "ADD" or filing.answer == "recorded"
        if counts and filing.answer != "returned":
            stands = filing.action != "SUPPRESS"
            present = filing.notice
            recorded = filing.notice if filing.answer == "recorded" else recorded
    return [(recorded, present)] if stands else []


def stored():
    return list(Assignment.objects.order_by("pk").values()), list(
        Link.objects.order_by("pk").values()
    )


class Office(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.start = transaction.savepoint()
        self.filings = []
        self.turns = count(1)

    def teardown(self):
        transaction.savepoint_rollback(self.start)

    def sent(self):
        return sorted((f for f in self.filings if f.day), key=lambda f: (f.day, f.turn))

    def mark(self, filing, day):
        filing.submission.refresh_from_db()
        sending.mark_sent(exporting.download(filing.submission, "").file, day, "")
        filing.day, filing.turn = day, next(self.turns)

    def file(self, station, action, day):
        values = channel(station) if action in ("ADD", "MODIFY") else {}
        if action != "ADD":
            values |= {"t_action": action, "t_trg_adm_ref_id": channel(station)["t_adm_ref_id"]}
        submission = submission_of(values)
        self.filings.append(Filing(submission, *ids_in(submission), station, action))
        self.mark(self.filings[-1], day)

    @initialize()
    def add(self):
        """The other station is older than the office's records."""
        self.file(1, "ADD", date(2026, 1, 1))

    @rule(station=STATIONS, action=st.sampled_from(["MODIFY", "SUPPRESS"]), day=DAYS)
    def send(self, station, action, day):
        self.file(station, action, day)

    @rule(station=STATIONS, day=DAYS)
    def withdraw(self, station, day):
        self.file(station, "WITHDRAW", day)

    @rule(action=st.sampled_from(["MODIFY", "SUPPRESS"]), answer=ANSWERS)
    def withdraw_while_the_answer_is_in_the_post(self, action, answer):
        for each in (action, "WITHDRAW"):
            self.file(1, each, date(2026, 1, 3))
        sending.set_outcome([self.filings[-2].notice], answer, "")
        self.filings[-2].answer = answer

    @precondition(sent)
    @rule(data=st.data(), answer=ANSWERS)
    def answer(self, data, answer):
        filing = data.draw(st.sampled_from(self.sent()))
        sending.set_outcome([filing.notice], answer, "")
        filing.answer = answer

    @precondition(sent)
    @rule(data=st.data(), day=DAYS)
    def correct_the_date(self, data, day):
        filing = data.draw(st.sampled_from(self.sent()))
        sending.correct_date(filing.submission, day, "")
        filing.day = day

    @precondition(sent)
    @rule(data=st.data())
    def put_first_on_its_day(self, data):
        filing = data.draw(st.sampled_from(self.sent()))
        sending.correct_date(filing.submission, filing.day, "", place=1)
        that_day = [other for other in self.sent() if other.day == filing.day]
        turns = [other.turn for other in that_day]
        that_day.sort(key=lambda other: other is not filing)
        for other, turn in zip(that_day, turns, strict=True):
            other.turn = turn

    @precondition(sent)
    @rule(data=st.data(), again=st.none() | DAYS)
    def unmark(self, data, again):
        filing = data.draw(st.sampled_from(self.sent()))
        sending.unmark(filing.submission, "")
        filing.day, filing.answer = None, ""
        if again:
            self.mark(filing, again)

    @precondition(sent)
    @rule(data=st.data())
    def note_the_answers_anew_in_another_order(self, data):
        before = stored()
        sending.set_outcome([filing.notice for filing in self.sent()], "", "")
        for filing in data.draw(st.permutations([f for f in self.sent() if f.answer])):
            sending.set_outcome([filing.notice], filing.answer, "")
        assert stored() == before

    @invariant()
    def agrees_with_the_model(self):
        for station in (1, 2):
            own = [filing for filing in self.sent() if filing.station == station]
            if "ADD" in [filing.action for filing in own if filing.action != "WITHDRAW"][1:]:
                continue  # dated after its own MODIFY, it makes two assignments; the model has one
            code = channel(station)["t_adm_ref_id"]
            assert expected(own) == [
                (found.recorded_id, found.current_id if found.has_values else None)
                for found in Assignment.objects.filter(state="standing", code=code)
            ]

    @invariant()
    def what_was_recorded_ends_only_by_a_suppression(self):
        for found in Assignment.objects.exclude(state="standing"):
            links = found.links.values_list("notice__t_action", "notice__outcome", "effect")
            if any(a in ("ADD", "MODIFY") and answer == "recorded" for a, answer, _ in links):
                assert any(a == "SUPPRESS" and e in ("pending", "recorded") for a, _, e in links)

    @invariant()
    def is_what_the_right_entries_would_have_given(self):
        reached, before = stored(), transaction.savepoint()
        Assignment.objects.all().delete()
        Submission.objects.update(sent_on=None)
        for turn, filing in enumerate(self.sent(), start=1):
            submission = Submission.objects.filter(pk=filing.submission.pk)
            submission.update(sent_on=filing.day, sent_order=turn)
            Notice.objects.filter(pk=filing.notice).update(outcome=filing.answer)
        register.replay("AUS")
        assert stored() == reached
        transaction.savepoint_rollback(before)


@pytest.mark.django_db
def test_the_register_is_right_in_any_order_of_events():
    run_state_machine_as_test(Office, settings=settings(max_examples=15, stateful_step_count=20))


def test_every_short_history_agrees_with_the_model():
    answers = ["", "recorded", "returned"]
    later = list(product(["MODIFY", "SUPPRESS", "WITHDRAW"], answers))
    for history in product([*product(["ADD"], answers), *later], later, later, later):
        filings, notices = [], []
        for number, (action, answer) in enumerate(history, start=1):
            filings.append(Filing(None, number, 1, action, answer=answer))
            marks = {"code": "A"} if action == "ADD" else {"target_code": "A"}
            notices.append(Sent(number, action, answer=answer, **marks))
        standing = [entry for entry in replay(notices) if entry.state == "standing"]
        found = [(e.recorded, e.current if e.has_values else None) for e in standing]
        assert found == expected(filings), history
