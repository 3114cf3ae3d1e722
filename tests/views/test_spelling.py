import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from notices.models import KeptFile, Notice
from tests.samples import CIRCLE, SUPPRESS, changed, notice_file
from tests.sheets.books import as_csv, rows
from tests.stored_samples import sent, submission_of

TABLE = notice_file()
CIRCULATING = notice_file(spelling="circulating")


def take(client, submission, content):
    data = {} if content is None else {"accepted_file": SimpleUploadedFile("old.txt", content)}
    reply = client.post(f"/submissions/{submission.pk}/spelling/", data, follow=True)
    submission.refresh_from_db()
    return reply


@pytest.mark.parametrize(
    "content",
    [
        CIRCULATING,
        CIRCULATING.upper().replace(b"=", b" = "),
        CIRCULATING.decode("latin-1").encode("utf-16"),
        CIRCULATING.replace(b"\r\n", b"\r"),
        CIRCULATING.replace(b"=T14", b"=T12"),
        notice_file(changed(t_remarks="t_bdwidth_cde=16K0"), spelling="circulating"),
    ],
)
def test_the_download_follows_an_accepted_file(client, content):
    submission = submission_of(CIRCLE)
    page = take(client, submission, content).text
    assert "the spelling in circulation is chosen" in page
    assert "does not mix" not in page
    assert (Notice.objects.count(), KeptFile.objects.count()) == (1, 0)
    assert client.post(f"/submissions/{submission.pk}/export/").content == CIRCULATING


def test_the_spelling_taken_last_becomes_the_default(client):
    take(client, submission_of(CIRCLE), CIRCULATING)
    later = submission_of(CIRCLE)
    assert later.spelling == "circulating"
    take(client, later, TABLE)
    assert later.spelling == "table"


@pytest.mark.parametrize(
    ("content", "spelling"),
    [
        (CIRCULATING.replace(b"24:00", b"2400"), "circulating"),
        (TABLE.replace(b"=2400", b"=24:00"), "table"),
    ],
)
def test_hours_in_the_other_spelling_are_pointed_out(client, content, spelling):
    submission = submission_of(CIRCLE)
    assert "does not mix" in take(client, submission, content).text
    assert submission.spelling == spelling


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (None, "Choose a notice file"),
        (b"", "not a notice file"),
        (b"%PDF", "not a notice file"),
        (TABLE.replace(b"\r\n", b";;\r\n") + TABLE, "saved by a spreadsheet"),
        (as_csv(rows()), "not a notice file"),
        (notice_file(SUPPRESS), "gives no bandwidth"),
        (TABLE + CIRCULATING, "has both"),
    ],
)
def test_a_file_that_shows_no_one_spelling_changes_nothing(client, content, reason):
    take(client, submission := submission_of(CIRCLE), CIRCULATING)
    page = take(client, submission, content).text
    assert "The spelling is unchanged." in page
    assert reason in page
    assert submission.spelling == "circulating"


def test_a_sent_submission_keeps_its_spelling(client):
    submission = sent(CIRCLE)
    assert take(client, submission, CIRCULATING).status_code == 409
    assert submission.spelling == "table"
