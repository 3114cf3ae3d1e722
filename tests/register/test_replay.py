import pytest
from hypothesis import given
from hypothesis import strategies as st

from notices.models import Assignment, Link
from notices.register.entries import Effect, Sent, State
from notices.register.problems import PROBLEMS
from notices.register.replay import replay

ANSWERS = {"": "", "+": "recorded", "-": "returned"}


def chain(steps):
    """Notices about one station, numbered from 1. + is recorded, - returned."""
    notices = []
    for number, step in enumerate(steps.split(), start=1):
        action = step.rstrip("+-")
        own = ("A-1", "166|FB") if action in ("ADD", "MODIFY") else ("", "")
        target = ("", "") if action == "ADD" else ("A-1", "166|FB")
        notices.append(Sent(number, action, *own, *target, ANSWERS[step[len(action) :]]))
    return notices


def problem_of(entry):
    return entry.trouble.problem if entry.trouble else ""


@pytest.mark.parametrize(
    ("steps", "state", "recorded", "pending", "problem"),
    [
        ("ADD", "standing", None, 1, ""),
        ("ADD+ MODIFY", "standing", 1, 2, ""),
        ("ADD MODIFY+", "standing", 2, None, ""),
        ("ADD+ SUPPRESS", "suppressed", 1, 2, ""),
        ("ADD+ SUPPRESS+", "suppressed", None, None, ""),
        ("ADD+ SUPPRESS SUPPRESS+", "suppressed", None, None, ""),
        ("ADD+ SUPPRESS-", "standing", 1, None, "returned"),
        ("ADD+ MODIFY- MODIFY", "standing", 1, 3, ""),
        ("ADD-", "returned", None, None, "returned"),
        ("ADD- ADD", "standing", None, 2, ""),
        ("ADD- MODIFY", "returned", None, 2, "rests-on-returned"),
        ("ADD- MODIFY WITHDRAW", "returned", None, None, "returned"),
        ("ADD- MODIFY ADD", "standing", None, 3, ""),
        ("ADD- MODIFY+", "standing", 2, None, "recorded-without-assignment"),
        ("ADD- WITHDRAW", "returned", None, None, ""),
        ("ADD WITHDRAW-", "standing", None, 1, "returned"),
        ("ADD WITHDRAW- WITHDRAW", "withdrawn", None, None, ""),
        ("ADD WITHDRAW WITHDRAW", "withdrawn", None, None, "nothing-to-withdraw"),
        ("ADD MODIFY WITHDRAW WITHDRAW", "withdrawn", None, None, ""),
        ("ADD MODIFY- WITHDRAW", "standing", None, 1, "withdrawal-unclear"),
        ("ADD MODIFY- WITHDRAW WITHDRAW", "withdrawn", None, None, ""),
        ("ADD+ WITHDRAW", "standing", 1, None, "withdrawn-but-recorded"),
        ("ADD+ WITHDRAW-", "standing", 1, None, ""),
        ("ADD+ SUPPRESS+ MODIFY", "suppressed", None, 3, "target-ended"),
        ("ADD+ SUPPRESS+ MODIFY-", "suppressed", None, None, ""),
        ("SUPPRESS WITHDRAW", "standing", None, None, ""),
        ("MODIFY-", "standing", None, None, "returned"),
        ("WITHDRAW", "withdrawn", None, None, ""),
    ],
)
def test_one_chain(steps, state, recorded, pending, problem):
    [entry] = replay(chain(steps))
    assert (entry.state, entry.recorded, entry.pending) == (state, recorded, pending)
    assert problem_of(entry) == problem


@pytest.mark.parametrize("steps", ["ADD MODIFY- WITHDRAW", "ADD MODIFY WITHDRAW- WITHDRAW"])
def test_a_withdrawal_drafted_from_a_notice_is_aimed_past_what_was_out_of_the_way(steps):
    *earlier, withdrawal = chain(steps)
    [entry] = replay([*earlier, withdrawal._replace(started_from=1)])
    assert entry.effects[1] == "withdrawn"


def test_a_withdrawal_takes_back_what_was_sent_after_it_was_drafted():
    *earlier, withdrawal = chain("ADD MODIFY WITHDRAW")
    [entry] = replay([*earlier, withdrawal._replace(started_from=1)])
    assert list(entry.effects.values()) == ["pending", "withdrawn", "took-back"]


