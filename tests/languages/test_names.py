"""The catalogues' names: shown in the reader's language, and read in all."""

import json
import subprocess
import sys
from datetime import date
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from notices import templatetags
from notices.sheets import headings
from notices.t14 import bands, i18n, typed
from notices.t14.geo import tiles, towns
from notices.t14.i18n import catalogues
from notices.t14.items import ALL_ITEMS
from notices.t14.values import emission, numbers, translated
from notices.t14.values.codes import Code, Constant
from notices.t14.values.coordinate import LATITUDE, LONGITUDE
from tests.processes import environment
from tests.samples import changed, findings

PACKAGED = catalogues.packaged_catalogues()
SHOWN = ["en", *PACKAGED]


@pytest.mark.parametrize("code", PACKAGED)
def test_the_names_picked_from_a_catalogue_are_those_that_polib_reads(code):
    entries = catalogues.read(PACKAGED[code]).translated_entries()
    names = {
        entry.msgid: entry.msgstr
        for entry in entries
        if not entry.msgctxt and not entry.msgid_plural
    }
    picked = translated.names_in(PACKAGED[code])
    assert len(picked) == len(names) > 1000
    assert all(
        names[english] == name for english, name in picked.items() if "\\" not in english + name
    )


@pytest.mark.parametrize("code", SHOWN)
@pytest.mark.parametrize("key", ALL_ITEMS)
def test_every_label_is_its_items_heading(code, key):
    item = ALL_ITEMS[key]
    with i18n.speaking(code):
        label = i18n.gettext(item.label)
    said = headings.understand(label)
    assert (said.role, said.unit) == (key, "")
    for unit in item.kind.units:
        said = headings.understand(f"{label} ({unit})")
        assert (said.role, said.unit_for(item.kind)) == (key, unit)


@pytest.mark.parametrize("code", SHOWN)
def test_every_country_and_meaning_gives_its_code(code):
    kinds = {key: getattr(item.kind, "areas", item.kind) for key, item in ALL_ITEMS.items()}
    for key, kind in kinds.items():
        if isinstance(kind, Code) and not isinstance(kind, Constant):
            with i18n.speaking(code):
                names = {s: (name, kind.describe(s)) for s, name in kind.meanings().items()}
            for symbol, (name, described) in names.items():
                for text in (name, name.upper(), described, f"{name} ({symbol})"):
                    assert typed.understand({key: text}) == {key: symbol}, text


def test_no_reader_gets_anothers_names():
    for code, name in [("fr", "Allemagne"), ("en", "Germany"), ("es", "Alemania")]:
        with i18n.speaking(code):
            assert f">{name} (D)<" in templatetags.symbol_list("administrations")
            assert f">{name}<" in tiles.draw("mercator", 4, 8, 5)
            assert f"D, {name}" in findings(changed(coord_adm="DEU"))[0].message


@pytest.mark.parametrize(
    ("code", "position", "ending"),
    [
        ("fr", (-23.6, 133.88), "au nord d’Alice Springs"),
        ("fr", (-32.1, 148.6), "au nord de Dubbo"),
        ("es", (-23.6, 133.88), "al norte de Alice Springs"),
    ],
)
def test_a_place_in_words_follows_the_languages_grammar(code, position, ending):
    with i18n.speaking(code):
        assert towns.in_words(*position).endswith(ending)


@pytest.mark.parametrize(
    ("code", "words"),
    [("en", "1 June 2025"), ("fr", "1er juin 2025"), ("es", "1 de junio de 2025")],
)
def test_the_first_of_a_month_is_written_as_the_language_does(code, words):
    with i18n.speaking(code):
        assert typed.in_words(ALL_ITEMS["t_d_inuse"], "2025-06-01") == [words]


def test_names_are_sorted_without_their_accents():
    with i18n.speaking("fr"):
        names = templatetags.symbol_list("administrations")
    assert names.index("Danemark") < names.index("Égypte") < names.index("Espagne")


def test_remarks_and_symbols_are_translated_and_citations_kept():
    band = bands.all_bands()[0]._replace(provision="RR 11.18; some countries; our own remark")
    with i18n.speaking("es"):
        assert band.provision_in_words == "RR 11.18; algunos países; our own remark"
        assert "frecuencia" in dict(emission.explain("F3E"))["F"]


def decimals(low, high, places):
    return st.decimals(Decimal(low), Decimal(high), places=places).map(numbers.written)


def coordinates(kind):
    return st.builds(kind.pack, st.sampled_from("+-"), st.integers(1, kind.limit * 3600))


