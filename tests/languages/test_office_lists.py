"""What the lists of French- and Spanish-speaking offices hold, and how their cells are mended."""

import pytest

from notices.t14 import typed
from tests.sheets.lists import load, one, read

POWER = "t_pwr_dbw"


@pytest.mark.parametrize(
    ("text", "stored"),
    [
        ("25 W PIRE", "11.829"),
        ("12,5 W p.i.r.e.", "8.819"),
        ("20 dBW (e.i.r.p.)", "17.85"),
        ("EIRP 50 dBm", "17.85"),
        ("25 W p.a.r.", "13.979"),
        ("25 W PRA", "13.979"),
        ("14 ERP", "14"),
    ],
)
def test_a_radiated_power_is_typed_with_its_type(text, stored):
    assert typed.understand({POWER: text}) == {POWER: stored}


@pytest.mark.parametrize(
    ("key", "text"),
    [
        (POWER, "25 e.i.r.p."),
        (POWER, "1,500 W PIRE"),
        (POWER, "0 W e.i.r.p."),
        (POWER, "25 W PIRE PAR"),
        (POWER, "PIRE"),
        ("t_pwr_ant", "25 W PIRE"),
    ],
)
def test_a_doubtful_power_stays_as_typed(key, text):
    assert typed.understand({key: text}) == {key: text}


def test_both_readings_of_a_doubtful_eirp_are_offered_as_erp():
    finding = one("ambiguous", "Frequency|150", fill={POWER: "1,500 W PIRE"})
    assert [offer.values[POWER] for offer in finding.suggestions] == ["-0.389", "29.611"]


def test_an_eirp_is_converted_once():
    assert read("Frequency,PIRE (W)|150,25 W PIRE|151,25", POWER) == ["11.829", "11.829"]
    assert read("PIRE (W)|25|25 W PIRE ERP", POWER)[1] == "25 W PIRE ERP e.i.r.p."
    assert read("Frequency|150", POWER, fill={POWER: "25 W PIRE", "t_pwr_eiv": "I"}) == ["11.829"]


@pytest.mark.parametrize("text", ["n.c.", "N.D.", "s/d", "Sans objet", "No aplica"])
def test_words_for_no_value_are_an_empty_cell(text):
    assert read(f"Frequency,PIRE (W)|150,25|151,{text}", POWER) == ["11.829", None]


@pytest.mark.parametrize(
    ("heading", "rows"),
    [
        ("Type de station", "150,Station de base|151,Station fixe"),
        ("Tipo de estación", "150,Base|151,Fija"),
        ("Station type", "150,FB|151,FX"),
    ],
)
def test_a_type_of_station_is_asked_about_and_then_gives_the_class(heading, rows):
    text = f"Frequency (MHz),{heading}|{rows}"
    [question] = load(text).questions
    assert list(question.options) == ["t_stn_cls", ""]
    assert read(text, "t_stn_cls", roles={heading: "t_stn_cls"}) == ["FB", "FX"]
    assert read(text, "t_stn_cls", roles={heading: ""}) == [None, None]
    assert read(text, "t_stn_cls", fill={"t_stn_cls": "FL"}) == ["FL", "FL"]


def test_a_type_of_station_is_not_asked_about_needlessly():
    assert read("Frequency,Type de station|150,Pylône", "t_stn_cls") == [None]
    assert read("Frequency,Type de station,Classe de station|150,Fixe,FB", "t_stn_cls") == ["FB"]
    assert read("Action,Target,Station type|SUPPRESS,A-1,FB", "t_stn_cls") == [None]
