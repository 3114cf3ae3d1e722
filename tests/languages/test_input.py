"""A text is read in any language, and gives one value whichever is shown."""

import pytest

from notices.forms.typed import hertz_range
from notices.merging.rule import MergeRule
from notices.sheets.finishing import common_values
from notices.t14 import i18n
from notices.t14.lookup import places
from notices.t14.typed import understand
from tests.samples import changed, findings
from tests.sheets.lists import load, read

pytestmark = pytest.mark.usefixtures("shown")


@pytest.fixture(params=["en", "fr", "es"])
def shown(request):
    with i18n.speaking(request.param):
        yield


@pytest.mark.parametrize(
    ("key", "texts", "value"),
    [
        ("t_d_inuse", "1er mars 2026|1º de marzo de 2026|1-mar.-26|1 mzo 2026", "2026-03-01"),
        ("t_d_inuse", "5 janv. 2026|5 ene. 2026|lunes, 5 de enero del 2026", "2026-01-05"),
        ("t_d_inuse", "5 févr. 2026|5 FÉVRIER 2026|5 fe\u0301vr. 2026|5/feb/2026", "2026-02-05"),
        ("t_d_inuse", "5 août 2026|5 aout 2026|5 ago. 2026", "2026-08-05"),
        ("t_d_inuse", "5 sept. 2026|5 set. 2026|5 de setiembre de 2026", "2026-09-05"),
        ("t_d_inuse", "5 déc. 2026|5 dic. 2026|٥ déc. ٢٠٢٦", "2026-12-05"),
        ("t_long", "6,5 ouest|6°30′ Oeste|6 degrés 30 minutes ouest|-6,5 O|٦٫٥ W", "-0063000"),
        ("t_lat", "6,5 sud|6 grados 30 minutos 0 segundos sur|-٦٫٥٠٠|٦°٣٠'٠٫٠\" S", "-063000"),
        ("t_op_hh_fr", "18h30|18 h 30|18:30 hrs|6:30 p. m.", "1830"),
        ("t_pwr_dbw", "100 vatios|١٠٠٫٠٠٠ W", "20"),
        ("t_radius", "١٫٢٥٠|۱٫۲۵|١٬٢٥٠٫٠ m", "1.25"),
        ("t_freq_assgn", "١٦٦٫٢٥٠|١٦٦٬٢٥٠٬٠٠٠ Hz|\u061c١٦٦٫٢٥", "166.25"),
        ("t_bdwidth_cde", "١٢٫٥٠٠ kHz|١٢٫٥k", "12K5"),
        ("t_action", "Suppression|supresión", "SUPPRESS"),
        ("t_stn_cls", "Station aéronautique (OR)|estacion aeronautica (OR)", "FG"),
        ("t_adm", "RDC|R.D.C.|RD Congo|Congo-Kinshasa", "COD"),
        ("t_adm", "Côte d'Ivoire|COTE D’IVOIRE|Costa de Marfil", "CTI"),
        ("t_zone_id", "México|MEXICO|Méjico", "MEX"),
        ("coord_adm", "EE. UU.|EE.UU.|EE UU|États-Unis", "USA"),
        ("coord_adm", "EE. UU.; México|USA MEX|Estados Unidos, Méjico", "USA\nMEX"),
    ],
)
def test_typed_text(key, texts, value):
    for text in texts.split("|"):
        assert understand({key: text}) == {key: value}, text


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("t_d_inuse", "5 jui. 2026"),
        ("t_d_inuse", "mar. 5 ene 2027"),
        ("coord_adm", "Congo"),
        ("coord_adm", "Corée"),
        *(("t_freq_assgn", text) for text in ("١٦٦٬٢٥٠", "١٦٦٬٢٥", "١٫٢٥٠٫٠٠٠", "1.250٫5")),
        ("t_freq_assgn", "١٫٢٥٠٬٠٠٠٬٠٠٠"),
        ("t_lat", "٤٦٬٢٠٤"),
    ],
)
def test_doubtful_text_stays_as_typed(key, text):
    assert understand({key: text}) == {key: text}


def test_part_of_a_translated_name_is_only_offered():
    for province in ("Nord", "Norte", "Centro", "Occidental"):
        assert understand({"t_zone_id": province}) == {"t_zone_id": province.upper()}
    [finding] = findings(changed(**understand({"coord_adm": "Aleman"})))
    assert [offer.values["coord_adm"] for offer in finding.suggestions] == ["D"]


def test_a_typed_o_is_west_where_the_shown_language_says_so():
    expected = "6,5 O" if i18n.language() == "en" else "-0063000"
    assert understand({"t_long": "6,5 O"}) == {"t_long": expected}


def test_an_o_that_is_set_for_all_rows_is_never_guessed():
    assert common_values({"t_long": "6,5 O"}) == {"t_long": "6,5 O"}


def test_a_stored_o_is_asked_about():
    stored = {"t_long": "6,5 O"}
    assert understand(stored, stored) == stored
    [finding] = findings(changed(t_long="6,5 O"))
    assert [offer.values["t_long"] for offer in finding.suggestions] == ["-0063000", "+0063000"]