VALUES = {
    "t_freq_assgn": decimals("0.009", "275000", 3) | decimals("0.009", "999", 6),
    "t_radius": decimals("0.001", "20000", 3) | decimals("1", "20000", 0),
    "t_pwr_dbw": decimals("-60", "99", 3),
    "t_gain_max": decimals("0", "70", 3),
    "t_lat": coordinates(LATITUDE),
    "t_long": coordinates(LONGITUDE),
    "t_d_inuse": st.dates().map(date.isoformat),
    "t_op_hh_fr": st.times().map(lambda time: f"{time:%H%M}"),
    "t_bdwidth_cde": st.from_regex(r"[1-9]([HKM][0-9]{2}|[0-9][HKM][0-9])", fullmatch=True),
}


@given(st.fixed_dictionaries(VALUES), st.sampled_from(SHOWN), st.sampled_from(SHOWN))
def test_what_is_shown_reads_back_as_itself_or_is_refused(values, shown_in, typed_in):
    for key, value in values.items():
        with i18n.speaking(shown_in):
            shown = templatetags.in_words(value, key)
            forms = [shown.partition(" (")[0]]
            if key in ("t_freq_assgn", "t_radius"):
                forms.append(numbers.grouped(Decimal(value)))
        with i18n.speaking(typed_in):
            for text in forms:
                assert typed.understand({key: text}) == {key: value}, text
            if shown not in forms:
                assert typed.understand({key: shown}) == {key: shown}
                assert findings(changed(**{key: shown}))[0].is_error


def in_a_new_process(folder, program):
    done = subprocess.run(
        [sys.executable, "-c", program], env=environment(folder), capture_output=True, check=False
    )
    assert done.returncode == 0, done.stderr.decode()
    return json.loads(done.stdout)


def test_clean_english_opens_no_catalogue(tmp_path):
    program = """
import json, sys
opened = []
sys.addaudithook(lambda event, given: event == "open" and opened.append(str(given[0])))
from notices import intake
from notices.t14.checker import check
document = intake.load(b'''\\
Frequency (MHz),Class of station,Nature of service,Date in use,Latitude,Longitude,Coordinated with
160.5,Base station,"CP, CO",15 Mar 2026,46.2 North,6 deg 30 min West,France
''')
check(document)
print(json.dumps([document.notices[0], [path for path in opened if path.endswith(".po")]]))
"""
    notice, catalogues_opened = in_a_new_process(tmp_path, program)
    assert {"FB", "CP\nCO", "2026-03-15", "-0063000", "F"} <= set(notice.values())
    assert catalogues_opened == []


def test_a_new_language_needs_only_its_catalogue(tmp_path):
    russian = {
        "Assigned frequency": "Присвоенная частота",
        "Date of bringing into use": "Дата ввода",
        "Longitude": "Долгота",
        "Zone": "Зона",
        "March": "марта",
        "west": "запад",
        "Switzerland": "Швейцария",
        "Austria": "Suecia",  # which is Sweden in Spanish
        "Radius": "Спорное",
        "Remarks": "Спорное",
    }
    entries = [f'msgid "{english}"\nmsgstr ""\n"{name}"\n' for english, name in russian.items()]
    entries.append('#, fuzzy\n#| msgid "Spa"\nmsgid "Spain"\nmsgstr "Испания"\n')
    (tmp_path / "ru.po").write_text("\n".join(entries), "utf-8", newline="\r\n")
    rows = [
        "Список;;;;",
        "Присвоенная частота (kHz);Дата ввода;Долгота;Зона;coord_adm;Спорное",
        "7501,4;5 марта 2026 г.;6,5 запад;ШВЕЙЦАРИЯ;Suecia, Испания;30",
    ]
    text = json.dumps("\n".join(rows))
    program = f"""
import json
from notices import intake
print(json.dumps(intake.load({text}.encode()).notices))
"""
    [notice] = in_a_new_process(tmp_path, program)
    assert (
        notice.items()
        >= {
            "t_freq_assgn": "7.5014",
            "t_d_inuse": "2026-03-05",
            "t_long": "-0063000",
            "t_zone_id": "SUI",
            "coord_adm": "Suecia\nИспания",
        }.items()
    )
    assert not notice.keys() & {"t_radius", "t_remarks"}


def test_an_offices_table_shows_its_own_text_where_no_translation_matches(tmp_path):
    (tmp_path / "natures_of_service.csv").write_text(
        "symbol,description\nCP,Public correspondence\nZZ,Our own traffic\n"
    )
    program = """
import json
from notices.t14 import i18n, items
with i18n.speaking("es"):
    print(json.dumps(items.ITEMS["t_nat_srv"].kind.meanings()))
"""
    meanings = in_a_new_process(tmp_path, program)
    assert meanings == {"CP": "Correspondencia pública", "ZZ": "Our own traffic"}
