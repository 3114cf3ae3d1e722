"""What is stored and downloaded has no language, and history is shown in the reader's."""

import io
import re
import zipfile
from datetime import date

import pytest
from django.apps import apps
from django.db import models, transaction

from notices.models import Change, Notice, Submission, default_names
from notices.store import bulk, example, exporting, sending, submissions, undoing
from notices.store.sending import corrections
from notices.store.starting import points
from notices.store.transactions import NotAllowed
from notices.t14 import i18n
from notices.t14.i18n.punctuation import labelled
from notices.t14.items import ITEMS
from tests.samples import CIRCLE, HEAD, channel
from tests.sheets.books import EXPECTED, as_csv, rows
from tests.stored_samples import ids_in, submission_of
from tests.views.preview_page import Preview, file

from .words import said

pytestmark = pytest.mark.django_db
in_each_other_language = pytest.mark.parametrize("language", i18n.languages()[1:])
LIST = as_csv(rows({"QRG": ["166250", "460012.5"], "": ["a", "b"]}, ["Frequency (MHz)"]))
CHOICES = {"t_adm": "AUS", "role:QRG": "t_freq_assgn", "unit:QRG": "kHz"}


def work(client):
    """Leaves every kind of detail in the history. Returns the submission that was sent."""
    Preview(client, LIST, "/import/", **CHOICES).post({"store": ""})
    submission = submissions.create("", HEAD)
    faulty = [channel(3, t_radius="50.00000000001"), channel(4, t_d_inuse="2099-01-01")]
    bulk.add("add", submission, [channel(1), channel(2, t_freq_assgn="95"), *faulty], "")
    ids = ids_in(submission)
    undone = bulk.set_items(ids, {"t_remarks": "Hill"}, "")
    undoing.undo(undone.pk, "")
    undoing.redo(undone.pk, "")
    bulk.set_items(ids, {"t_remarks": ""}, "")
    noise = submission.storedfinding_set.get(field="t_radius")
    assert bulk.repair(submission, noise.code, noise.field, "").notice_count == 1
    assert bulk.set_errors_aside(submission, "too-early", "Agreed", "").notice_count == 1
    points.save("Ours", CIRCLE)
    submissions.copy(submission, "")
    example.create("")
    sent_file = exporting.download(submission, "").file
    bulk.add("add", submission, [channel(5)], "")
    assert sending.mark_sent(sent_file, date(2026, 1, 1), "")
    sending.answers.redraft(submission, ids[:1], "")
    return submission


def download(client, address):
    reply = client.get(address)
    content = reply.content
    if address.endswith(".xlsx"):
        with zipfile.ZipFile(io.BytesIO(content)) as book:
            content = {name: book.read(name) for name in book.namelist()}
        content["docProps/core.xml"] = re.sub(rb"[\d-]+T[\d:]+Z", b"", content["docProps/core.xml"])
    return reply["Content-Disposition"], content


def downloads(client, sent):
    addresses = ["/template.xlsx", f"/files/{sent.files.get().pk}/"]
    for kind in ("csv", "xlsx"):
        addresses.append(f"/register/export.{kind}")
        for submission in Submission.objects.order_by("pk"):
            addresses.append(f"/submissions/{submission.pk}/export.{kind}")
    return [download(client, address) for address in addresses]


def stored_texts():
    """A default name is in its maker's language, so it is compared as it is in English."""
    found = {}
    for model in apps.get_app_config("notices").get_models():
        for field in model._meta.concrete_fields:
            if isinstance(field, models.TextField | models.JSONField):
                texts = model.objects.order_by("pk").values_list(field.name, flat=True)
                found[str(field)] = [re.sub(r'"\d+/', '"/', str(text)) for text in texts]
    for field in ("notices.Submission.name", "notices.Change.detail"):
        found[field] = list(map(default_names.in_english, found[field]))
    return found


def outcome_in(language, client):
    client.cookies["t14_language"] = language
    with transaction.atomic(), i18n.speaking(language):
        sent = work(client)
        assert sent.name == i18n.gettext(default_names.OF_THE_DAY) % {"date": date.today()}
        outcome = stored_texts(), downloads(client, sent)
        transaction.set_rollback(True)
    return outcome


@in_each_other_language
def test_the_same_work_stores_and_downloads_the_same(client, language):
    said(language, default_names.OF_THE_DAY)
    stored, downloaded = outcome_in(language, client)
    stored_in_english, downloaded_in_english = outcome_in("en", client)
    assert "import" in stored["notices.Change.kind"]
    assert stored == stored_in_english
    assert downloaded == downloaded_in_english


