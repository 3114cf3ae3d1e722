"""A slip in marking a submission can be put right, and the page says first what that does."""

import re
from datetime import date

import pytest
from django.contrib.auth.models import User

from notices import access
from notices.models import Assignment, KeptFile, SendingEntry, Submission
from notices.store import bulk, exporting, register, sending, submissions
from notices.store.transactions import NotAllowed
from tests.samples import CIRCLE, changed, channel, notice_file
from tests.stored_samples import codes_in, ids_in, sent, submission_of, values_in

pytestmark = pytest.mark.django_db
MODIFY = changed(t_action="MODIFY", t_trg_adm_ref_id="VHF-001", t_radius="80")
DAY = date(2026, 1, 1)


def radii():
    found = Assignment.objects.filter(state="standing").order_by("code")
    return {a.code: register.values_of(a.current_id)["t_radius"] for a in found}


def stamp_in(page):
    return re.search(r'name="seen" value="(\w+)"', page)[1]


def cells_in(page):
    return re.findall(r'<th scope="row">(.*?)</th><td>(.*?)</td><td>(.*?)</td>', page)


def download(submission):
    return exporting.download(submission, "").file


def two_downloads():
    submission = submission_of(CIRCLE, channel(2))
    older = download(submission)
    bulk.set_items(ids_in(submission)[:1], {"t_radius": "60"}, "")
    bulk.add("add", submission, [channel(3)], "")
    return submission, older, download(submission)


def visible():
    return [values_in(submission) for submission in submissions.visible().order_by("pk")]


def test_a_past_filing_marked_with_todays_date_is_corrected(client):
    sent(CIRCLE, on=date(2010, 1, 1))
    sent(MODIFY, on=date(2020, 1, 1))
    past = sent(MODIFY | {"t_radius": "65"}, on=date.today())
    client.force_login(clerk := User.objects.create_user("clerk"))
    access.give_role(clerk, "editor")
    address, entered = f"/submissions/{past.pk}/sending/date/", {"sent_on": "2015-01-01"}

    page = client.post(address, entered).text
    assert cells_in(page) == [("Radius", "65", "80")]
    assert radii() == {"VHF-001": "65"}
    assert not SendingEntry.objects.filter(kind="date").exists()

    page = client.post(address, entered | {"seen": stamp_in(page)}, follow=True).text
    assert radii() == {"VHF-001": "80"}
    assert f"From {date.today()} to 2015-01-01" in page
    assert "UTC</time> · clerk" in page


def test_a_correction_is_not_made_if_it_would_do_other_than_was_shown(client):
    first = sent(CIRCLE)
    address = f"/submissions/{first.pk}/sending/unmark/"
    seen = stamp_in(client.get(address).text)
    sending.set_outcome(ids_in(first), "recorded", "")
    page = client.post(address, {"seen": seen}).text
    assert "no longer what you were shown" in page
    assert "1 notice will lose" in page
    assert Submission.objects.get().is_sent


def test_a_date_other_than_the_one_previewed_is_previewed_first(client):
    address = f"/submissions/{sent(CIRCLE).pk}/sending/date/"
    seen = stamp_in(client.post(address, {"sent_on": "2015-01-01"}).text)
    client.post(address, {"sent_on": "2016-01-01", "seen": seen})
    assert "has not come yet" in client.post(address, {"sent_on": "2999-01-01"}).text
    assert Submission.objects.get().sent_on == DAY


@pytest.mark.parametrize("is_numbered", [True, False])
def test_the_order_within_a_day_is_corrected(client, is_numbered):
    first, second, third = sent(CIRCLE), sent(MODIFY), sent(MODIFY | {"t_radius": "65"})
    if not is_numbered:
        Submission.objects.update(sent_order=0)
    address = f"/submissions/{third.pk}/sending/date/"
    entered = {"sent_on": DAY, "places_of": DAY, "place": 2}
    client.post(address, entered | {"seen": stamp_in(client.post(address, entered).text)})
    assert sending.sent_that_day("AUS", DAY) == [first, third, second]
    assert radii() == {"VHF-001": "80"}


