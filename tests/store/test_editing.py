import pytest

from notices.models import Notice
from notices.store import bulk, drafts, history
from notices.store.editing import NEW_NOTICE, Save, save_notice
from notices.t14 import set_aside
from notices.t14.items import DRAFT_KEYS
from tests.samples import CIRCLE, changed
from tests.stored_samples import ids_in, submission_of, values_in

pytestmark = pytest.mark.django_db


def save(submission, notice, values, tab="a", sequence=1, version=1, **more):
    return save_notice(
        submission, notice, Save(values, {}, tab, sequence, version, "clerk", **more)
    )


def versions(number):
    return history.versions(drafts.load([number])[0])


def test_every_item_has_a_column_and_holds_any_text():
    values = {key: f"{key} ‘wrong’ 😀\\N\t" + "x" * 3000 for key in DRAFT_KEYS}
    assert values_in(submission_of(values)) == [values]


def test_an_untouched_form_leaves_no_draft():
    assert save(submission_of(), None, NEW_NOTICE | {"t_action": "MODIFY"}).draft is None
    assert not Notice.objects.exists()


def test_a_first_save_that_arrives_twice_makes_one_notice():
    submission = submission_of()
    save(submission, None, CIRCLE, version=0)
    save(submission, None, changed(t_radius="6"), sequence=2, version=0)
    assert values_in(submission) == [changed(t_radius="6")]


def test_an_overtaken_save_changes_nothing():
    [number] = ids_in(submission := submission_of(CIRCLE))
    save(submission, number, changed(t_radius="7"), sequence=5)
    save(submission, number, changed(t_radius="6"), sequence=4)
    assert values_in(submission) == [changed(t_radius="7")]


def test_a_run_of_autosaves_is_one_edit_and_any_version_can_be_restored():
    [number] = ids_in(submission := submission_of(CIRCLE))
    for sequence, radius in enumerate(["1", "12", "120"]):
        save(submission, number, changed(t_radius=radius), sequence=sequence)
    edit, first = versions(number)
    assert (edit.earlier, edit.values, edit.revision.change.made_by) == (
        CIRCLE,
        changed(t_radius="120"),
        "clerk",
    )
    history.restore(number, first.revision.pk, "")
    assert [version.values["t_radius"] for version in versions(number)] == ["50", "120", "50"]


def test_a_stale_tab_overwrites_nothing_and_loses_nothing():
    [number] = ids_in(submission := submission_of(CIRCLE))
    save(submission, number, changed(t_radius="1"), tab="a")
    assert save(submission, number, changed(t_radius="2"), tab="b").is_conflict
    assert values_in(submission) == [changed(t_radius="1")]
    assert [version.values["t_radius"] for version in versions(number)] == ["2", "1", "50"]


@pytest.mark.parametrize(
    "meanwhile",
    [lambda ids: bulk.delete(ids, ""), lambda ids: bulk.set_items(ids, {"t_radius": "9"}, "")],
)
def test_a_tab_is_stale_after_a_bulk_change_even_if_it_saved_last(meanwhile):
    [number] = ids_in(submission := submission_of(CIRCLE))
    save(submission, number, changed(t_radius="1"))
    meanwhile([number])
    assert save(submission, number, changed(t_radius="2"), sequence=2, version=2).is_conflict


def test_a_lapsed_reason_does_not_come_back():
    values = changed(t_nat_srv="IM")
    [number] = ids_in(submission := submission_of(values))
    save_notice(submission, number, Save(values, {"not-imt-band": "Trial"}, "a", 1, 1, ""))
    assert "Trial" in values_in(submission)[0]["set_aside"]
    save(submission, number, values | {"t_stn_cls": "FX"}, sequence=2)
    save(submission, number, values, sequence=3)
    [stored] = values_in(submission)
    assert (set_aside.reasons_in(stored), set_aside.last_reason(stored)) == ({}, "Trial")
