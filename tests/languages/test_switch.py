import re
from pathlib import Path

import pytest
from django.contrib.auth.models import User
from django.test import Client

from notices.right_to_left import with_values_isolated
from tests.processes import Visitor, serving

STYLES = sorted((Path(__file__).parents[2] / "static" / "css").glob("*.css"))


def language_of(reply):
    return re.search(r'<html lang="([\w-]+)" dir="(?:ltr|rtl)">', reply.text)[1]


@pytest.mark.parametrize(
    ("accepted", "shown"),
    [("fr-CA,en;q=0.5", "fr"), ("de,es-419;q=0.8", "es"), ("de", "en"), ("fr;q=0", "en")],
)
def test_a_page_follows_the_browser(client, db, accepted, shown):
    assert language_of(client.get("/", HTTP_ACCEPT_LANGUAGE=accepted)) == shown


def test_the_choice_is_remembered_and_returns_to_the_page(client, db):
    page = "/look-up/?frequency=156.8&area=F"
    link = re.search(r'href="(/language/es/[^"]*)"', client.get(page).text)[1]
    reply = client.get(link)
    assert reply["Location"] == page
    assert reply.cookies["t14_language"]["max-age"] > 365 * 24 * 3600
    assert language_of(client.get(page, HTTP_ACCEPT_LANGUAGE="fr")) == "es"
    assert language_of(Client().get(page)) == "en"


@pytest.mark.parametrize(
    "page", ["https://example.org/", "//example.org/", "/\\example.org", "javascript:1", "home", ""]
)
def test_it_returns_only_to_our_own_pages(client, db, page):
    assert client.get("/language/fr/", {"next": page})["Location"] == "/"


def test_a_line_break_in_the_address_is_escaped(client, db):
    assert client.get("/language/fr/", {"next": "/a\nb"})["Location"] == "/a%0Ab"


def test_an_unknown_language_changes_nothing(client, db):
    reply = client.get("/language/xx/")
    assert reply.status_code == 404
    assert "t14_language" not in reply.cookies
    client.cookies["t14_language"] = "../xx"
    assert language_of(client.get("/", HTTP_ACCEPT_LANGUAGE="es")) == "es"


def test_the_switch_and_its_help_need_no_login(client, db):
    User.objects.create_user("reader")
    for page in ("/login/", "/nowhere/", "/help/languages/"):
        assert 'lang="fr" hreflang="fr">Français</a>' in client.get(page).text
    assert 'id="correcting-a-translation"' in client.get("/help/languages/").text
    assert language_of(client.get("/language/fr/?next=/login/", follow=True)) == "fr"


def test_the_answer_to_a_post_is_not_returned_to(client, db):
    assert 'href="/language/fr/"' in client.post("/import/").text
    assert "still in the other tab" in client.get("/language/en/", follow=True).text


def test_no_answer_is_reused_in_another_language(client, db):
    assert "no-store" in client.get("/")["Cache-Control"]
    cached = client.get("/map/mercator/0/0/0.svg")
    assert {"Accept-Language", "Cookie"} <= set(cached["Vary"].split(", "))


def test_a_catalogue_in_the_data_folder_adds_a_language(on_sqlite):
    # Django has no catalogue for Wolof.
    for code, word in (("ar", "مساعدة"), ("wo", "Ndimbal")):
        catalogue = Path(on_sqlite["T14_DATA_DIR"], f"{code}.po")
        catalogue.write_text(f'msgid "Help"\nmsgstr "{word}"\n', "utf-8")
    with serving(on_sqlite) as (_process, port):
        visitor = Visitor(port)
        wolof = visitor.get("/help/", **{"Accept-Language": "wo-SN"}).body.decode()
        visitor.get("/language/ar/?next=/")
        arabic = visitor.get("/").body.decode()
    assert '<html lang="wo" dir="ltr">' in wolof
    assert ">Ndimbal<" in wolof
    assert "bootstrap.min.css" in wolof
    assert '<html lang="ar" dir="rtl">' in arabic
    assert ">مساعدة<" in arabic
    assert "bootstrap.rtl.min.css" in arabic
    assert '<bdi dir="ltr">' in arabic
    assert '<bdi dir="ltr">' not in wolof


@pytest.mark.parametrize(
    "value",
    ["2026-03-15", "-70", "+0060835", "162.05–174 MHz", "VHF-001", "6°08&#x27;35&quot;E"],
)
def test_a_value_keeps_its_order_in_an_arabic_sentence(value):
    isolated = with_values_isolated(f"<p>من {value}.</p>")
    assert isolated == f'<p>من <bdi dir="ltr">{value}</bdi>.</p>'


def test_what_is_typed_or_downloaded_gets_no_markup():
    html = '<input value="1 > 0"><textarea>-70</textarea><option>1</option><pre>a=1</pre>&#60;'
    assert with_values_isolated(html) == html


def sided(css):
    """The declarations that would not be mirrored in a page that runs from right to left."""
    for name, value in re.findall(r"[{;]\s*([a-z][\w-]*): ([^;{}]+)", css):
        parts = re.sub(r"\([^()]*\)", "", value).split()
        is_box = re.fullmatch(r"margin|padding|inset|border-(width|style|color)", name)
        if (
            re.search(r"\b(left|right)\b", f"{name} {value}")
            or (is_box and len(parts) == 4 and parts[1] != parts[3])
            or (name == "border-radius" and len(set(parts)) > 1)
        ):
            yield f"{name}: {value}"


def test_the_styles_name_no_side():
    assert len(list(sided("a { left: 0; float: right; margin: 0 1px 0 0; padding: 0 1px }"))) == 3
    assert STYLES
    assert [found for path in STYLES for found in sided(path.read_text("utf-8"))] == []