@pytest.mark.parametrize(
    ("second", "problem"),
    [
        (Sent(2, "ADD", "B-2", "166|FB"), "same-identity"),
        (Sent(2, "ADD", "A-1", "167|FB"), "same-code"),
        (Sent(2, "MODIFY", "A-1", "167|FB", "OLD"), "same-code"),
    ],
)
def test_two_standing_assignments_with_one_mark_name_each_other(second, problem):
    entries = replay([*chain("ADD+"), second])
    assert [entry.trouble for entry in entries] == [(problem, 1, 2), (problem, 2, 1)]


@pytest.mark.parametrize("steps", ["ADD+ ADD-", "ADD+ ADD WITHDRAW", "ADD+ ADD- WITHDRAW"])
def test_a_repeated_add_is_mended_without_harm_to_the_first(steps):
    first, second = replay(chain(steps))
    assert (first.state, first.trouble, second.trouble) == ("standing", None, None)
    assert second.state != "standing"


@pytest.mark.parametrize(
    "mended", [Sent(2, "ADD", "A-1", "167|FB"), Sent(2, "ADD", "", "167|FB", started_from=1)]
)
def test_a_returned_add_that_was_mended_needs_no_more_attention(mended):
    [entry] = replay([*chain("ADD-"), mended])
    assert (entry.state, entry.identity, entry.trouble) == ("standing", "167|FB", None)


def test_a_returned_suppression_contradicts_the_add_that_followed_it():
    assert list(map(problem_of, replay(chain("ADD+ SUPPRESS- ADD")))) == ["same-identity"] * 2


@pytest.mark.parametrize(("answer", "state"), [("", "suppressed"), ("recorded", "standing")])
def test_the_old_code_names_an_assignment_until_the_new_one_is_recorded(answer, state):
    renaming = Sent(2, "MODIFY", "B-2", "166|FB", "A-1", answer=answer)
    [entry] = replay([*chain("ADD+"), renaming, Sent(3, "SUPPRESS", target_code="A-1")])
    assert entry.state == state


def test_a_code_given_up_names_the_assignment_that_has_it_now():
    renaming = Sent(2, "MODIFY", "B-2", "166|FB", "A-1", answer="recorded")
    later = [Sent(3, "ADD", "A-1", "167|FB"), Sent(4, "MODIFY", "B-2", "166|FB", "B-2")]
    entries = replay([*chain("ADD+"), renaming, *later, Sent(5, "WITHDRAW", target_code="A-1")])
    assert [(entry.code, entry.state) for entry in entries] == [
        ("B-2", "standing"),
        ("A-1", "withdrawn"),
    ]


def test_the_stored_choices_are_those_of_the_replay():
    assert (Assignment.State.values, Link.Effect.values) == (list(State), list(Effect))


@st.composite
def any_notices(draw):
    """Few codes and identities, so that they collide in every way."""
    code, identity = st.sampled_from(["", "A", "B"]), st.sampled_from(["1|", "2|", "3|"])
    notices = []
    for number in range(1, draw(st.integers(1, 10)) + 1):
        action = draw(st.sampled_from(["ADD", "MODIFY", "SUPPRESS", "WITHDRAW"]))
        own = (draw(code), draw(identity)) if action in ("ADD", "MODIFY") else ("", "")
        target = ("", "") if action == "ADD" else (draw(code), draw(identity))
        answer = draw(st.sampled_from(sorted(ANSWERS.values())))
        notices.append(Sent(number, action, *own, *target, answer))
    return notices


@given(any_notices())
def test_whatever_is_sent_nothing_is_lost_and_nothing_recorded_ends_unsuppressed(notices):
    entries = replay(notices)
    assert sorted(number for e in entries for number in e.effects) == [n.id for n in notices]
    for entry in entries:
        held = False
        for number, effect in entry.effects.items():
            action = notices[number - 1].action
            if action == "SUPPRESS" and effect in ("pending", "recorded"):
                held = False
            elif action in ("ADD", "MODIFY") and notices[number - 1].is_recorded:
                held = True
        assert entry.state == "standing" or not held
    standing = [entry for entry in entries if entry.state == "standing"]
    for entry in standing:
        others = [other for other in standing if other is not entry]
        if any(o.identity == entry.identity or "" != o.code == entry.code for o in others):
            assert PROBLEMS[problem_of(entry)].is_contradiction
