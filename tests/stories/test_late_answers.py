"""Answers that come late, and notices that follow one another closely."""

from datetime import date
from itertools import permutations

import pytest

from notices.models import Assignment, Link, Notice, Submission
from notices.store import bulk, exporting, register, sending, upgrade
from tests.samples import ELEMENTS, ZONE, changed
from tests.stored_samples import ids_in, sent, submission_of

pytestmark = pytest.mark.django_db
BY_CODE = {"t_trg_adm_ref_id": "VHF-001"}
MODIFY = ZONE | BY_CODE | {"t_action": "MODIFY", "t_freq_assgn": "167"}
SUPPRESS, WITHDRAW = (BY_CODE | {"t_action": action} for action in ("SUPPRESS", "WITHDRAW"))


def send(values):
    [number] = ids_in(sent(values))
    return number


def effects():
    return list(Link.objects.order_by("assignment", "order").values_list("effect", flat=True))


@pytest.mark.parametrize("order", list(permutations(range(3))))
def test_the_return_of_a_withdrawn_modify_leaves_the_assignment_as_recorded(order):
    ids = [send(values) for values in (ZONE, MODIFY, WITHDRAW)]
    for place in order:
        sending.set_outcome([ids[place]], ("recorded", "returned", "recorded")[place], "")
    found = Assignment.objects.get()
    assert (found.state, found.frequency, found.problem) == ("standing", "166.25", "")
    assert (found.recorded_id, found.current_id, found.pending_id) == (ids[0], ids[0], None)
    assert effects() == ["recorded", "returned", "void"]


def test_a_modify_on_top_of_a_returned_add_needs_attention_and_does_not_stand():
    add, modify = send(ZONE), send(MODIFY)
    sending.set_outcome([add], "returned", "")
    found = Assignment.objects.get()
    assert (found.state, found.problem) == ("returned", "rests-on-returned")
    assert found.problem_notice_id == modify
    assert register.possible_actions(found) == ["WITHDRAW"]


def test_withdrawing_the_modify_of_an_older_assignment_leaves_it_standing():
    send(MODIFY | {"t_adm_ref_id": "NEW"})
    send(WITHDRAW)
    found = Assignment.objects.get()
    assert (found.state, found.code, found.is_recorded) == ("standing", "VHF-001", True)
    assert (found.has_values, found.frequency) == (False, "")
    assert register.follow_up(found, "SUPPRESS") == SUPPRESS
    assert "t_freq_assgn" not in register.follow_up(found, "MODIFY")


def send_a_withdrawal_from_an_older_draft():
    older = submission_of(WITHDRAW)
    sent(ZONE, on=date(2026, 1, 1))
    sending.mark_sent(exporting.download(older, "").file, date(2026, 1, 1), "")


def test_on_one_day_the_order_of_marking_counts():
    send_a_withdrawal_from_an_older_draft()
    assert Assignment.objects.get().state == "withdrawn"
    assert effects() == ["withdrawn", "took-back"]


def test_what_was_stored_without_an_order_is_replayed_in_that_of_its_files():
    send_a_withdrawal_from_an_older_draft()
    Submission.objects.update(sent_order=0)
    register.replay("AUS")
    assert Assignment.objects.get().state == "standing"
    upgrade.replay_older_registers()
    assert Assignment.objects.get().state == "withdrawn"


def test_a_code_ends_with_its_assignment():
    for values in (ZONE, SUPPRESS, changed(ZONE, t_adm_ref_id=None)):
        send(values)
    draft = register.follow_up(Assignment.objects.get(), "MODIFY")
    assert "VHF-001" not in draft.values()
    assert {key: text for key, text in draft.items() if key.startswith("t_trg_")} == ELEMENTS


def test_a_withdrawal_drafted_after_a_return_takes_back_the_notice_still_pending():
    send(ZONE)
    sending.set_outcome([send(MODIFY)], "returned", "")
    send(register.follow_up(Assignment.objects.get(), "WITHDRAW"))
    assert effects() == ["withdrawn", "returned", "took-back"]


@pytest.mark.parametrize("answer", ["recorded", "returned"])
def test_replaying_around_an_answer_gives_what_replaying_everything_does(answer):
    first = send(ZONE)
    later = [
        MODIFY | {"t_adm_ref_id": "NEW"},
        changed(ZONE, t_adm_ref_id="NEW", t_freq_assgn="168"),
        SUPPRESS | {"t_trg_adm_ref_id": "NEW"},
        changed(ZONE, t_adm_ref_id="APART", t_freq_assgn="169", started_from=str(first)),
    ]
    for number in [first, *map(send, later)]:
        for outcome in (answer, ""):
            Notice.objects.filter(pk=number).update(outcome=outcome)
            register.replay("AUS", around=[number])
            reached = list(Assignment.objects.order_by("pk").values()), effects()
            register.replay("AUS")
            assert (list(Assignment.objects.order_by("pk").values()), effects()) == reached


def test_a_returned_add_is_known_to_be_mended_whatever_was_changed():
    ids = ids_in(first := sent(changed(ZONE, t_adm_ref_id=None)))
    sending.set_outcome(ids, "returned", "Wrong frequency")
    assert Assignment.objects.get().problem == "returned"
    again = sending.redraft(first, ids, "")[0]
    bulk.set_items(ids_in(again), {"t_freq_assgn": "167"}, "")
    again.refresh_from_db()
    sending.mark_sent(exporting.download(again, "").file, date(2026, 2, 1), "")
    found = Assignment.objects.get()
    assert (found.state, found.frequency, found.problem) == ("standing", "167", "")
