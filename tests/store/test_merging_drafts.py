import pytest

from notices.merging.rule import MergeRule
from notices.store import bulk, undoing
from notices.store.merging import in_drafts, kept_rows
from notices.store.merging.losses import Cause
from notices.store.transactions import NotAllowed
from notices.t14 import set_aside
from tests.samples import SUPPRESS, changed, channel, findings
from tests.stored_samples import codes_in, ids_in, sent, submission_of, values_in

from .test_merged_rows import EAST, WEST, codes_of_rows, imported

pytestmark = pytest.mark.django_db


def plan_of(submission, merge="100", prefix="", ids=None):
    ids = ids or ids_in(submission)
    return in_drafts.plan_for(in_drafts.submission_of(ids), ids, MergeRule.from_text(merge), prefix)


def merged(submission, *choices, **more):
    return in_drafts.carry_out(plan_of(submission, *choices, **more), "")


def lost(plan):
    return {(loss.cause, loss.draft.position, loss.key, loss.text) for loss in plan.losses}


def test_like_adds_become_one_and_the_others_stay_untouched():
    others = [channel(1), SUPPRESS, changed(t_adm_ref_id="BAD", t_pwr_dbw="high")]
    submission = submission_of(WEST, *others, EAST)
    plan = plan_of(submission)
    staying = [plan.alone, plan.not_adds, plan.faulty]
    assert [[draft.position for draft in kind] for kind in staying] == [[2], [3], [4]]
    in_drafts.carry_out(plan, "")
    *left, typical = values_in(submission)
    assert left == others
    assert (typical["t_pwr_dbw"], typical["t_d_inuse"]) == ("14", "2024-01-01")
    assert 56 < float(typical["t_radius"]) < 58
    assert codes_in(submission)[-1] == []
    assert codes_of_rows(submission) == [[], [], [], ["W", "E"]]


def test_drafts_merge_as_the_same_notices_in_a_file_do():
    for rule in ("100", "zone"):
        submission = submission_of(WEST, EAST)
        merged(submission, rule)
        assert values_in(submission) == values_in(imported(WEST, EAST, merge=rule).submission)


def test_a_lone_station_gets_the_area_that_it_lacks():
    submission = submission_of(changed(t_radius=None))
    merged(submission)
    assert values_in(submission) == [changed(t_radius="1")]
    merged(submission, "zone")
    assert values_in(submission)[0]["t_zone_id"] == "AUS"


def test_all_that_is_left_out_is_named():
    west = WEST | {"t_remarks": "Mast 4", "t_zone_id": "NZL", "started_from": "9"}
    plan = plan_of(submission_of(west, EAST | {"t_long": "1340000"}))
    [warning] = findings(EAST | {"t_long": "1340000"})
    assert lost(plan) == {
        (Cause.NOT_SHARED, 1, "t_adm_ref_id", "W"),
        (Cause.NOT_SHARED, 2, "t_adm_ref_id", "E"),
        (Cause.NOT_SHARED, 1, "t_remarks", "Mast 4"),
        (Cause.HIDDEN, 1, "t_zone_id", "NZL"),
        (Cause.RETURNED, 1, None, ""),
        (Cause.WARNING, 2, "t_long", warning.message),
    }


def test_what_all_share_is_kept_and_no_loss():
    shared = {"t_adm_ref_id": "NET", "t_remarks": "Rail"}
    submission = submission_of(WEST | shared, EAST | shared)
    assert lost(plan_of(submission)) == set()
    merged(submission)
    assert shared.items() <= values_in(submission)[-1].items()


def test_a_code_that_a_staying_notice_bears_is_not_taken():
    submission = submission_of(WEST, EAST | {"t_adm_ref_id": "W"}, channel(1, t_adm_ref_id="W"))
    plan = plan_of(submission, ids=ids_in(submission)[:2])
    assert [finding.code for finding in plan.groups[0].merged.findings] == ["shared-code"]
    assert {loss.text for loss in plan.losses} == {"W"}


@pytest.mark.parametrize(("second", "is_kept"), [("Agreed", True), ("By letter", False)])
def test_a_reason_stays_only_if_all_give_it(second, is_kept):
    early = {"t_d_inuse": "2090-01-01", "t_adm_ref_id": None}
    west, east = changed(WEST, **early), changed(EAST, **early)
    [code] = [finding.code for finding in findings(west) if finding.can_be_set_aside]
    submission = submission_of(
        set_aside.with_reasons(west, {code: "Agreed"}), set_aside.with_reasons(east, {code: second})
    )
    plan = plan_of(submission)
    named = {loss.text for loss in plan.losses if loss.cause is Cause.REASON}
    assert named == (set() if is_kept else {"Agreed", second})
    in_drafts.carry_out(plan, "")
    assert submission.listing_set.get().errors == (0 if is_kept else 1)


def test_new_codes_pass_over_those_that_are_taken():
    sent(channel(1, t_adm_ref_id="T-001"))
    submission = submission_of(WEST, EAST)
    merged(submission, "100", "T-")
    assert values_in(submission)[0]["t_adm_ref_id"] == "T-002"


@pytest.mark.parametrize(("power", "giver"), [("14", ["W"]), ("20", [])])
def test_merging_again_carries_the_rows_over(power, giver):
    submission = imported(WEST, EAST).submission
    bulk.set_items(ids_in(submission), {"t_pwr_dbw": power}, "")
    bulk.add("add", submission, [changed(t_adm_ref_id="N", t_d_inuse="2020-01-01")], "")
    merged(submission)
    [rows] = kept_rows.load(ids_in(submission)).values()
    assert [row.source for row in rows] == ["masts.txt", "masts.txt", "masts"]
    assert [row.values["t_adm_ref_id"] for row in rows if row.is_highest_power] == giver
    assert [row.values["t_adm_ref_id"] for row in rows if row.is_earliest_date] == ["N"]


def test_undo_and_redo_take_the_whole_merge():
    submission = submission_of(WEST, channel(1), EAST)
    change = merged(submission)
    after = values_in(submission)
    undoing.undo(change.pk, "")
    assert values_in(submission) == [WEST, channel(1), EAST]
    undoing.redo(change.pk, "")
    assert values_in(submission) == after
    assert codes_of_rows(submission) == [[], ["W", "E"]]


def test_half_a_merge_is_neither_undone_nor_redone():
    submission, other = submission_of(WEST, EAST), submission_of()
    change = merged(submission)
    move = bulk.move(ids_in(submission), other, "")
    with pytest.raises(NotAllowed, match="only as a whole"):
        undoing.undo(change.pk, "")
    assert values_in(submission) == []
    undoing.undo(move.pk, "")
    undoing.undo(change.pk, "")
    bulk.delete(ids_in(submission)[:1], "")
    with pytest.raises(NotAllowed, match="only as a whole"):
        undoing.redo(change.pk, "")
    assert values_in(submission) == [EAST]


def test_a_plan_is_refused_once_a_notice_has_changed():
    submission = submission_of(WEST, EAST)
    plan = plan_of(submission)
    bulk.set_items(ids_in(submission)[:1], {"t_pwr_dbw": "15"}, "")
    with pytest.raises(NotAllowed, match="changed meanwhile"):
        in_drafts.carry_out(plan, "")
    assert len(values_in(submission)) == 2


def test_notices_of_two_submissions_are_not_merged():
    with pytest.raises(NotAllowed, match="one submission"):
        in_drafts.submission_of(ids_in(submission_of(WEST)) + ids_in(submission_of(EAST)))
