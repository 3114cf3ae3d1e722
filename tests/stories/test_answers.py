"""The Bureau's answers: for many at once, from its letter, and taken back."""

import itertools
import re

import pytest

from notices.models import Answer, Assignment, Notice
from notices.store import backup, bulk, exporting, sending
from notices.store.sending import letter
from notices.store.transactions import NotAllowed
from tests.samples import CIRCLE, ELEMENTS, ZONE, changed, channel
from tests.stored_samples import ids_in, sent, submission_of

pytestmark = pytest.mark.django_db
MODIFY = changed(t_action="MODIFY", t_trg_adm_ref_id="VHF-001", t_radius="80")


def answers():
    return list(Notice.objects.order_by("pk").values_list("outcome", "outcome_note"))


def test_an_answer_for_all_leaves_a_return_alone_unless_told_and_can_be_undone(client):
    submission = sent(CIRCLE, channel(2))
    first = ids_in(submission)[0]
    client.post(f"/notices/{first}/outcome/", {"outcome": "returned", "note": "Wrong power"})
    chosen = {"all": 1, "submission": submission.pk, "operation": "outcome"}
    assert "1 of these notices has an answer" in client.post("/notices/change/", chosen).text
    chosen |= {"confirmed": 1, "outcome": "recorded"}

    assert "and keeps it" in client.post("/notices/change/", chosen, follow=True).text
    assert answers() == [("returned", "Wrong power"), ("recorded", "")]

    page = client.post("/notices/change/", chosen | {"replace": "on"}, follow=True).text
    assert answers() == [("recorded", "")] * 2
    assert "Wrong power" in client.get(f"/notices/{first}/").text

    client.post(re.search(r'formaction="(/answers/\d+/undo/)"', page)[1])
    assert answers() == [("returned", "Wrong power"), ("recorded", "")]
    assert Assignment.objects.get(code="VHF-001").state == "returned"

    client.post(f"/answers/{Answer.objects.latest('pk').pk}/redo/")
    assert answers() == [("recorded", "")] * 2


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_answers_undone_in_any_order_leave_the_last_that_stands(order):
    ids = ids_in(sent(CIRCLE))
    Notice.objects.update(outcome="returned", outcome_note="Noted without a history")
    said = [("recorded", "a"), ("returned", "b"), ("", "")]
    noted = [sending.note_answer(ids, *each, "", replace=True).answer for each in said]
    standing = dict(enumerate(said))
    for number in order:
        sending.undo_answer(noted[number].pk, "")
        del standing[number]
        assert answers() == [[("returned", "Noted without a history"), *standing.values()][-1]]
    with pytest.raises(NotAllowed, match="already been undone"):
        sending.undo_answer(noted[0].pk, "")


def test_an_answer_from_before_the_history_is_still_shown_once_replaced(client):
    ids = ids_in(sent(CIRCLE))
    Notice.objects.update(outcome="returned", outcome_note="Wrong power")
    sending.set_outcome(ids, "recorded", "")
    assert "Wrong power" in client.get(f"/notices/{ids[0]}/").text


def test_a_draft_takes_no_answer():
    with pytest.raises(NotAllowed, match="Only a sent notice"):
        sending.set_outcome(ids_in(submission_of(CIRCLE)), "recorded", "")


def test_a_returned_notice_mended_under_another_code_needs_no_more_attention():
    submission = sent(CIRCLE)
    sending.set_outcome(ids_in(submission), "returned", "")
    assert Assignment.objects.get().problem == "returned"
    draft, _copies = sending.redraft(submission, ids_in(submission), "")
    bulk.set_items(ids_in(draft), {"t_adm_ref_id": "NEW", "t_freq_assgn": "167"}, "")
    sending.mark_sent(exporting.download(draft, "").file, submission.sent_on, "")
    assert not Assignment.objects.exclude(problem="").exists()


@pytest.mark.parametrize(
    ("text", "plain", "doubtful", "unmatched"),
    [
        ("VHF-001\r\n\r\nVHF-002\nVHF-001", ["VHF-001", "VHF-002"], [], []),
        ("VHF-001, VHF-009; VHF-002", ["VHF-001", "VHF-002"], [], ["VHF-009"]),
        ("VHF-008, VHF-009", [], [], ["VHF-008", "VHF-009"]),
        ("Dear Sir\nVHF-001\t166.25 MHz", ["VHF-001"], [], ["Dear Sir", "166.25 MHz"]),
        ("VHF-001 VHF-002", ["VHF-001", "VHF-002"], [], []),
        ("HILL 2, VHF-001", ["HILL 2", "VHF-001"], [], []),
        ("vhf\N{NON-BREAKING HYPHEN}001\nand VHF-002.", [], ["VHF-001", "VHF-002"], ["and"]),
        ("VHF-00\n---", [], [], ["VHF-00", "---"]),
    ],
)
def test_the_codes_in_a_letter(text, plain, doubtful, unmatched):
    sent(CIRCLE, channel(2), channel(3, t_adm_ref_id="HILL 2"))
    submission_of(channel(9))
    reading = letter.read(text)
    assert [match.code for match in reading.plain] == plain
    assert [match.code for match in reading.doubtful] == doubtful
    assert reading.unmatched == unmatched


def test_a_notice_that_quotes_the_elements_is_found_by_its_assignments_code():
    sending.set_outcome(ids_in(sent(ZONE)), "recorded", "")
    sent(ELEMENTS | {"t_action": "SUPPRESS"})
    [match] = letter.read("VHF-001").plain
    assert [notice.action for notice in match.notices] == ["SUPPRESS"]


def test_a_letter_is_shown_first_and_a_code_of_two_notices_is_left_to_the_user(client):
    first = sent(CIRCLE, channel(2), channel(3), channel(4))
    [modify] = ids_in(sent(MODIFY))
    sending.set_outcome(ids_in(first)[2:3], "returned", "Wrong power")
    before = answers()
    entered = {"codes": "VHF-001\nVHF-002\nVHF-003\n<b>", "outcome": "recorded", "note": "3001"}
    page = client.post("/answers/letter/", entered).text
    assert "VHF-001 fits several notices" in page
    assert "“&lt;b&gt;”" in page
    seen = re.search(r'name="seen" value="(\w+)"', page)[1]
    client.post("/answers/letter/", entered | {"seen": seen, "outcome": "returned"})
    assert answers() == before

    client.post("/answers/letter/", entered | {"seen": seen, "chosen": [modify, ids_in(first)[3]]})
    recorded = ("recorded", "3001")
    assert answers() == [("", ""), recorded, ("returned", "Wrong power"), ("", ""), recorded]
    assert len(letter.read("VHF-001", first).plain) == 1


def test_a_backup_keeps_the_history(tmp_path, settings):
    settings.DATA_DIR = tmp_path
    submission = sent(CIRCLE)
    sending.set_outcome(ids_in(submission), "returned", "Wrong power", "clerk")
    sending.set_outcome(ids_in(submission), "recorded", "")
    backup.write(tmp_path / "kept.zip")
    sending.unmark(submission, "")
    backup.restore(tmp_path / "kept.zip", overwrite=True)
    assert [entry.kind for entry in submission.sending_entries.all()] == ["marked"]
    sending.undo_answer(Answer.objects.latest("pk").pk, "")
    assert answers() == [("returned", "Wrong power")]
