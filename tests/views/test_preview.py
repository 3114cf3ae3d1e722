import json
from pathlib import Path

import pytest
from django.contrib.auth.models import User

from notices.forms.upload.fields import field_name
from notices.models import ColumnChoice, Submission
from notices.sheets import recipe
from notices.sheets.choices import Choices, RowFilter
from notices.store.importing import signature_of
from tests.sheets.books import EXPECTED, as_csv, rows
from tests.stored_samples import values_in

from .preview_page import Preview, file

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
DEVICES, SITES = ((EXAMPLES / name).read_bytes() for name in ("devices.csv", "sites.csv"))
ODD_ROWS = rows({"QRG": ["166250", "460012.5"]}, ["Frequency (MHz)"])
ODD = as_csv(ODD_ROWS)
ODD_CHOICES = {"t_adm": "AUS", "role:QRG": "t_freq_assgn", "unit:QRG": "kHz"}
APPLIED = "choices last made for a list with these headings are applied"
both_pages = pytest.mark.parametrize("url", ["/import/", "/check/"])


@both_pages
def test_the_notices_are_shown_under_the_headings_they_came_from(client, url):
    page = Preview(client, as_csv(rows()), url, t_adm="AUS")
    assert page.column("t_pwr_dbw") == ["13.979", "0"]
    assert "<b>Radiated power (W)</b>" in page.text
    assert page.context["table"].shared == {"t_action": "ADD", "t_geo_type": "CIRCLE"}
    assert "Every row gives one notice" in page.text


def test_an_answer_stays_and_can_be_changed(client):
    page = Preview(client, as_csv(rows({"Date in use": ["05/03/2024", "02/11/2023"]})))
    assert "→ 5 March 2024" in page.text
    assert "→ 3 May 2024" in page.text
    page.choose({"habit:dates": "dmy"}).choose({"t_adm": "AUS"})
    assert page.column("t_d_inuse") == ["2024-03-05", "2023-11-02"]
    assert page.choose({"habit:dates": "mdy"}).column("t_d_inuse") == ["2024-05-03", "2023-02-11"]
    assert page.choose({"habit:dates": ""}).context["questions"]


def test_of_two_controls_for_one_choice_the_changed_one_counts(client):
    page = Preview(client, ODD, **ODD_CHOICES)
    assert page.form.fields()["unit:QRG"] == ["kHz", "kHz"]
    assert page.choose({"unit:QRG": ["kHz", "MHz"]}).column("t_freq_assgn")[0] == "166250"
    assert page.choose({"unit:QRG": ["kHz", "MHz"]}).column("t_freq_assgn")[0] == "166.25"


def test_a_heading_stays_text_and_can_be_chosen_whatever_it_holds(client):
    heading = '<i>"Q":%41\\'
    content = as_csv(rows({heading: ["166.25", "460.0125"]}, ["Frequency (MHz)"]))
    page = Preview(client, content, t_adm="AUS")
    assert field_name("role", heading) in page.form.fields()
    assert "<i>" not in page.text
    page.choose({field_name("role", heading): "t_freq_assgn", field_name("unit", heading): "MHz"})
    assert "<i>" not in page.text
    assert page.post({"download": ""}).content == EXPECTED


def test_a_column_that_changes_nothing_gets_a_quiet_line_and_no_warning(client):
    page = Preview(client, as_csv(rows({"Licensee": ["Ports", "Rail"]})), t_adm="AUS")
    assert "This column changes nothing: Licensee." in page.text
    assert page.context["counts"]["warning"] == 0


@both_pages
def test_a_filter_offers_each_text_with_its_count(client, url):
    page = Preview(client, DEVICES, url, keep_receivers="on").choose({"new_filter": "Status"})
    [box] = page.context["filters"]
    assert [(tick.text, tick.rows) for tick in box.ticks] == [("Current", 10), ("Expired", 2)]
    assert len(page.context["document"].notices) == 12
    assert page.choose({"filter-1-text": "Expired"}).column("t_adm_ref_id") == ["RW-106", "RW-110"]
    assert "left out by a filter: 2" in page.choose({"filter-1-mode": "leave"}).text
    assert len(page.choose({"remove_filter": "1"}).context["document"].notices) == 12


def test_receivers_are_counted_and_can_be_taken_back(client):
    page = Preview(client, DEVICES)
    assert "left out as receivers: 3" in page.text
    assert "RW-102" in page.choose({"keep_receivers": "on"}).column("t_adm_ref_id")
    assert "RW-102" not in page.choose({"keep_receivers": None}).column("t_adm_ref_id")


