import pytest
from playwright.sync_api import expect

from .test_every_page import examine
from .user import TYPED_STATION


def test_the_picture_follows_the_typing_and_is_also_text(user):
    user.start_notice("KEN")
    user.enter(**TYPED_STATION | {"t_freq_assgn": "98.4", "t_lat": "-1.29", "t_long": "36.82"})
    user.waits_until_saved()
    picture = user.page.locator("#spectrum")
    expect(picture.locator("summary")).to_have_text("87.5–100 MHz. Primary: broadcasting.")
    user.enter(t_freq_assgn="436", t_stn_cls="LR")
    expect(picture.locator(".lane-primary .own").first).to_be_visible()
    expect(picture.locator(".lane-secondary .band").first).to_be_visible()
    picture.locator("summary").click()
    user.sees("438–440 MHz. Primary:")
    examine(user)
    user.press("Look up this frequency and its footnotes")
    expect(user.field("frequency")).to_have_value("436")
    user.sees("Covers LR")


@pytest.mark.parametrize("has_scripts", [True, False])
def test_from_a_look_up_to_a_notice(open_browser, port, has_scripts):
    user = open_browser(port, java_script_enabled=has_scripts)
    user.page.goto("/")
    user.page.get_by_role("link", name="Look up").click()
    user.enter(frequency="200", station_class="FB", place="Perth")
    user.press("Look up")
    user.press("Perth, United Kingdom", exact=False)
    user.sees("A T14 is not the right notice here")
    user.enter(frequency="166.25", place="Perth, Australia")
    user.press("Look up")
    user.sees("Our checks find nothing against a T14 here")
    user.press("Start a notice")
    user.sees("The notice is started.")
    assert user.field("t_freq_assgn").input_value().startswith("166.25")
    user.sees("31°57′")


def test_every_state_of_the_look_up_is_accessible(user):
    for question in ("", "frequency=x&place=Perth", "frequency=200&station_class=FB&place=Monaco"):
        user.page.goto(f"/look-up/?{question}")
        examine(user)