@in_each_other_language
def test_a_recipe_is_the_same_and_works_in_another_language(client, language):
    saved = {}
    for speaker in (language, "en"):
        client.cookies["t14_language"] = speaker
        reply = Preview(client, LIST, **CHOICES).post({"save_recipe": ""})
        saved[speaker] = reply["Content-Disposition"], reply.content
    assert saved[language] == saved["en"]
    apps.get_model("notices", "ColumnChoice").objects.all().delete()
    for reader in (language, "en"):
        client.cookies["t14_language"] = reader
        page = Preview(client, LIST, recipe_file=file(saved[language][1], "list.recipe.json"))
        assert page.post({"download": ""}).content == EXPECTED


@in_each_other_language
def test_history_is_in_the_reader_s_language_and_not_the_writer_s(client, language):
    with i18n.speaking(language):
        sent = work(client)
    history = f"/notices/{ids_in(sent)[0]}/history/"
    client.cookies["t14_language"] = "en"
    page = client.get("/changes/").text
    for text in ("Remarks: Hill", "A number has too many decimals", "Reason for setting aside"):
        assert text in page
    assert "Remarks: Hill" in client.get(history).text
    client.cookies["t14_language"] = language
    for address in ("/changes/", history):
        page = client.get(address).text
        assert "Remarks" not in page
        assert "t_remarks&quot;" not in page
        assert said(language, "Remarks") in page


@in_each_other_language
def test_the_details_of_1_0_0_are_translated_where_they_are_recognised(language):
    def label(key):
        return said(language, ITEMS[key].label)

    with i18n.speaking(language):
        emission = [labelled(label("t_bdwidth_cde"), "16K0"), labelled(label("t_emi_cls"), "F3E")]
        lookalike = f"Hill, {ITEMS['t_emi_cls'].label}: old"
        both = f"{ITEMS['t_bdwidth_cde'].label}: 16K0, {ITEMS['t_emi_cls'].label}: F3E"
        for kind, detail, shown in [
            ("set", f"Remarks: {lookalike}", labelled(label("t_remarks"), lookalike)),
            ("set", both, ", ".join(emission)),
            ("set", "Reason for setting aside", said(language, "Reason for setting aside")),
            ("set", "Something else", "Something else"),
            ("clear", "Remarks", label("t_remarks")),
            ("repair", "A text is too long", said(language, "A text is too long")),
            ("undo", "Item set", said(language, "Item set")),
            ("undo", "set", said(language, "Item set")),
            ("import", "Remarks", "Remarks"),
            ("move", "Remarks", "Remarks"),
        ]:
            assert Change(kind=kind, detail=detail).detail_in_words == shown


@in_each_other_language
def test_an_undo_of_1_0_0_is_found_in_any_language(language):
    change = bulk.set_items(ids_in(submission_of(CIRCLE)), {"t_remarks": "Hill"}, "")
    undoing.undo(change.pk, "")
    change.steps.update(step_of=None, detail="Item set")
    said(language, "Item set")
    with i18n.speaking(language):
        undoing.link_older_undos()
    change.refresh_from_db()
    assert change.is_undone
    assert change.steps.count() == 1


@in_each_other_language
def test_a_marking_is_corrected_in_another_language_than_it_was_made_in(language):
    submission = submission_of(channel(1))
    too_old = exporting.download(submission, "").file
    bulk.add("add", submission, [channel(2)], "")
    really_sent = exporting.download(submission, "").file
    with i18n.speaking(language):
        later = sending.mark_sent(too_old, date(2026, 1, 1), "")
    assert later.name == said(language, default_names.CHANGED_AFTER_SENDING) % {"name": "Spring"}
    corrections.tie_to_file(really_sent, "")
    # Left in the later draft, the second notice would be sent twice.
    assert (
        list(Notice.objects.filter(is_deleted=False).values_list("submission", flat=True))
        == [submission.pk] * 2
    )


@in_each_other_language
def test_a_starting_point_takes_no_name_that_another_reader_has(language):
    with pytest.raises(NotAllowed):
        points.save(said(language, "Coast station"), CIRCLE)


@pytest.mark.parametrize("name", ["Lyon", "Notices of spring", "100 %(name)s", "Copy of " * 500])
def test_a_name_of_the_user_s_own_stays(name):
    assert default_names.in_english(name) == name
