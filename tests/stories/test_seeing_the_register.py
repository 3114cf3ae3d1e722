"""The register's pages, its export, and what the home page says of it."""

import csv
import io
from datetime import date, timedelta
from unittest.mock import patch

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from python_calamine import CalamineWorkbook

from notices.models import Assignment, Submission
from notices.register.problems import PROBLEMS
from notices.store import exporting, register, sending
from notices.store.register import listing, loading
from tests.samples import CIRCLE, changed, channel
from tests.stored_samples import ids_in, sent, submission_of, values_in

pytestmark = pytest.mark.django_db
TODAY = date.today()
MODIFY = changed(t_action="MODIFY", t_trg_adm_ref_id="VHF-001", t_radius="80")
WITHDRAW = {"t_action": "WITHDRAW", "t_trg_adm_ref_id": "VHF-001"}


def answered(outcome, *notices, note="", on=TODAY):
    ids = ids_in(sent(*notices, on=on))
    sending.set_outcome(ids, outcome, note)
    return ids


def sent_for(administration, *notices):
    submission = submission_of(*notices, head={"t_adm": administration})
    sending.mark_sent(exporting.download(submission, "").file, TODAY, "")


def exported(client, filters=""):
    text = client.get(f"/register/export.csv?{filters}").content.decode("utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def codes_listed(client, filters):
    return [row.code for row in client.get(f"/register/?{filters}").context["rows"]]


def draft_many(client, action, **selection):
    data = {"action": action, "confirmed": 1} | selection
    return client.post("/register/follow-up/", data, follow=True)


def test_the_same_notice_for_two_administrations_is_told_apart(client):
    sent(CIRCLE)
    assert "Administration" not in client.get("/register/").text
    sent_for("NZL", CIRCLE)
    page = client.get("/register/").text
    assert ">AUS</abbr>" in page
    assert ">NZL</abbr>" in page
    assert [row["t_adm"] for row in exported(client)] == ["AUS", "NZL"]
    assert [row["t_adm"] for row in exported(client, "administration=NZL")] == ["NZL"]


@pytest.mark.parametrize(
    ("filters", "numbers"),
    [
        ("", [2, 1, 3]),
        ("standing=recorded", [2, 1]),
        ("standing=pending", [3]),
        ("standing=attention", [4]),
        ("standing=returned", [4]),
        ("standing=any&sort=-frequency", [4, 3, 2, 1]),
        ("standing=any&problem=returned", [4]),
        ("sort=code", [1, 2, 3]),
        ("q=vhf-003", [3]),
        ("frequency=166.001-166.003&sort=area", [2, 1]),
    ],
)
def test_the_list_and_its_export_follow_the_filters(client, filters, numbers):
    answered("recorded", channel(2), channel(1))
    sent(channel(3), on=TODAY)
    answered("returned", channel(4))
    codes = [f"VHF-{number:03}" for number in numbers]
    assert codes_listed(client, filters) == codes
    assert [row["t_adm_ref_id"] for row in exported(client, filters)] == codes
    shapes = client.get(f"/register/places/?{filters}").json()["shapes"]
    assert [shape["label"].split()[0] for shape in shapes] == [str(len(codes))]
    with patch.object(listing, "_FEW", 0):  # as for a large register
        assert client.get(f"/register/places/?{filters}").json()["shapes"] == shapes


@pytest.mark.parametrize("state", listing.STATES)
def test_the_map_of_a_large_register_goes_from_each_notice_straight_to_its_assignment(state):
    with patch.object(listing, "_FEW", 0):
        listings = listing.present_listings(listing.find(listing.Filter(state, problem="returned")))
    if connection.vendor == "sqlite":
        assert "(current_id=?)" in listings.explain()
    assert not listings


def test_a_filter_that_cannot_be_read_exports_and_drafts_nothing(client):
    sent(CIRCLE)
    assert "cannot be read" in client.get("/register/export.csv?frequency=x").text
    assert "cannot be read" in draft_many(client, "MODIFY", all=1, filters="frequency=x").text
    assert Submission.objects.count() == 1


def test_recorded_and_pending_values_are_shown_apart(client):
    [number] = answered("recorded", CIRCLE)
    sent(MODIFY, on=TODAY)
    page = client.get(f"/register/{number}/")
    assert page.context["differences"] == [("t_radius", "50", "80")]
    assert ("t_radius", "50") in page.context["items"]
    assert "MODIFY with the Bureau" in page.text
    [row] = exported(client)
    expected = {"is_recorded": "yes", "values": "pending", "pending": "MODIFY", "t_radius": "80"}
    assert row.items() >= (expected | {"pending_since": str(TODAY)}).items()
    assert client.get("/register/places/").json()["shapes"][0]["url"] == f"/register/{number}/"


def test_withdrawn_values_are_not_given_as_those_of_an_older_assignment(client):
    [number] = ids_in(sent(MODIFY))
    sent(WITHDRAW, on=TODAY)
    [row] = exported(client)
    assert (row["t_adm_ref_id"], row["values"], row["t_radius"]) == ("VHF-001", "unknown", "")
    assert "values are unknown" in client.get(f"/register/{number}/").text
    assert "166.25" not in client.get("/register/").text
    assert client.get("/register/places/").json()["shapes"] == []


def test_text_stays_text_in_the_export(client):
    sent(changed(t_remarks="=1+1"))
    assert exported(client)[0]["t_remarks"] == "'=1+1"
    book = CalamineWorkbook.from_filelike(io.BytesIO(client.get("/register/export.xlsx").content))
    row = dict(zip(*book.get_sheet_by_name("Register").to_python(), strict=True))
    assert (row["t_remarks"], row["t_op_hh_fr"], row["t_long"]) == ("=1+1", "0000", "+1335200")


def test_values_loaded_in_bulk_are_those_loaded_singly_and_cost_no_query_each():
    def queries():
        with CaptureQueriesContext(connection) as captured:
            found = list(loading.entries(Assignment.objects.order_by("pk")))
        assert all(e.current_notice == register.values_of(e.assignment.current_id) for e in found)
        return len(captured), len(found)

    sent(CIRCLE)
    for_one, _count = queries()
    answered("recorded", *map(channel, range(2, 41)))
    assert queries() == (for_one, 40)


def test_a_filter_becomes_one_draft_and_what_does_not_allow_the_action_is_named(client):
    answered("recorded", channel(1), channel(2), channel(30))
    sent(channel(3), on=TODAY)
    selection = {"all": 1, "filters": "q=VHF-00"}
    asked = client.post("/register/follow-up/", {"action": "SUPPRESS", **selection}).text
    assert "2 SUPPRESS notices. 1 assignment is left out" in asked
    assert Submission.objects.count() == 2
    draft_many(client, "SUPPRESS", **selection)
    drafted = values_in(Submission.objects.get(sent_on=None))
    assert [(values["t_action"], values["t_trg_adm_ref_id"]) for values in drafted] == [
        ("SUPPRESS", "VHF-001"),
        ("SUPPRESS", "VHF-002"),
    ]


@pytest.mark.parametrize("action", ["MODIFY", "WITHDRAW"])
def test_a_selection_gives_the_notices_that_each_would_give_alone(client, action):
    ids = ids_in(sent(*map(channel, range(3))))[1:]
    into = submission_of()
    draft_many(client, action, selected=ids, destination=into.pk)
    alone = [register.follow_up(Assignment.objects.get(pk=number), action) for number in ids]
    assert values_in(into) == alone
    assert exporting.download(into, "").file


def test_one_draft_never_takes_the_assignments_of_two_administrations(client):
    ids = ids_in(sent(CIRCLE))
    sent_for("NZL", CIRCLE)
    assert "belong to AUS, NZL" in draft_many(client, "MODIFY", all=1).text
    foreign = submission_of(head={"t_adm": "NZL"})
    assert "valid choice" in draft_many(client, "MODIFY", selected=ids, destination=foreign.pk).text
    assert "Tick at least one" in draft_many(client, "MODIFY", selected=["x"]).text
    assert (Submission.objects.count(), values_in(foreign)) == (3, [])


@pytest.mark.parametrize(("days", "is_listed"), [(62, False), (63, True)])
def test_the_home_page_lists_notices_without_an_answer_after_two_months(client, days, is_listed):
    ids = ids_in(sent(channel(1), channel(2), on=TODAY - timedelta(days)))
    page = client.get("/").text
    assert ("Needs attention" in page) == ("2 notices have had no answer" in page) == is_listed
    sending.set_outcome(ids, "recorded", "")
    assert "Needs attention" not in client.get("/").text


def test_a_withdrawn_notice_waits_for_no_answer(client):
    sent(CIRCLE, on=TODAY - timedelta(200))
    sent(WITHDRAW, on=TODAY - timedelta(190))
    assert "Needs attention" not in client.get("/").text


def test_a_returned_notice_is_listed_until_it_is_sent_again(client):
    [number] = answered("returned", CIRCLE, note="<b>Too strong</b>")
    assert f'href="/register/{number}/">{PROBLEMS["returned"].title}' in client.get("/").text
    page = client.get(f"/register/{number}/").text
    assert "reason: &lt;b&gt;Too strong" in page
    assert f"/notices/{number}/redraft/" in page
    client.post(f"/notices/{number}/redraft/")
    assert "Open its draft" in client.get(f"/register/{number}/").text
    sent(changed(t_pwr_dbw="12"), on=TODAY)
    assert "Needs attention" not in client.get("/").text


def test_a_returned_notice_can_be_given_up_and_taken_up_again(client):
    [number] = answered("returned", CIRCLE)
    client.post(f"/register/{number}/give-up/")
    assert "Needs attention" not in client.get("/").text
    client.post(f"/register/{number}/give-up/", {"remind": 1})
    assert "Needs attention" in client.get("/").text


def test_a_contradiction_is_listed_and_leads_to_the_other_assignment(client):
    answered("recorded", CIRCLE)
    answered("recorded", changed(t_freq_assgn="167"))
    assert PROBLEMS["same-code"].title in client.get("/").text
    faulty = Assignment.objects.filter(problem="same-code").first()
    page = client.get(f"/register/{faulty.pk}/").text
    assert PROBLEMS["same-code"].remedy in page
    assert f'href="/register/{faulty.problem_other_id}/"' in page


def test_the_address_of_a_later_notice_leads_to_its_assignment(client):
    [first], [second] = ids_in(sent(CIRCLE)), ids_in(sent(MODIFY))
    assert client.get(f"/register/{second}/").url == f"/register/{first}/"


def test_a_change_on_top_of_a_returned_add_offers_to_mend_the_add(client):
    [added] = answered("returned", CIRCLE)
    sent(MODIFY, on=TODAY)
    page = client.get(f"/register/{added}/")
    assert PROBLEMS["rests-on-returned"].title in page.text
    assert f"/notices/{added}/redraft/" in page.text
    assert page.context["mending_actions"] == ["WITHDRAW"]


def test_a_notice_out_of_order_offers_to_correct_its_date(client):
    answered("recorded", CIRCLE)
    answered("recorded", WITHDRAW | {"t_action": "SUPPRESS"})
    late = sent(MODIFY, on=TODAY)
    faulty = Assignment.objects.get(problem="target-ended")
    assert f"/submissions/{late.pk}/sending/date/" in client.get(f"/register/{faulty.pk}/").text
