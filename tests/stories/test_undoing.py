"""Undo and Redo, pressed as a user presses them."""

import re
from uuid import uuid4

import pytest

from notices.models import Change, Submission
from notices.store import bulk, drafts, exporting, sending, submissions
from notices.store.editing import Save, save_notice
from notices.t14.set_aside import reasons_in
from tests.samples import CIRCLE, channel, notice_file
from tests.stored_samples import codes_in, ids_in, submission_of, values_in
from tests.views.test_files import upload

pytestmark = pytest.mark.django_db
THREE = [channel(number) for number in range(3)]
QUESTION = "This would remove later work"


def edit(number, reasons=None, **items):
    [draft] = drafts.load([number])
    save = Save(draft.values | items, reasons or {}, uuid4().hex, 1, draft.version, "clerk")
    save_notice(Submission.objects.get(pk=draft.submission_id), number, save)


def press(client, button, change, **data):
    return client.post(f"/changes/{change.pk}/{button}/", data, follow=True).text


def token_in(page):
    return re.search(r'name="agreed" value="(\w+)"', page)[1]


def offers(client, change):
    return re.findall(rf'formaction="/changes/{change.pk}/(\w+)/"', client.get("/changes/").text)


def radii(submission):
    return [values["t_radius"] for values in values_in(submission)]


def is_deleted(submission):
    return Submission.objects.get(pk=submission.pk).is_deleted


@pytest.fixture
def imported(client):
    upload(client, notice_file(*THREE), store="")
    return Change.objects.get()


def test_undoing_an_import_names_the_later_edit_first_and_redo_brings_all_back(client, imported):
    submission = imported.submission
    edit(ids_in(submission)[1], t_remarks="Mast <b>moved</b>")
    edited = values_in(submission)

    page = press(client, "undo", imported)
    assert QUESTION in page
    assert "Mast &lt;b&gt;moved" in page
    assert values_in(submission) == edited

    page = press(client, "undo", imported, agreed=token_in(page))
    assert f'/changes/{imported.pk}/redo/">Redo<' in page
    assert (values_in(submission), is_deleted(submission)) == ([], True)

    press(client, "redo", imported)
    assert (values_in(submission), is_deleted(submission)) == (edited, False)
    assert codes_in(submission) == [[], [], []]
    assert QUESTION in press(client, "undo", imported)


def test_agreeing_does_not_cover_work_done_while_the_question_was_open(client, imported):
    first, second, _third = ids_in(imported.submission)
    edit(first, t_radius="7")
    page = press(client, "undo", imported)
    edit(second, t_radius="8")
    assert "Look again" in press(client, "undo", imported, agreed=token_in(page))
    assert radii(imported.submission) == ["7", "8", "50"]


def test_an_undo_that_removes_no_later_work_is_one_press(client, imported):
    ids = ids_in(imported.submission)
    change = bulk.set_items(ids, {"t_radius": "60"}, "")
    edit(ids[0], t_remarks="stays")
    assert "Undone." in press(client, "undo", change)
    assert values_in(imported.submission)[0] == channel(0, t_remarks="stays")
    edit(ids[0], t_remarks="")
    for button, left in (("undo", []), ("redo", THREE), ("undo", [])):
        press(client, button, imported)
        assert values_in(imported.submission) == left


def test_an_undo_that_restores_nothing_is_not_used_up(client):
    ids = ids_in(submission := submission_of(CIRCLE))
    first, second = (bulk.set_items(ids, {"t_radius": radius}, "") for radius in ("60", "70"))
    assert "Nothing was undone" in press(client, "undo", first)
    press(client, "undo", second)
    assert (radii(submission), offers(client, first)) == (["60"], ["undo"])
    press(client, "undo", first)
    assert (radii(submission), offers(client, first)) == (["50"], ["redo"])
    assert "Nothing was redone" in press(client, "redo", second)
    press(client, "redo", first)
    press(client, "redo", second)
    assert radii(submission) == ["70"]


def test_the_rest_of_a_partial_undo_stays_on_offer_and_takes_nothing_twice(client):
    ids = ids_in(submission := submission_of(*THREE))
    first = bulk.set_items(ids, {"t_radius": "60"}, "")
    second = bulk.set_items(ids[:1], {"t_radius": "70"}, "")
    assert "Partly undone" in press(client, "undo", first)
    assert offers(client, first) == ["undo", "redo"]
    edit(ids[1], t_radius="60")
    press(client, "undo", second)
    press(client, "undo", first)
    assert (radii(submission), offers(client, first)) == (["50", "60", "50"], ["redo"])


def test_a_reason_that_would_lapse_is_later_work(client):
    [number] = ids_in(submission := submission_of(channel(0, t_nat_srv="IM")))
    change = bulk.set_items([number], {"t_radius": "60"}, "")
    edit(number, {"not-imt-band": "Trial licence"})
    page = press(client, "undo", change)
    assert QUESTION in page
    assert "Trial licence" in page
    press(client, "undo", change, agreed=token_in(page))
    assert reasons_in(values_in(submission)[0]) == {}
    press(client, "redo", change)
    assert reasons_in(values_in(submission)[0]) == {"not-imt-band": "Trial licence"}