def test_each_unknown_word_is_asked_for_once_with_its_count(client):
    page = Preview(client, DEVICES)
    [words] = page.context["words"]
    assert [(c.label, c.hint) for c in words.controls] == [
        ("Link", "2 rows"),
        ("Repeater", "4 rows"),
    ]
    page.choose({"word:t_stn_cls:Link": "FX"}).choose({"word:t_stn_cls:Repeater": "FB"})
    assert set(page.column("t_stn_cls")) == {"FB", "FX"}


def test_a_wrong_hemisphere_shows_on_the_map_and_is_mended_beside_it(client):
    page = Preview(client, as_csv(rows({"Latitude": ["23.7", "12.5"]})), t_adm="AUS")
    assert "2 centres are far from home" in page.text
    assert [shape["isFar"] for shape in page.context["places"].drawing["shapes"]] == [True, True]
    assert 'name="hemisphere:t_lat"' in page.text
    page.choose({"hemisphere:t_lat": "S"})
    assert "23.7°\u00a0S – 12.5°\u00a0S" in page.text
    assert page.post({"download": ""}).content == EXPECTED


def test_many_places_become_dots_and_a_stray_one_keeps_its_own(client):
    headings, first, _second = rows(without=["Reference"])
    latitude = headings.index("Latitude")
    latitudes = [f"{-20 - number / 150:.3f}" for number in range(1400)] + ["23.7"]
    many = [[*first[:latitude], text, *first[latitude + 1 :]] for text in latitudes]
    page = Preview(client, as_csv([headings, *many]), t_adm="AUS")
    shapes = page.context["places"].drawing["shapes"]
    assert len(shapes) < 1200
    assert [shape["centre"] for shape in shapes if shape["isFar"]] == [[23.7, 133.875]]
    assert page.choose({"page": "2"}).context["table"].rows[0].line == 12
    assert page.choose({"only_findings": "on"}).column("t_lat") == ["+234200"]


def test_rounding_and_deriving_are_offered_where_a_finding_calls_for_them(client):
    def offered(page):
        return [calculation.name for calculation in page.context["offered_calculations"]]

    assert offered(Preview(client, as_csv(rows()))) == []
    columns = {
        "Radius (km)": ["50.0004", "2.5"],
        "Power to the antenna (dBW)": ["10", "0"],
        "Gain (dBd)": ["3", "6"],
    }
    page = Preview(client, as_csv(rows(columns, ["Radiated power (W)"])), t_adm="AUS")
    assert offered(page) == ["round", "derive_erp"]
    page.choose({"round": "on"}).choose({"derive_erp": "on"})
    assert page.column("t_radius") == ["50", "2.5"]
    assert page.column("t_pwr_dbw")[0] == "13"
    assert offered(page) == ["round", "derive_erp"]


@both_pages
def test_a_second_table_is_joined_on_headings_that_differ_and_can_be_removed(client, url):
    page = Preview(client, DEVICES, url)
    page.choose({"second_file": file(SITES.replace(b"Site ID", b"Mast"), "sites.csv")})
    assert "Mast" in page.context["join"][1].options
    page.choose({"join:ours": "Site ID"}).choose({"join:theirs": "Mast"})
    assert page.column("t_lat")[0] == "-332436"
    page.choose({"new_filter": "Site name"}).choose({"filter-1-text": "Silo Hill"})
    assert page.column("t_adm_ref_id") == ["RW-103"]
    page.choose({"remove_second_table": ""})
    assert len(page.column("t_adm_ref_id")) == 9


def test_a_doubtful_join_is_a_question_whose_answer_stays_in_sight(client):
    page = Preview(client, DEVICES, second_file=file(SITES.replace(b"Site ID", b"Mast")))
    assert "12 of 12 rows find their row" in page.text
    page.choose({"join:answer": "Site ID=Mast"}).choose({})
    assert [control.value for control in page.context["join"]] == ["Site ID", "Mast"]
    assert '<details id="option-join" open>' in page.text
    assert page.column("t_lat")[0] == "-332436"


def test_a_choice_that_names_no_column_stops_the_import(client):
    page = Preview(client, DEVICES, "/import/", **{"filter": "Statis", "filter-1-text": "Current"})
    assert "Did you mean “Status”?" in page.choose({"store": ""}).text
    assert not Submission.objects.exists()
    assert page.choose({"remove_filter": "1"}).context["can_store"]


def test_a_second_file_that_is_no_table_costs_no_choice(client):
    page = Preview(client, ODD, **ODD_CHOICES).choose({"second_file": file(b"%PDF-1.4")})
    assert "PDF" in page.text
    assert page.choose({"remove_second_table": ""}).post({"download": ""}).content == EXPECTED


