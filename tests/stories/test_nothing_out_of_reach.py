"""Edits, bulk changes, imports, Undo and Redo in any order: nothing typed is ever out of reach."""

from contextlib import contextmanager, suppress
from itertools import count

import pytest
from django.db import transaction
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from notices import intake
from notices.models import Change, Listing, Notice, Submission
from notices.store import bulk, drafts, history, importing, submissions, undoing
from notices.store.editing import Save, save_notice
from notices.store.transactions import NotAllowed
from notices.t14.checker import check
from tests.samples import channel, notice_file

PICK = st.integers(0, 11)
PICKS = st.lists(PICK, min_size=1, max_size=3)
KEYS = st.sampled_from(["t_radius", "t_remarks"])


def seen():
    """What the user sees: each notice's submission and values."""
    live = Notice.objects.filter(is_deleted=False, submission__is_deleted=False).order_by("pk")
    return {draft.id: (draft.submission_id, draft.values) for draft in drafts.stream(live)}


def picked(things, pick):
    return list(things)[pick % len(things)]


def agreeing(step, change):
    """Returns the plan, and whether the user was asked first."""
    before = seen()
    try:
        return step(change.pk, ""), False
    except undoing.LaterWorkAtStake as question:
        assert seen() == before
        return step(change.pk, "", question.plan.token), True


@contextmanager
def on_trial():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


class Office(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.start = transaction.savepoint()
        self.numbers = count(100)
        self.changes = []
        self.typed = []
        """Notice, key, text, and how many changes came before. No text is typed twice."""

    def teardown(self):
        transaction.savepoint_rollback(self.start)

    def note(self, change):
        if change.pk:
            self.changes.append(change)

    def some(self, picks):
        return sorted({picked(seen(), pick) for pick in picks})

    @initialize()
    def begin(self):
        self.import_file(None)

    @rule(pick=st.none() | PICK)
    def import_file(self, pick):
        visible = submissions.visible().order_by("pk")
        into = picked(visible, pick) if visible and pick is not None else None
        content = notice_file(channel(next(self.numbers)), channel(next(self.numbers)))
        document = intake.load(content)
        arrival = importing.prepare(document, check(document), into)
        self.note(importing.store(arrival, {}, "", "list.txt", content, ""))

    @precondition(lambda self: seen())
    @rule(pick=PICK, key=KEYS)
    def edit(self, pick, key):
        [draft] = drafts.load(self.some([pick]))
        text = str(next(self.numbers))
        save = Save(draft.values | {key: text}, {}, f"tab{text}", 1, draft.version, "")
        save_notice(Submission.objects.get(pk=draft.submission_id), draft.id, save)
        self.typed.append((draft.id, key, text, len(self.changes)))

    @precondition(lambda self: seen())
    @rule(picks=PICKS, key=KEYS, how=st.sampled_from(["set", "delete", "move", "mix", "discard"]))
    def bulk_change(self, picks, key, how):
        ids, items = self.some(picks), {key: str(next(self.numbers))}
        destination = picked(submissions.visible().order_by("pk"), picks[0])
        if how == "set":
            change = bulk.set_items(ids, items, "")
        elif how == "delete":
            change = bulk.delete(ids, "")
        elif how == "move":
            change = bulk.move(ids, destination, "")
        elif how == "discard":
            change = submissions.delete(destination, "")
        else:
            change = Change(kind=Change.Kind.SET)
            added = [channel(next(self.numbers))]
            bulk.combine(change, destination, added=added, altered={ids[0]: items}, deleted=ids[1:])
        self.note(change)

    @rule(pick=PICK)
    def undo(self, pick):
        self.press(undoing.undo, undoing.redo, picked(self.changes, pick))

    @precondition(lambda self: Change.objects.exclude(steps=None).exists())
    @rule(pick=PICK)
    def redo(self, pick):
        pressed = Change.objects.exclude(steps=None).order_by("pk")
        self.press(undoing.redo, undoing.undo, picked(pressed, pick))

    def press(self, step, opposite, change):
        change.refresh_from_db()
        before = seen()
        try:
            plan, was_asked = agreeing(step, change)
        except NotAllowed:
            assert seen() == before
            return
        after = seen()
        if not plan.has_effect:
            now = Change.objects.get(pk=change.pk)
            assert (after, now.is_undone) == (before, change.is_undone)
            return
        for number, key, text, changes_before in self.typed:
            was_seen = number in before and before[number][1].get(key) == text
            is_seen = number in after and after[number][1].get(key) == text
            if was_seen and not is_seen and changes_before > self.changes.index(change):
                assert was_asked, "later typing went without a word"
        with on_trial():
            agreeing(opposite, change)
            if not change.is_partly_undone:  # or the opposite also takes an earlier press back
                assert seen() == before

    @invariant()
    def all_that_was_typed_is_in_a_history(self):
        for number, key, text, _changes_before in self.typed:
            [draft] = drafts.load([number])
            assert text in [version.values.get(key) for version in history.versions(draft)]

    @invariant()
    def lists_show_each_notice_under_a_number_of_its_own(self):
        assert set(Listing.objects.values_list("pk", flat=True)) == set(seen())
        places = list(Listing.objects.values_list("submission", "position"))
        assert len(places) == len(set(places))

    @rule()
    def every_notice_can_be_brought_back(self):
        """By the buttons of Recent changes alone, one notice at a time."""
        for number in set(Notice.objects.values_list("pk", flat=True)) - set(seen()):
            with on_trial():
                self.bring_back(number)
                assert number in seen()

    def bring_back(self, number):
        for deletion in Change.objects.filter(kind="delete-submission", is_undone=False):
            undoing.undo(deletion.pk, "")
        if number in seen():
            return
        last = Change.objects.filter(revisions__notice=number, revisions__after__contains="place")
        remover = last.latest("pk")
        with suppress(NotAllowed):  # the caller's assertion names the notice
            step = undoing.redo if remover.kind == "undo" else undoing.undo
            agreeing(step, remover.step_of or remover)


@pytest.mark.django_db
def test_nothing_typed_is_ever_out_of_reach():
    quick = settings(
        max_examples=15, stateful_step_count=20, suppress_health_check=list(HealthCheck)
    )
    run_state_machine_as_test(Office, settings=quick)
