import pytest

from notices import intake
from notices.models import Submission
from notices.views.upload import offer
from tests.licence_register import as_list, stations
from tests.sheets.books import as_csv, rows
from tests.stored_samples import values_in

from .preview_page import Preview, file

REGISTER = as_list(stations())
both_pages = pytest.mark.parametrize("url", ["/import/", "/check/"])


def merged(client, content=REGISTER, url="/check/"):
    return Preview(client, content, url, t_adm="AUS").choose({"merge_by": "50"})


@both_pages
def test_merging_is_offered_with_its_count_before_a_radius_is_asked_for(client, url):
    page = Preview(client, REGISTER, url, t_adm="AUS")
    assert "These 300 rows could be 15 notices" in page.text
    assert "What the list lacks" not in page.text
    assert page.choose({"merge_by": "50"}).context["merged"].notices == 15
    assert "No error" in page.text
    assert "could be" in page.choose({"merge_by": ""}).text


def test_the_rows_can_be_given_a_radius_instead(client):
    page = Preview(client, REGISTER, t_adm="AUS").choose({"fill:t_radius": "5"})
    assert len(intake.load(page.post({"download": ""}).content).notices) == 300


@pytest.mark.parametrize(
    "content",
    [
        as_csv(rows()),
        as_csv(rows(without=["Radius (km)"])),
        as_list([s | {"Radius (km)": "80"} for s in stations()]),
        as_list([s | {"Frequency (MHz)": f"163.{n:03}"} for n, s in enumerate(stations())]),
    ],
    ids=["short", "short without a radius", "typical stations already", "none alike"],
)
def test_a_list_that_needs_no_merging_never_meets_it(client, content):
    text = Preview(client, content, t_adm="AUS").text
    assert "merge" not in text.replace("merge_by,", "").lower()


def test_a_list_that_lacks_more_gets_no_count_until_it_is_whole(client):
    lacking = [{k: v for k, v in s.items() if k != "Address code"} for s in stations()]
    page = Preview(client, as_list(lacking), t_adm="AUS")
    assert "Many of these rows could share a notice" in page.text
    assert "300 rows have errors" in page.choose({"merge_by": "50"}).text
    assert page.choose({"fill:t_addr_code": "A"}).context["merged"].notices == 15


def test_rows_that_have_a_small_radius_get_the_offer_too(client):
    content = as_list([station | {"Radius (km)": "2"} for station in stations()])
    assert "These 300 rows could be 15 notices" in Preview(client, content, t_adm="AUS").text


def test_repeated_rows_count_as_stations(client):
    page = merged(client, as_list(stations()[:20] * 3))
    assert (page.context["merged"].rows, page.context["table"].rows[0].stations) == (60, 60)


def test_a_trial_of_part_of_a_long_list_promises_no_count(client, monkeypatch):
    monkeypatch.setattr(offer, "_MOST_TRIED", 100)
    assert "Many of these rows could share a notice" in Preview(client, REGISTER, t_adm="AUS").text


def test_the_count_follows_the_radius(client):
    page = merged(client)
    assert page.choose({"merge": "1000"}).context["merged"].notices == 3
    assert page.choose({"merge_by": "10"}).context["merged"].notices > 30
    assert page.choose({"merge_by": "zone"}).choose({}).column("t_freq_assgn") == [
        "163.4125",
        "163.4375",
        "463.525",
    ]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("merge", "<b>far", "is no radius to merge by"),
        ("merge", "20001", "is no radius to merge by"),
        ("codes", "A" * 30, "Choose another start"),
    ],
)
def test_a_faulty_choice_is_kept_and_explained_and_nothing_is_made(client, name, text, message):
    page = merged(client, url="/import/").choose({name: text})
    assert message in page.text
    assert "<b>far" not in page.text
    assert page.form.fields()[name] == [text]
    assert message in page.post({"store": ""}).text
    assert message in page.post({"save_recipe": ""}).text
    assert not Submission.objects.exists()


def test_a_chosen_notice_shows_the_rows_that_gave_its_power_and_date(client):
    found = stations()[:20]
    found[11]["Radiated power (dBW)"], found[17]["Date in use"] = "19", "2001-01-31"
    page = merged(client, as_list(found)).choose({"notice": "1"})
    assert "Notice 1 stands for 20 stations" in page.text
    strongest, earliest = page.context["chosen"].lines[:2]
    assert (strongest.line, earliest.line) == (13, 19)
    assert [cell.text for cell in strongest.cells if cell.is_highest_power] == ["19"]
    assert [cell.text for cell in earliest.cells if cell.is_earliest_date] == ["2001-01-31"]
    assert len(page.context["places"].drawing["stations"]) == 20
    assert "17 to 20 of 20" in page.choose({"stations_page": "3"}).text
    assert not page.choose({"notice": "2"}).context["chosen"]


def test_numbers_avoid_those_of_drafts_and_the_choices_come_back(client):
    merged(client, url="/import/").choose({"codes": "LM-"}).post({"store": ""})
    codes = [values["t_adm_ref_id"] for values in values_in(Submission.objects.get())]
    assert codes == [f"LM-{number:03}" for number in range(1, 16)]
    assert Preview(client, REGISTER, t_adm="AUS").column("t_adm_ref_id")[0] == "LM-016"


def test_a_recipe_holds_the_radius_and_the_codes(client):
    saved = merged(client).choose({"codes": "LM-"}).post({"save_recipe": ""}).content
    page = Preview(client, REGISTER).choose({"start_again": ""})
    assert not page.context["merged"]
    page.choose({"recipe_file": file(saved, "saved.json")})
    assert (page.context["merged"].notices, page.column("t_adm_ref_id")[0]) == (15, "LM-001")


def test_the_radius_outlasts_a_question(client):
    found = [station | {"Date in use": "05/03/2024"} for station in stations()]
    page = Preview(client, as_list(found), t_adm="AUS", merge="50")
    assert page.choose({"habit:dates": "dmy"}).context["merged"].notices == 15