def test_every_choice_of_a_recipe_survives_the_form(client):
    choices = Choices(
        administration="AUS",
        encoding="utf-8",
        roles={"Status": ""},
        units={"t_freq_assgn": "MHz"},
        habits={"dates": "dmy"},
        fill={"t_remarks": "One\nTwo", "t_email_addr": "desk@example.org"},
        filters=(RowFilter("Status", ("Expired", ""), True),),
        words={"t_stn_cls": {"Link": "FX", "A: b": "FB"}},
        join_on="Site ID",
        hemispheres={"t_long": "E"},
        should_round=True,
        derives_erp=True,
        keeps_receivers=True,
    )
    saved = recipe.Recipe(DEVICES.decode().splitlines()[0].split(","), choices, "sites.csv")
    page = Preview(client, DEVICES).choose({"recipe_file": file(recipe.dumps(saved), "r.json")})
    assert "Last time it was sites.csv" in page.text
    page.choose({"second_file": file(SITES, "sites.csv")}).choose({})
    assert recipe.loads(page.post({"save_recipe": ""}).content) == saved


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        (b'{"t14_recipe": 1,', "damaged"),
        (json.dumps({"t14_recipe": 1, "headings": ["Other"]}).encode(), "other headings"),
    ],
)
def test_a_recipe_that_does_not_fit_says_so_and_costs_no_choice(client, content, complaint):
    page = Preview(client, ODD, **ODD_CHOICES).choose({"recipe_file": file(content)})
    assert complaint in page.context["reading"].complaint
    assert page.post({"download": ""}).content == EXPECTED


def test_remembered_choices_are_announced_and_can_be_forgotten(client):
    Preview(client, ODD, **ODD_CHOICES).post({"download": ""})
    page = Preview(client, ODD)
    assert APPLIED in page.text
    assert page.post({"download": ""}).content == EXPECTED
    assert APPLIED not in page.choose({"forget": ""}).text
    assert page.context["choices"].roles == {}
    assert APPLIED not in Preview(client, ODD).text


def test_a_remembered_administration_never_replaces_the_one_in_the_file(client):
    def content(symbol):
        return as_csv([["Administration", symbol], [], *ODD_ROWS])

    Preview(client, content("AUS"), **ODD_CHOICES).post({"download": ""})
    page = Preview(client, content("NZL"))
    assert APPLIED in page.text
    assert page.context["document"].head["t_adm"] == "NZL"


def test_nothing_is_imported_until_a_remembered_second_table_is_given(client):
    Preview(client, DEVICES, second_file=file(SITES, "sites.csv")).post({"save_recipe": ""})
    page = Preview(client, DEVICES, "/import/").choose({"store": ""})
    assert "Last time it was sites.csv" in page.text
    assert not Submission.objects.exists()
    page.choose({"second_file": file(SITES)}).post({"store": ""})
    assert len(values_in(Submission.objects.get())) == 9


def test_what_the_first_release_remembered_counts_and_goes_into_a_recipe(client):
    ColumnChoice(signature_of(ODD_ROWS[0]), {"QRG": "t_freq_assgn"}, {"QRG": "kHz"}).save()
    page = Preview(client, ODD, t_adm="AUS")
    assert APPLIED in page.text
    assert recipe.loads(page.post({"save_recipe": ""}).content).choices.units == {"QRG": "kHz"}
    assert page.post({"download": ""}).content == EXPECTED


def test_the_signature_is_still_that_of_the_first_release():
    assert (
        signature_of(["b", "a"])
        == "7e18f737311b2dc3b2f269dd78396b0351f14fb66efa879f768cb23181883c78"
    )


def test_a_reader_neither_leaves_nor_removes_remembered_choices(client):
    Preview(client, ODD, **ODD_CHOICES).post({"download": ""})
    kept = ColumnChoice.objects.get().recipe
    client.force_login(
        User.objects.create_user("visitor"), "django.contrib.auth.backends.ModelBackend"
    )
    page = Preview(client, ODD).choose({"round": "on"})
    assert page.post({"download": ""}).content == EXPECTED
    page.choose({"forget": ""})
    assert ColumnChoice.objects.get().recipe == kept


@pytest.mark.parametrize(
    ("columns", "without"),
    [
        ({"Radiated power": ["25", "1"]}, ["Radiated power (W)"]),
        ({"EIRP": ["25", "1"]}, ["Radiated power (W)"]),
        ({"Longitude": ["3.5 O", "4.5 O"]}, []),
        ({"Latitude": ["23.7", "12.5"], "Flag": ["S", "S"]}, []),
    ],
)
def test_each_answer_settles_its_question_and_stays_to_be_changed(client, columns, without):
    content = as_csv(rows(columns, without))
    question = Preview(client, content).context["questions"][0]
    for answer in question.answers:
        page = Preview(client, content).choose({question.name: answer.value})
        assert question.name not in [asked.name for asked in page.context["questions"]]
        assert answer.value in page.form.fields()[question.name]