def test_only_the_list_decides_its_o():
    assert [asked.topic for asked in load("Latitude;Longitude|12,5 N;1,5 O").questions] == [
        "letter-o"
    ]
    assert read("Largeur de bande;Longitude|12K5;1,5 O", "t_long") == ["-0013000"]
    assert read("Frequenz;Longitude|160;1,5 O", "t_long") == ["+0013000"]


def test_the_arabic_decimal_mark_in_options_and_filters():
    assert MergeRule.from_text("١٫٢٥٠").largest_km == 1.25
    assert hertz_range("١٢٫٥-١٣٫٥٠٠ kHz") == (12_500, 13_500)


def test_the_arabic_decimal_mark_neither_follows_nor_sets_a_columns_habit():
    assert read("t_action;t_radius|ADD;2,5|ADD;١٫٢٥٠", "t_radius") == ["2.5", "1.25"]
    assert [asked.topic for asked in load("t_action;t_radius|ADD;٢٫٥|ADD;1,250").questions] == [
        "decimal"
    ]


@pytest.mark.parametrize(
    ("heading", "cell", "key", "value"),
    [
        ("Fréquence d'émission (kHz)", "7501,4", "t_freq_assgn", "7.5014"),
        ("Frecuencia de operación en MHz", "160,5", "t_freq_assgn", "160.5"),
        ("Fréquence de référence (porteuse) (kHz)", "7500", "t_freq_carr", "7.5"),
        ("PAR (W)", "100", "t_pwr_dbw", "20"),
        ("p.r.a. máxima (vatios)", "100", "t_pwr_dbw", "20"),
        ("Puissance apparente rayonnée (p.a.r.) (W)", "100", "t_pwr_dbw", "20"),
        ("Potencia radiada aparente en W", "100", "t_pwr_dbw", "20"),
        ("Puissance rayonnée", "100 W p.a.r.", "t_pwr_dbw", "20"),
        ("PER (W)", "100", "t_pwr_dbw", "20"),
        ("Coordenadas (GMS)", "12°30'S 70°15'W", "t_long", "-0701500"),
        ("Estación de radio", "12", "t_radius", None),
        ("Exploitation", "Simplex", "t_op_agcy", None),
        ("Exploitation", "001", "t_op_agcy", "001"),
        ("De\u0301signation de l'e\u0301mission", "11K0F3E", "t_emi_cls", "F3E"),
        ("PIRE (dBW)", "20", "t_pwr_dbw", "17.85"),
        ("Puissance isotrope rayonnée équivalente (dBW)", "20", "t_pwr_dbw", "17.85"),
        ("Potencia isótropa radiada equivalente (W)", "100", "t_pwr_dbw", "17.85"),
        ("Puissance fournie à l’antenne (W)", "10", "t_pwr_ant", "10"),
        ("Gain de l'antenne (dBi)", "8", "t_gain_max", "5.85"),
        ("Rayon en mètres", "500", "t_radius", "0.5"),
        ("Radio de cobertura (kilómetros)", "30", "t_radius", "30"),
        ("Mise en service (JJ/MM/AAAA)", "05/03/2026", "t_d_inuse", "2026-03-05"),
        ("Fecha de puesta en servicio mm/dd/aaaa", "05/03/2026", "t_d_inuse", "2026-05-03"),
        ("Horaire", "de 8h à 18h30", "t_op_hh_to", "1830"),
        ("Horaire", "8h a\u0300 18h", "t_op_hh_to", "1800"),
        ("Horaire", "24h/24", "t_op_hh_to", "2400"),
        ("Horario", "24 horas", "t_op_hh_to", "2400"),
        ("Latitud (grados decimales)", "-12", "t_lat", "-120000"),
        ("Latitude (DD.MMSS)", "١٢٫٣٠", "t_lat", "+123000"),
    ],
)
def test_headings_of_licence_lists(heading, cell, key, value):
    assert read(f"t_action;{heading}|ADD;{cell}", key) == [value]


@pytest.mark.parametrize(
    "heading", ["Puissance (W)", "Potencia (W)", "Puissance par émetteur (W)", "Rayon (milles)"]
)
def test_a_heading_with_two_meanings_is_asked_about(heading):
    assert load(f"t_action;Fréquence (MHz);{heading}|ADD;160;25").questions


@pytest.mark.parametrize(
    "column",
    [
        "Émetteur/Récepteur|E|R|E/R",
        "Émission/Réception|Émission|Réception|Émission/Réception",
        "Tipo|Emisor|Receptor|Transceptor",
        "Sentido|Emisión|Recepción|Emisión y recepción",
    ],
)
def test_only_receivers_are_left_out(column):
    rows = zip(["Fréquence (MHz)", "161", "162", "163"], column.split("|"), strict=True)
    assert read("|".join(map(";".join, rows)), "t_freq_assgn") == ["161", "163"]


def test_places_to_look_up():
    assert places.find("Suiza", "").chosen.text == "SUI"
    assert places.find("Córdoba, España", "").chosen.values["t_lat"].startswith("+37")
    country_or_town = places.find("Granada", "")
    assert country_or_town.chosen is None
    assert "GRD" in [match.text for match in country_or_town.others]
