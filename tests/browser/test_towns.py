from playwright.sync_api import expect

from .test_every_page import examine
from .user import TYPED_STATION


def ask_for(user, town):
    user.enter(town=town)
    user.field("town").press("Enter")


def test_a_typed_town_sets_the_centre(user):
    user.start_notice("B")
    ask_for(user, "florianopolis")
    expect(user.page.locator("#whereabouts")).to_contain_text("At Florianópolis")
    expect(user.notes("t_lat")).to_contain_text("27°35")
    expect(user.field("t_radius")).to_be_focused()
    user.waits_until_saved()
    user.page.reload()
    user.sees("At Florianópolis")
    expect(user.page.locator(".leaflet-control-scale")).to_contain_text("km")
    user.enter(t_geo_type="ZONE")
    expect(user.field("town")).to_be_hidden()


def test_namesakes_and_towns_abroad_are_offered_and_never_guessed(user):
    user.start_notice("G")
    user.enter(**TYPED_STATION)
    offers = user.page.locator("#town-offers button")
    for town, first in [("Nairobi", "Nairobi, Kenya"), ("Perth", "Perth, United Kingdom")]:
        ask_for(user, town)
        expect(offers.first).to_contain_text(first)
        expect(user.field("t_long")).to_have_value(TYPED_STATION["t_long"])
    examine(user)
    offers.filter(has_text="Perth, Australia").click()
    user.sees("At Perth")
    expect(user.notes("t_long")).to_contain_text("115°")
    expect(offers).to_have_count(0)
    ask_for(user, "<b>Nowhere")
    user.sees("No town called “<b>Nowhere”")


def test_a_town_is_found_without_javascript(open_browser, port):
    user = open_browser(port, java_script_enabled=False)
    user.start_notice()
    user.enter(t_adm_ref_id="KEPT")
    ask_for(user, "alice springs")
    user.sees("At Alice Springs")
    expect(user.field("town")).to_have_value("")
    user.enter(town="Perth")
    user.press("Find")
    expect(user.page.locator("#town-offers")).to_contain_text("Perth, United Kingdom")
    user.sees("At Alice Springs")
    user.press("Perth, Australia", exact=False)
    user.sees("At Perth")
    expect(user.field("t_adm_ref_id")).to_have_value("KEPT")