def test_the_older_of_two_downloads_was_marked(client):
    submission, older, newer = two_downloads()
    contents = [older.content(), newer.content()]
    right = visible()
    sending.mark_sent(older, DAY, "")
    sending.set_outcome(ids_in(submission)[:1], "recorded", "IFIC 3001")
    wrong, address = visible(), f"/files/{newer.pk}/sent-instead/"

    page = client.get(address).text
    assert cells_in(page) == [("Radius", "50", "60")]
    assert "2 assignments will change" in page
    assert "will be deleted" in page
    assert "will lose" not in page
    assert visible() == wrong

    client.post(address, {"seen": stamp_in(page)})
    assert visible() == right
    assert radii() == {"VHF-001": "60", "VHF-002": "50", "VHF-003": "50"}
    assert Assignment.objects.get(is_recorded=True).recorded.outcome_note == "IFIC 3001"
    assert [file.content() for file in KeptFile.objects.order_by("pk")] == contents
    assert client.post(f"/submissions/{submission.pk}/export/").content == newer.content()


def test_the_newer_of_two_downloads_was_marked():
    submission, older, newer = two_downloads()
    sending.mark_sent(newer, DAY, "")
    sending.set_outcome(ids_in(submission), "recorded", "")
    later = sending.tie_to_file(older, "")
    assert radii() == {"VHF-001": "50", "VHF-002": "50"}
    assert Assignment.objects.filter(is_recorded=True).count() == 2
    assert values_in(later) == [changed(t_radius="60"), channel(3)]
    assert set(later.notices.values_list("outcome", flat=True)) == {""}


def test_what_was_typed_after_the_wrong_marking_is_kept():
    submission, older, newer = two_downloads()
    later = sending.mark_sent(older, DAY, "")
    bulk.set_items(ids_in(later)[:1], {"t_radius": "70"}, "")
    sending.tie_to_file(newer, "")
    assert values_in(submission) == [changed(t_radius="60"), channel(2), channel(3)]
    assert visible()[1:] == [[changed(t_radius="70")]]


def test_unmarking_gives_a_draft_without_answers_which_can_be_had_back():
    submission = sent(CIRCLE)
    sending.set_outcome(ids_in(submission), "recorded", "IFIC 3001")
    sending.unmark(submission, "")
    assert not Assignment.objects.exists()
    clearing = sending.history_of(submission.notices.all()).first()
    with pytest.raises(NotAllowed, match="Mark the submission as sent again"):
        sending.undo_answer(clearing.pk, "")
    sending.mark_sent(submission.files.get(), DAY, "")
    assert not Assignment.objects.get().is_recorded
    sending.undo_answer(clearing.pk, "")
    assert Assignment.objects.get().is_recorded


def test_the_page_says_when_recorded_values_would_be_lost(client):
    first = sent(CIRCLE)
    sending.set_outcome(ids_in(first), "recorded", "")
    sent(MODIFY)
    page = client.get(f"/submissions/{first.pk}/sending/unmark/").text
    assert "Afterwards:</span> Standing · Recorded, with values unknown" in page


def import_list(client):
    client.post(
        "/import/", {"pasted": "t_adm_ref_id,t_stn_cls\nA-1,FB", "t_adm": "AUS", "store": ""}
    )
    return KeptFile.objects.get()


def test_a_spreadsheet_cannot_be_marked_as_sent(client):
    file = import_list(client)
    assert (
        f"/files/{file.pk}/sent/"
        not in client.get(f"/submissions/{file.submission_id}/files/").text
    )
    reply = client.post(f"/files/{file.pk}/sent/", {"sent_on": DAY})
    assert (reply.status_code, "is a spreadsheet" in reply.text) == (409, True)
    with pytest.raises(NotAllowed, match="is a spreadsheet"):
        sending.mark_sent(file, DAY, "")
    assert not Assignment.objects.exists()


def test_a_notice_file_is_told_by_its_content_and_not_its_name():
    submission = submission_of(CIRCLE)
    content = notice_file().decode("latin-1").encode("utf-16")
    assert sending.can_be_sent(
        exporting.keep(submission, "a.csv", content, 1, "", is_imported=True)
    )


def test_a_spreadsheet_that_the_first_release_let_be_marked_opens_and_is_unmarked(client):
    file = import_list(client)
    sending.marking.freeze(file.submission, file, DAY, 0)
    register.replay("AUS")
    address = f"/submissions/{file.submission_id}/"
    for page in (address, f"/notices/{ids_in(file.submission)[0]}/", "/register/"):
        assert "A-1" in client.get(page).text
    assert "A spreadsheet is marked as sent" in client.get(f"{address}sending/").text
    seen = stamp_in(client.get(f"{address}sending/unmark/").text)
    client.post(f"{address}sending/unmark/", {"seen": seen})
    assert not Assignment.objects.exists()
    assert "missing" in codes_in(file.submission)[0]
    assert client.get(f"/files/{file.pk}/").content == file.content()