@pytest.mark.parametrize(
    "delete", [lambda own: bulk.delete(ids_in(own), ""), lambda own: submissions.delete(own, "")]
)
def test_redoing_a_deletion_asks_first_too(client, delete):
    change = delete(submission := submission_of(CIRCLE))
    for button in ("undo", "redo", "undo"):
        assert QUESTION not in press(client, button, change)
    edit(ids_in(submission)[0], t_radius="7")
    press(client, "redo", change, agreed=token_in(press(client, "redo", change)))
    assert codes_in(submission) == []
    press(client, "undo", change)
    assert (radii(submission), codes_in(submission)) == (["7"], [[]])


def test_additions_alterations_and_deletions_are_undone_and_redone_as_one(client):
    first, second, third = ids_in(submission := submission_of(*THREE))
    change = Change(kind=Change.Kind.SET)
    [new] = bulk.combine(
        change,
        submission,
        added=[channel(8)],
        altered={first: {"t_radius": "1"}, second: {"t_radius": "2"}},
        deleted=[second, third],
    )
    bulk.combine(change, submission, altered={new.id: {"t_radius": "3"}, first: {"t_radius": "4"}})
    combined = [channel(0, t_radius="4"), channel(8, t_radius="3")]
    assert (values_in(submission), change.notice_count) == (combined, 4)
    for button, left in (("undo", THREE), ("redo", combined), ("undo", THREE)):
        press(client, button, change)
        assert (values_in(submission), codes_in(submission)) == (left, [[]] * len(left))


def test_a_notice_whose_number_was_taken_comes_back_at_the_end(client, imported):
    submission = imported.submission
    move = bulk.move(ids_in(submission)[2:], submission_of(), "")
    bulk.add("add", submission, [channel(9)], "")
    press(client, "undo", move)
    assert [notice.position for notice in drafts.live_notices(submission)] == [1, 2, 3, 4]
    press(client, "undo", imported)
    assert (values_in(submission), is_deleted(submission)) == ([channel(9)], False)


def test_a_notice_that_comes_back_brings_its_emptied_submission(client, imported):
    deletion = bulk.delete(ids_in(imported.submission)[:1], "")
    press(client, "undo", imported)
    assert is_deleted(imported.submission)
    press(client, "undo", deletion)
    assert (values_in(imported.submission), is_deleted(imported.submission)) == (THREE[:1], False)


def test_the_copy_of_an_empty_submission_goes_and_comes_back(client):
    copy = submissions.copy(submissions.create("Empty", {}), "")
    change = Change.objects.get()
    for button, gone in (("undo", True), ("redo", False)):
        press(client, button, change)
        assert is_deleted(copy) == gone


def test_redo_leaves_a_sent_submission_alone(client):
    submission = submission_of(*THREE)
    change = bulk.delete(ids_in(submission)[:1], "")
    press(client, "undo", change)
    sending.mark_sent(exporting.download(submission, "").file, "2026-01-01", "")
    assert "has been sent" in press(client, "redo", change)
    assert (values_in(submission), offers(client, change)) == (THREE, [])


def as_the_first_release_left_it(*undone):
    """It marked a change as undone whatever came of it, and linked nothing."""
    Change.objects.filter(kind="undo", notice_count=0).delete()
    for kind in Change.Kind:
        Change.objects.filter(kind="undo", detail=kind.value).update(detail=str(kind.label))
    Change.objects.update(step_of=None, is_partly_undone=False)
    Change.objects.filter(pk__in=[change.pk for change in undone]).update(is_undone=True)


def test_an_undo_that_the_first_release_used_up_is_offered_again(client):
    ids = ids_in(submission := submission_of(*THREE))
    first = bulk.set_items(ids[:1], {"t_radius": "60"}, "")
    partial = bulk.set_items(ids[1:], {"t_radius": "60"}, "")
    last = bulk.set_items(ids[:2], {"t_radius": "70"}, "")
    for change in (first, partial, last):
        press(client, "undo", change)
    as_the_first_release_left_it(first, partial, last)
    found = [offers(client, change) for change in (first, partial, last)]
    assert found == [["undo"], ["undo", "redo"], ["redo"]]
    press(client, "undo", first)
    press(client, "undo", partial)
    assert values_in(submission) == THREE


def test_an_import_that_the_first_release_undid_can_be_redone(client, imported):
    submission = imported.submission
    edit(ids_in(submission)[0], t_radius="7")
    press(client, "undo", imported, agreed=token_in(press(client, "undo", imported)))
    deletion = Change.objects.create(kind="delete-submission", submission=submission)
    as_the_first_release_left_it(imported)
    press(client, "redo", imported)
    assert (radii(submission), is_deleted(submission)) == (["7", "50", "50"], False)
    assert offers(client, deletion) == ["redo"]
