from datetime import date, timedelta

import pytest

from notices.models import Listing, Submission
from notices.store import bulk, listings, relations, submissions, undoing
from notices.store.transactions import NotAllowed
from tests.samples import CIRCLE, changed, channel
from tests.stored_samples import codes_in, ids_in, submission_of, values_in

pytestmark = pytest.mark.django_db
THREE = [channel(number) for number in range(3)]


@pytest.fixture(params=["few", "many"], autouse=True)
def both_ways_of_finding_relations(request, monkeypatch):
    if request.param == "many":
        monkeypatch.setattr(relations, "FEW", 0)
        monkeypatch.setattr("notices.store.changes.FEW", 0)


@pytest.mark.parametrize(
    ("act", "left"),
    [
        (
            lambda ids: bulk.set_items(ids, {"t_pwr_ant": "11"}, ""),
            [channel(0, t_pwr_ant="11"), channel(1, t_pwr_ant="11"), THREE[2]],
        ),
        (
            lambda ids: bulk.set_items(ids, {"t_radius": ""}, ""),
            [channel(0, t_radius=None), channel(1, t_radius=None), THREE[2]],
        ),
        (lambda ids: bulk.delete(ids, ""), THREE[2:]),
        (lambda ids: bulk.move(ids, submission_of(), ""), THREE[2:]),
        (lambda ids: bulk.copy(ids, Submission.objects.get(), "")[0], THREE + THREE[:2]),
    ],
)
def test_each_bulk_change_can_be_undone_once(act, left):
    submission = submission_of(*THREE)
    change = act(ids_in(submission)[:2])
    assert values_in(submission) == left
    undoing.undo(change.pk, "")
    assert (values_in(submission), codes_in(submission)) == (THREE, [[], [], []])
    with pytest.raises(NotAllowed):
        undoing.undo(change.pk, "")


def test_undo_keeps_what_was_changed_since():
    ids = ids_in(submission := submission_of(*THREE))
    change = bulk.set_items(ids, {"t_radius": "1"}, "")
    bulk.set_items(ids[:1], {"t_radius": "2"}, "")
    bulk.set_items(ids[1:2], {"t_remarks": "later"}, "")
    assert undoing.undo(change.pk, "").kept == 1
    assert values_in(submission) == [
        channel(0, t_radius="2"),
        channel(1, t_remarks="later"),
        THREE[2],
    ]


def test_a_deleted_submission_comes_back_whole():
    change = submissions.delete(submission := submission_of(*THREE), "")
    assert not Listing.objects.exists()
    undoing.undo(change.pk, "")
    assert (values_in(submission), codes_in(submission)) == (THREE, [[], [], []])


def test_one_repair_for_all_that_share_it():
    submission = submission_of(channel(0, t_remarks="it’s"), channel(1, t_remarks="Łódź"), THREE[2])
    assert bulk.repair(submission, "bad-character", "t_remarks", "").notice_count == 2
    assert [values.get("t_remarks") for values in values_in(submission)] == ["it's", "Lódz", None]


def test_a_finding_about_another_notice_goes_when_that_one_changes():
    first, _second = ids_in(submission := submission_of(CIRCLE, CIRCLE))
    assert codes_in(submission) == [[], ["duplicate-assignment", "duplicate-code"]]
    bulk.set_items([first], {"t_adm_ref_id": "B"}, "")
    assert codes_in(submission) == [[], ["duplicate-assignment"]]
    bulk.delete([first], "")
    assert codes_in(submission) == [[]]


def test_drafts_of_one_administration_warn_of_each_other():
    one, other = submission_of(CIRCLE), submission_of(CIRCLE)
    assert codes_in(one) == codes_in(other) == [["in-another-draft"]]
    submissions.set_head(other, "", {"t_adm": "NZL"})
    assert (codes_in(one), codes_in(other)) == ([[]], [["outside-territory"]])


def test_findings_made_on_an_earlier_day_are_made_again():
    soon = (date.today() + timedelta(30)).isoformat()
    submission = submission_of(
        changed(t_d_inuse=soon), head={"t_adm": "AUS", "t_d_sent": "2020-01-01"}
    )
    assert codes_in(submission) == [["too-early"]]
    Submission.objects.update(
        t_d_sent="", checked_under=listings.present_rules()[:-10] + "2020-01-01"
    )
    listings.refresh_outdated()
    assert codes_in(submission) == [[]]
