import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from notices.models import Assignment, Change, KeptFile, Notice, Submission
from tests.samples import CIRCLE, SUPPRESS, changed, channel, notice_file
from tests.sheets.books import EXPECTED, as_csv, rows
from tests.stored_samples import codes_in, ids_in, submission_of, values_in

NOISY = notice_file(*map(channel, range(5))).replace(b"t_radius=50", b"t_radius=50.00000000000001")


def upload(client, content, url="/import/", **data):
    return client.post(url, {"file": SimpleUploadedFile("list.txt", content), **data})


def test_an_export_with_errors_lists_them_with_links_and_gives_no_file(client):
    [number] = ids_in(submission := submission_of(changed(t_radius=None)))
    reply = client.post(f"/submissions/{submission.pk}/export/")
    assert "Content-Disposition" not in reply
    assert f'href="/notices/{number}/#id_t_radius"' in reply.text
    assert not KeptFile.objects.exists()


def test_an_export_checks_afresh_and_not_from_the_stored_findings(client):
    submission = submission_of(CIRCLE)
    Notice.objects.update(t_radius="0")
    assert "Content-Disposition" not in client.post(f"/submissions/{submission.pk}/export/")


def test_a_download_is_kept_and_its_spelling_becomes_the_default(client):
    submission = submission_of(CIRCLE, SUPPRESS)
    reply = client.post(f"/submissions/{submission.pk}/export/", {"spelling": "circulating"})
    assert reply.content == notice_file(CIRCLE, SUPPRESS, spelling="circulating")
    assert reply["Content-Type"] == "text/plain; charset=ISO-8859-1"
    assert client.get(f"/files/{KeptFile.objects.get().pk}/").content == reply.content
    assert submission_of().spelling == "circulating"


def test_a_new_submission_offers_the_last_administration_and_address(client):
    submission_of(head={"t_adm": "NZL", "t_email_addr": "desk@example.org"})
    client.post("/example/")
    page = client.get("/submissions/new/").text
    assert 'value="NZL" spellcheck' in page
    assert 'value="desk@example.org"' in page
    assert codes_in(Submission.objects.get(is_example=True)) == [[], [], []]


def test_a_preview_groups_repairs_and_stores_nothing(client):
    page = upload(client, NOISY).text
    assert page.count("floating-point noise") == 1
    assert page.count("<code>50.00000000000001</code> → <code>50</code>") == 1
    assert "Line 23, Line 51, Line 79, Line 107, Line 135" in page
    assert not Submission.objects.exists()


def test_the_same_file_does_not_double_a_submission_even_after_mending(client):
    upload(client, NOISY, store="")
    submission = Submission.objects.get()
    Notice.objects.update(t_radius="7")
    assert (
        "5 notices of the file are already"
        in upload(client, NOISY, store="", destination=submission.pk).text
    )
    assert len(values_in(submission)) == 5
    upload(client, NOISY, store="", destination=submission.pk, again="on")
    assert len(values_in(submission)) == 10


def test_faulty_notices_come_in_with_their_faults_and_other_types_stay_out(client):
    content = notice_file(*map(channel, range(4))).replace(b"T14", b"T12", 1)
    content = content.replace(b"VHF-001", b"VHF-001\r\nt_zone_id=AUS").replace(
        b"VHF-002", b"VHF-002\r\nt_radius=6"
    )
    assert "T12 × 1" in upload(client, content).text
    upload(client, content, store="")
    assert codes_in(Submission.objects.get()) == [["area-conflict"], ["repeated-key"], []]


def test_chosen_columns_are_remembered_for_the_same_headings(client):
    content = as_csv(rows({"QRG": ["166250", "460012.5"]}, ["Frequency (MHz)"]))
    upload(
        client, content, store="", t_adm="AUS", **{"role:QRG": "t_freq_assgn", "unit:QRG": "kHz"}
    )
    assert upload(client, content, "/check/", t_adm="AUS", download="").content == EXPECTED


def test_nothing_is_imported_while_a_question_is_open(client):
    reply = upload(client, as_csv(rows({"Date in use": ["05/03/2024", "02/11/2023"]})), store="")
    assert "day or the month" in reply.text
    assert not Submission.objects.exists()


def test_pasted_rows_are_imported_and_the_import_can_be_undone(client):
    client.post("/import/", {"pasted": as_csv(rows(), "\t").decode(), "t_adm": "AUS", "store": ""})
    assert client.post(f"/submissions/{Submission.objects.get().pk}/export/").content == EXPECTED
    client.post(f"/changes/{Change.objects.get().pk}/undo/")
    assert Submission.objects.get().is_deleted


def test_an_imported_file_can_be_marked_as_sent_and_had_again_as_it_came(client):
    upload(client, NOISY, store="")
    client.post(f"/files/{KeptFile.objects.get().pk}/sent/", {"sent_on": "2019-05-01"})
    assert Assignment.objects.count() == 5
    assert client.post(f"/submissions/{Submission.objects.get().pk}/export/").content == NOISY


def test_checking_shows_findings_beside_lines_and_gives_the_repaired_file(client):
    lines = upload(client, NOISY, "/check/").context["lines"]
    assert {line.text for line in lines if line.findings} == {"t_radius=50.00000000000001"}
    assert upload(client, NOISY, "/check/", download="").content == notice_file(
        *map(channel, range(5))
    )
    assert "Content-Disposition" not in upload(
        client, NOISY.replace(b"=FB", b"=ML"), "/check/", download=""
    )
    assert not Submission.objects.exists()


@pytest.mark.parametrize("url", ["/import/", "/check/"])
@pytest.mark.parametrize(
    "content", [b"", b"%PDF-1.4", bytes(range(256)), b"PK\x03\x04", b"just words", b"a,b\n1,2\0"]
)
def test_what_is_no_list_gets_a_plain_answer(client, url, content):
    reply = upload(client, content, url, store="", download="")
    assert reply.context["refusal"] or reply.context["counts"]["error"]
    assert not Submission.objects.exists()


def test_the_faulty_values_of_a_repeated_item_are_kept_beside_the_good_ones(client):
    content = notice_file(changed(t_nat_srv="CV\nCO", coord_adm="NZL\nINS", t_remarks="one\ntwo"))
    content = (
        content.replace(b"=CO", b"=ZZ").replace(b"=INS", b"=FRA").replace(b"two", "łódź".encode())
    )
    upload(client, content, store="")
    assert values_in(Submission.objects.get()) == [
        changed(t_nat_srv="CV\nZZ", coord_adm="NZL\nFRA", t_remarks="one\nłódź")
    ]
