import re

import pytest

from notices.help import library
from notices.help.pages import all_pages
from notices.help.screens import SECTIONS, section_address
from notices.urls import urlpatterns
from tests.help_links import Parsed, follow_all
from tests.samples import CIRCLE
from tests.stored_samples import sent

from .routes import addresses
from .test_access import account

ENGLISH = "# Guide\n\n## Sending `t14`, now?\n\n### Example\n\n## Undoing\n\n### Example\n"
FRENCH = "# Manuel\n\n## Envoyer\n\n### Exemple\n\n## Défaire\n\n### Exemple\n"
ANCHORS = ["guide", "sending-t14-now", "example", "undoing", "example-1"]


def fetcher(client):
    def fetch(address):
        reply = client.get(address)
        assert reply.status_code == 200, address
        return reply.getvalue()

    return fetch


@pytest.fixture
def write(settings, tmp_path):
    """Writes into a manual of the test's own."""
    settings.DOCS_DIR = tmp_path / "docs"

    def write_file(name, text):
        path = settings.DOCS_DIR / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")

    write_file("guide/index.md", "# Contents")
    write_file("guide/guide.md", ENGLISH)
    write_file("languages.md", "# Correcting a translation")
    return write_file


def test_every_section_that_a_screen_names_exists(client):
    for screen in SECTIONS:
        address, _, anchor = section_address(screen).partition("#")
        assert anchor in Parsed(fetcher(client)(address).decode()).ids, screen


def test_the_table_names_only_screens_that_exist():
    assert set(SECTIONS) <= {route.name for route in urlpatterns}


def test_no_two_english_pages_have_one_name():
    names = [
        {path.name for path in library.folder().glob(f"{part}*.md")} for part in ("", "guide/")
    ]
    assert not names[0] & names[1]


def test_every_screen_links_to_its_section(client):
    routes = addresses(sent(CIRCLE), administrator := account("administrator"))
    client.force_login(administrator)
    screens = set()
    for name, address in routes.items():
        reply = client.get(address)
        if reply.status_code in (200, 409) and b">Help</a>" in reply.content:
            assert section_address(name) in Parsed(reply.text).links
            screens.add(name)
    assert screens >= {"home", "notice", "export"}
    assert screens - set(SECTIONS) == {"help", "help_languages"}, (
        "Add the screen to notices/help/screens.py"
    )


def test_a_page_that_is_not_found_links_to_the_contents(client):
    assert "/help/" in Parsed(client.get("/help/x/").text).links


def test_every_link_and_picture_resolves(client):
    reached = follow_all(fetcher(client))
    assert {f"/help/{name}/" for name in library.english_pages()} < set(reached)


def test_no_link_of_the_manual_is_lost_in_the_help():
    for name, page in all_pages("en").items():
        text = library.english_pages()[name].read_text("utf-8")
        written = re.findall(r"\]\((?!\S*(?:architecture|speed|README)\.md|\S*LICENSE)", text)
        html = Parsed(page.html)
        assert len(html.links + html.pictures) == len(written), name


def test_every_translation_has_the_english_headings():
    for path in library.folder().glob("*/*.md"):
        if path.parent.name != "guide":
            assert all_pages(path.parent.name)[path.stem].language == path.parent.name, path


@pytest.mark.parametrize(
    "address", ["architecture/", "files/guide/index.md", "files/../beside.csv", "files/none.png"]
)
def test_only_the_users_pages_and_their_files_are_served(client, write, address):
    write("architecture.md", "# Architecture")
    write("../beside.csv", "a,b")
    assert client.get(f"/help/{address}").status_code == 404


def test_markup_stays_text_and_a_link_out_of_the_help_becomes_text(write):
    write("other.md", "# Other\n\n<HEAD> [code](architecture.md)\n\n| a |\n| --: |\n| 1 |")
    html = all_pages("en")["other"].html
    assert "<p>&lt;HEAD&gt; code</p>" in html
    assert '<td class="text-end">1</td>' in html


@pytest.mark.parametrize("language", ["fr", "fr-ca"])
def test_a_translation_answers_to_the_english_anchors_and_to_its_own(client, write, language):
    write("fr/guide.md", FRENCH)
    page = client.get("/help/guide/", headers={"Accept-Language": language}).text
    headings = re.findall(r'<h\d id="(.*?)"><span id="(.*?)"></span>', page)
    own = ["manuel", "envoyer", "exemple", "défaire", "exemple-1"]
    assert headings == list(zip(ANCHORS, own, strict=True))
    assert '<a href="#undoing">Défaire</a>' in page


def test_a_translation_uses_its_own_pictures_and_the_english_ones(client, write):
    for name in ("pictures/a.png", "pictures/b.png", "fr/pictures/a.png"):
        write(name, name)
    write("other.md", "# Other\n\n[Undoing](guide/guide.md#undoing)")
    links = "![a](pictures/a.png) ![b](../pictures/b.png) "
    links += "[c](index.md) [d](../other.md#other) [e](guide.md#défaire)"
    write("fr/guide.md", FRENCH + links)
    client.cookies["t14_language"] = "fr"
    reached = follow_all(fetcher(client))
    assert {address for address in reached if address.endswith(".png")} == {
        "/help/files/fr/pictures/a.png",
        "/help/files/pictures/b.png",
    }
    assert len(Parsed(all_pages("fr")["guide"].html).links) == 3
    assert b'lang="en" dir="ltr"' in reached["/help/other/"]


def test_a_translation_with_other_headings_gives_way_to_the_english_page(write):
    write("fr/guide.md", "# Manuel\n\n## Défaire\n")
    page = all_pages("fr")["guide"]
    assert (page.language, page.title) == ("en", "Guide")
    assert Parsed(page.html).ids == ANCHORS


def test_an_arabic_page_runs_from_right_to_left(client, write, settings):
    write("ar/guide.md", FRENCH.replace("Manuel", "دليل"))
    settings.LANGUAGES = [*settings.LANGUAGES, ("ar", "ar")]
    page = client.get("/help/guide/", headers={"Accept-Language": "ar"}).text
    assert 'lang="ar" dir="rtl"' in page
