"""Codes and designators in people's own words, and guesses at what was meant."""

import pytest

from notices.t14 import tables
from notices.t14.typed import understand
from notices.t14.values.code_names import USUAL_NAMES
from notices.t14.values.codes import Code, TableCode, nearest
from tests.samples import changed, findings


@pytest.mark.parametrize(
    ("key", "typed", "written"),
    [
        ("t_stn_cls", "BASE STATION", "FB"),
        ("t_stn_cls", "Fixed station", "FX"),
        ("t_stn_cls", "estacion costera", "FC"),
        ("t_stn_cls", "Repeater", "Repeater"),
        ("t_stn_cls", "Station", "Station"),
        ("t_nat_srv", "Official correspondence; public correspondence", "CO\nCP"),
        ("t_nat_srv", "Radio beacon", "Radio beacon"),
        ("t_pwr_xyz", "p.e.p.", "X"),
        ("coord_adm", "Eden", "Eden"),
    ],
)
def test_a_code_may_be_given_by_a_meaning_that_is_its_alone(key, typed, written):
    assert understand({key: typed}) == {key: written}


@pytest.mark.parametrize("table", USUAL_NAMES)
def test_every_description_and_usual_name_gives_its_own_code(table):
    kind = TableCode(table, "name" if "name" in tables.COLUMNS[table] else "description")
    assert USUAL_NAMES[table].keys() <= tables.by_symbol(table).keys()
    for code, meaning in kind.meanings().items():
        assert {kind.interpret(name) for name in (meaning, *kind.usual_names(code))} == {code}


def test_a_meaning_that_two_codes_share_gives_neither():
    assert Code({"A": "Link", "B": "Link"}).interpret("link") == "link"


@pytest.mark.parametrize(
    ("typed", "bandwidth", "emission"),
    [
        ("1M750D7W", "1M75", "D7W"),
        ("11K00F3E", "11K0", "F3E"),
        ("8K5F3E", "8K50", "F3E"),
        ("16KF3EJN", "16K0", "F3EJN"),
        ("3KH3E", "3K00", "H3E"),
        ("7K6FXE", "7K60", "FXE"),
        ("12.5 kHz F3E", "12K5", "F3E"),
    ],
)
def test_a_designator_may_have_a_loose_bandwidth(typed, bandwidth, emission):
    assert understand({"t_emi_cls": typed}) == {"t_bdwidth_cde": bandwidth, "t_emi_cls": emission}


@pytest.mark.parametrize("typed", ["0K00F3E", "K160F3E", "16X0F3E", "16F3E"])
def test_a_bad_bandwidth_in_a_designator_is_blamed_on_the_bandwidth(typed):
    [finding] = findings(changed(**understand({"t_emi_cls": typed})))
    assert finding.field == "t_bdwidth_cde"


def test_a_class_of_five_symbols_is_no_designator():
    assert understand({"t_emi_cls": "F3EXN"}) == {"t_emi_cls": "F3EXN"}


@pytest.mark.parametrize(
    ("name", "guess"),
    [
        ("FREQUENCE", "Fréquence (MHz)"),
        ("Freq", "Fréquence (MHz)"),
        ("Staus", "Status"),
        ("Tpye", "Type"),
        ("Longitude", None),
        ("State", None),
        ("?", None),
    ],
)
def test_only_a_near_name_is_guessed(name, guess):
    assert nearest(name, ["Fréquence (MHz)", "Status", "Type", "Latitude"]) == guess


@pytest.mark.parametrize(("typed", "offered"), [("Swizerland", ["SUI"]), ("ANA", []), ("Q", [])])
def test_only_a_near_administration_is_offered(typed, offered):
    [finding] = findings(changed(coord_adm=typed))
    assert [offer.values["coord_adm"] for offer in finding.suggestions] == offered
    assert ("you may mean" in finding.message) == bool(offered)
