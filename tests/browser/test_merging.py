from playwright.sync_api import expect

from notices import intake
from tests.licence_register import as_list, stations

from .example_list import redrawing, type_in
from .test_every_page import examine


def open_register(user):
    user.page.goto("/check/")
    user.upload(as_list(stations()))
    user.page.get_by_label("Notifying administration").fill("AUS")


def test_the_offer_is_taken_and_the_count_and_the_map_follow_the_radius(user):
    page = user.page
    circles = page.locator('#map path[fill="#1f5a96"]')
    dots = page.locator('#map path[fill="#1c2733"]')
    open_register(user)
    with redrawing(user):
        page.keyboard.press("Tab")
    user.sees("These 300 rows could be 15 notices")
    examine(user)
    with redrawing(user):
        user.press("Merge like rows")
    expect(page.get_by_role("heading", name="300 rows, 15 notices")).to_be_focused()
    expect(circles).to_have_count(15)
    expect(dots).to_have_count(300)

    type_in(user, "Largest radius (km)", "far")
    user.sees("is no radius to merge by")
    expect(page.locator("#download")).to_have_count(0)
    type_in(user, "Largest radius (km)", "1000")
    user.sees("300 rows, 3 notices")
    expect(circles).to_have_count(3)
    with redrawing(user):
        user.press("50 km")
    type_in(user, "Number the notices, starting with", "LM-")
    user.sees("300 rows, 15 notices")

    with redrawing(user):
        circles.last.click()
    user.sees("stands for 20 stations")
    expect(dots).to_have_count(20)
    expect(page.locator("#stations")).to_be_focused()
    expect(page.locator("#stations table")).to_contain_text("Highest power")
    examine(user)
    written = intake.load(user.download("Download the notice file")).notices
    assert [values["t_adm_ref_id"] for values in written] == [f"LM-{n:03}" for n in range(1, 16)]


def test_without_javascript_merging_and_choosing_a_notice_are_ordinary_posts(open_browser, port):
    user = open_browser(port, java_script_enabled=False)
    open_register(user)
    user.press("Merge like rows")
    user.page.get_by_label("Largest radius (km)").fill("1000")
    user.press("Update the preview")
    user.press("100 stations")
    user.sees("Notice 1 stands for 100 stations")
    assert len(intake.load(user.download("Download the notice file")).notices) == 3
