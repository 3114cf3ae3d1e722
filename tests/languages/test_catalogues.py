"""Each packaged catalogue is complete, current and safe to use."""

import ast
import re

import polib
import pytest

from notices.t14 import i18n, tables
from notices.t14.i18n import catalogues
from notices.t14.i18n.checking import keeps_its_fixed_parts
from scripts.catalogues.messages import ROOT, Message, all_messages
from scripts.catalogues.updating import count_of_plural_forms, updated

PACKAGED = catalogues.packaged_catalogues()
PLURALS = {"Plural-Forms": "nplurals=2; plural=(n > 1);"}


def faults(catalogue, messages):
    wanted = {(message.context, message.text, message.plural) for message in messages}
    found = []
    for entry in catalogue:
        key = (entry.msgctxt, entry.msgid, entry.msgid_plural)
        if key not in wanted or entry.obsolete:
            found.append(("stale", entry.msgid))
        elif entry.fuzzy:
            found.append(("fuzzy", entry.msgid))
        elif not entry.translated():
            found.append(("missing", entry.msgid))
        elif not keeps_its_fixed_parts(entry):
            found.append(("placeholders", entry.msgid))
        elif entry.msgid_plural and len(entry.msgstr_plural) != count_of_plural_forms(catalogue):
            found.append(("plural forms", entry.msgid))
        wanted.discard(key)
    return found + [("missing", text) for _context, text, _plural in wanted]


def catalogue_of(*entries):
    catalogue = polib.POFile()
    catalogue.metadata = dict(PLURALS)
    catalogue.extend(polib.POEntry(**entry) for entry in entries)
    return catalogue


def translated_texts(code):
    for entry in catalogues.read(PACKAGED[code]):
        for text in entry.msgstr_plural.values() or [entry.msgstr]:
            yield entry.msgid, text


@pytest.fixture(scope="module")
def messages():
    return all_messages()


def test_french_and_spanish_are_packaged():
    assert {"fr", "es"} <= PACKAGED.keys()


@pytest.mark.parametrize("code", PACKAGED)
def test_no_message_is_missing_fuzzy_or_stale(code, messages):
    found = faults(catalogues.read(PACKAGED[code]), messages)
    assert found == [], "Run python -m scripts.catalogues, then translate what is new"


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        ({"msgstr": "Ligne %(line)s"}, []),
        ({"msgstr": ""}, ["missing"]),
        ({"msgstr": "Ligne %(line)s", "flags": ["fuzzy"]}, ["fuzzy"]),
        ({"msgstr": "Ligne %(line)s", "msgctxt": "other"}, ["stale", "missing"]),
        ({"msgstr": "Ligne"}, ["placeholders"]),
        ({"msgstr": "Ligne %(line).1f"}, ["placeholders"]),
        ({"msgstr": "Ligne %(ligne)s"}, ["placeholders"]),
        ({"msgstr": "Ligne %(line)s à 5 %"}, ["placeholders"]),
        ({"msgstr": "<b>Ligne</b> %(line)s"}, ["placeholders"]),
        ({"msgstr": 'Ligne "%(line)s"'}, ["placeholders"]),
    ],
)
def test_each_kind_of_fault_is_seen(entry, expected):
    catalogue = catalogue_of({"msgid": "Line %(line)s"} | entry)
    assert [kind for kind, _text in faults(catalogue, [Message("Line %(line)s")])] == expected


def test_no_message_hides_in_an_f_string():
    """Python 3.11 shows the extractor an f-string as one token."""
    hidden = [
        f"{path.name}:{call.lineno}"
        for path in (ROOT / "notices").rglob("*.py")
        for text in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(text, ast.JoinedStr)
        for call in ast.walk(text)
        if isinstance(call, ast.Call) and re.match(r"(_|\w*gettext\w*)\([\'\"]", ast.unparse(call))
    ]
    assert hidden == []


def test_an_update_keeps_translations_and_marks_the_reworded():
    old = catalogue_of(
        {"msgid": "Save", "msgstr": "Enregistrer"},
        {"msgid": "Choose a file first.", "msgstr": "Choisissez un fichier."},
        {"msgid": "Gone", "msgstr": "Parti"},
    )
    texts = ["Save", "Choose the file first.", "New"]
    new = updated(old, "fr", [Message(text, files=["a.py"]) for text in texts])
    assert [(entry.msgid, entry.msgstr, entry.fuzzy) for entry in new] == [
        ("Save", "Enregistrer", False),
        ("Choose the file first.", "Choisissez un fichier.", True),
        ("New", "", False),
    ]


def test_a_new_language_gets_its_own_number_of_plural_forms():
    [entry] = updated(polib.POFile(), "ar", [Message("A row", "Rows", files=["a.py"])])
    assert len(entry.msgstr_plural) == 6


@pytest.mark.parametrize("code", PACKAGED)
def test_what_must_be_typed_is_not_translated(code):
    typed = re.compile(r"\bt_[a-z_]+|--[a-z][a-z-]+|\bT14_[A-Z_]+")
    changed = [
        text
        for english, text in translated_texts(code)
        if set(typed.findall(english)) != set(typed.findall(text))
    ]
    assert changed == []


@pytest.mark.parametrize("code", ["fr", "es"])
def test_the_quotation_marks_are_the_languages_own(code):
    texts = [text for _english, text in translated_texts(code)]
    assert [text for text in texts if "“" in text or text.count("«") != text.count("»")] == []


def test_french_has_its_no_break_spaces():
    faulty = re.compile(r" [:;?!»]|« |[^\W\d][;?!»](\s|$)|«\w")
    assert [text for _english, text in translated_texts("fr") if faulty.search(text)] == []


@pytest.mark.parametrize(
    ("code", "english", "term"),
    [
        ("fr", "allocat", "attribu"),
        ("fr", "assignment", "assignation"),
        ("es", "allocat", "atribu"),
        ("es", "assignment", "asignaci"),
    ],
)
def test_allocation_and_assignment_keep_the_terms_of_the_regulations(code, english, term):
    others = [
        text
        for source, text in translated_texts(code)
        if english in re.sub(r"%\(\w+\)s|`.*?`", "", source).lower() and term not in text.lower()
    ]
    assert others == []


@pytest.mark.parametrize("code", PACKAGED)
@pytest.mark.parametrize("table", ["administrations", "areas"])
def test_no_two_places_share_a_name(code, table):
    english = {row["name"] for row in tables.rows(table)}
    with i18n.speaking(code):
        assert len({i18n.gettext(name) for name in english}) == len(english)


@pytest.mark.parametrize(
    ("code", "expected"), [("en", "0 rows"), ("fr", "0 ligne"), ("es", "0 filas")]
)
def test_each_language_counts_in_its_own_way(code, expected):
    with i18n.speaking(code):
        assert i18n.ngettext("%(count)s row", "%(count)s rows", 0) % {"count": 0} == expected
