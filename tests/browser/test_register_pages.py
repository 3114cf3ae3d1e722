import pytest
from playwright.sync_api import expect

from . import example_register
from .test_every_page import examine, visit


def test_the_map_and_the_download_follow_the_filters(user):
    example_register.fill(user)
    user.page.goto("/register/")
    centres = user.page.locator("#map path[stroke='#fff']")
    expect(centres).to_have_count(5)
    user.enter(standing="pending")
    expect(centres).to_have_count(2)
    user.page.get_by_text("Save this list").click()
    assert user.download("Save as CSV").count(b"VHF-00") == 2


@pytest.mark.parametrize("has_scripts", [True, False])
def test_a_selection_is_suppressed_in_one_draft(open_browser, port, has_scripts):
    example_register.fill(open_browser(port))
    user = open_browser(port, java_script_enabled=has_scripts)
    user.page.goto("/register/")
    user.page.get_by_label("Select all 5").check()
    user.press("Suppress")
    user.sees("1 assignment is left out")
    user.press("Draft the notices")
    user.sees("4 notices are drafted")


def test_the_pages_are_accessible_and_lead_from_a_return_to_its_draft(user):
    example_register.fill(user)
    example_register.load(user, 3, example_register.STATIONS[:1], 5, administration="NZL")
    visit(user, "/register/?standing=any", "/register/2/", "/")
    user.press("A notice was returned and has not been sent again")
    user.sees("The power is too high")
    examine(user)
    user.press("Mend it in a new draft")
    expect(user.field("t_adm_ref_id")).to_have_value("VHF-005")
