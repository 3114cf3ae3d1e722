import hashlib
from datetime import date

import pytest

from notices.models import Assignment
from notices.store import bulk, drafts, exporting, register, sending
from tests.samples import ELEMENTS, ZONE, changed, channel, notice_file
from tests.stored_samples import codes_in, ids_in, sent, submission_of, values_in

pytestmark = pytest.mark.django_db
BY_CODE = {"t_trg_adm_ref_id": "VHF-001"}
MODIFY = ZONE | BY_CODE | {"t_action": "MODIFY", "t_freq_assgn": "167"}
SUPPRESS, WITHDRAW = (BY_CODE | {"t_action": action} for action in ("SUPPRESS", "WITHDRAW"))


def standing():
    return [
        (a.state, a.code, a.frequency, a.links.count()) for a in Assignment.objects.order_by("pk")
    ]


@pytest.mark.parametrize(
    ("later", "expected"),
    [
        ([], ("standing", "VHF-001", "166.25", 1)),
        ([MODIFY], ("standing", "VHF-001", "167", 2)),
        ([changed(MODIFY, t_adm_ref_id=None)], ("standing", "VHF-001", "167", 2)),
        ([MODIFY, WITHDRAW], ("standing", "VHF-001", "166.25", 3)),
        ([WITHDRAW], ("withdrawn", "VHF-001", "166.25", 2)),
        ([MODIFY, SUPPRESS], ("suppressed", "VHF-001", "167", 3)),
        ([ELEMENTS | {"t_action": "SUPPRESS"}], ("suppressed", "VHF-001", "166.25", 2)),
        ([SUPPRESS, WITHDRAW], ("standing", "VHF-001", "166.25", 3)),
        ([SUPPRESS, ZONE], ("standing", "VHF-001", "166.25", 3)),
    ],
)
def test_an_assignment_follows_its_chain(later, expected):
    for values in (ZONE, *later):
        sent(values)
    assert standing() == [expected]


def test_past_filings_may_be_loaded_in_any_order():
    sent(MODIFY, on=date(2020, 1, 1))
    sent(ZONE, on=date(2010, 1, 1))
    assert standing() == [("standing", "VHF-001", "167", 2)]


def test_a_returned_notice_has_no_effect_and_goes_into_a_new_draft():
    sent(ZONE)
    ids = ids_in(second := sent(MODIFY))
    sending.set_outcome(ids, "returned", "Wrong power")
    assert standing() == [("standing", "VHF-001", "166.25", 2)]
    assert values_in(sending.redraft(second, ids, "")[0]) == [MODIFY]


def test_what_can_be_done_follows_the_bureau_s_answer():
    ids = ids_in(sent(ZONE))
    assert register.possible_actions(Assignment.objects.get()) == ["MODIFY", "WITHDRAW"]
    sending.set_outcome(ids, "recorded", "")
    assert register.possible_actions(Assignment.objects.get()) == ["MODIFY", "SUPPRESS"]
    assert register.follow_up(Assignment.objects.get(), "SUPPRESS") == SUPPRESS | ELEMENTS


@pytest.mark.parametrize(
    ("draft", "codes"),
    [
        (changed(ZONE, t_adm_ref_id="NEW"), ["already-registered"]),
        (changed(ZONE, t_freq_assgn="167"), ["already-registered"]),
        (MODIFY, []),
        (SUPPRESS | {"t_trg_adm_ref_id": "vhf 001"}, ["target-nearly-matches"]),
        (SUPPRESS | {"t_trg_adm_ref_id": "NEVER SEEN"}, []),
        (ELEMENTS | {"t_action": "SUPPRESS", "t_trg_op_hh_to": "2359"}, ["target-nearly-matches"]),
        (
            ELEMENTS | {"t_action": "SUPPRESS", "t_trg_freq_assgn": "166.52"},
            ["target-nearly-matches"],
        ),
        (ELEMENTS | {"t_action": "SUPPRESS", "t_trg_freq_assgn": "9", "t_trg_stn_cls": "FX"}, []),
    ],
)
def test_drafts_are_compared_with_the_register(draft, codes):
    sent(ZONE)
    submission = submission_of(draft)
    assert codes_in(submission) == [codes]
    assert [finding.code for finding in exporting.check_submission(submission).findings] == codes


def test_a_draft_learns_that_its_target_was_suppressed():
    sent(ZONE)
    draft = submission_of(MODIFY)
    sent(SUPPRESS)
    assert codes_in(draft) == [["target-ended"]]


def test_marking_an_older_file_freezes_that_file_and_keeps_later_changes():
    submission = submission_of(ZONE)
    file = exporting.download(submission, "").file
    bulk.set_items(ids_in(submission), {"t_freq_assgn": "167"}, "")
    later = sending.mark_sent(file, date(2026, 1, 1), "")
    assert (values_in(submission), values_in(later)) == (
        [ZONE],
        [changed(ZONE, t_freq_assgn="167")],
    )
    submission.refresh_from_db()
    assert exporting.download(submission, "").content == notice_file(ZONE)
    assert file.sha256 == hashlib.sha256(notice_file(ZONE)).hexdigest()


def test_only_notices_changed_since_the_sent_file_go_into_the_new_draft():
    notices = list(map(channel, range(5)))
    submission = submission_of(*notices)
    ids = ids_in(submission)
    file = exporting.download(submission, "").file
    bulk.delete(ids[:1], "")
    bulk.set_items(ids[1:2], {"t_radius": "75"}, "")
    bulk.set_items(ids[3:4], {"t_d_adm_ntc": "soon"}, "")
    bulk.add("add", submission, [channel(9)], "")
    later = sending.mark_sent(file, date(2026, 1, 1), "")
    assert [draft.values["t_adm_ref_id"] for draft in drafts.load(ids_in(later))] == [
        channel(number)["t_adm_ref_id"] for number in (1, 3, 9)
    ]
    assert notice_file(*values_in(submission)) == notice_file(*notices) == file.content()
    assert ids_in(submission)[2::2] == ids[2::2]  # these keep their history
    assert len(standing()) == 5


def test_a_notice_deleted_since_the_sent_file_comes_back_without_a_new_draft():
    submission = submission_of(channel(0), channel(1), channel(2))
    bulk.delete(ids_in(submission)[:1], "")
    file = exporting.download(submission, "").file
    bulk.delete(ids_in(submission)[:1], "")
    assert sending.mark_sent(file, date(2026, 1, 1), "") is None
    assert notice_file(*values_in(submission)) == notice_file(channel(1), channel(2))


def test_a_notice_that_quotes_a_returned_one_stays_in_the_chain_without_effect():
    sent(ZONE)
    ids = ids_in(sent(MODIFY | {"t_adm_ref_id": "NEW"}))
    sent(SUPPRESS | {"t_trg_adm_ref_id": "NEW"})
    sending.set_outcome(ids, "returned", "")
    assert standing() == [("standing", "VHF-001", "166.25", 3)]
