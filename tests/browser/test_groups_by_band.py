"""From a band's group to its notices."""

from playwright.sync_api import expect

from tests.samples import ZONE, changed, notice_file

from .test_every_page import examine


def test_hundreds_of_notices_outside_their_allocation_make_two_groups(user):
    frequencies = [f"98.{n:03}1" for n in range(200)] + [f"104.{n:03}1" for n in range(30)]
    notices = [
        changed(ZONE, t_zone_id="KEN", t_adm_ref_id=f"N{number}", t_freq_assgn=frequency)
        for number, frequency in enumerate(frequencies)
    ]
    user.page.goto("/import/")
    user.upload(notice_file(*notices, head={"t_adm": "KEN"}), "kenya.txt")
    expect(user.page.locator("details.group")).to_have_count(2)
    user.press("Import 230 notices")
    user.press("Review findings")
    user.sees("87.5–100 MHz")
    examine(user)
    user.press("List all 30 notices")
    expect(user.page.locator(".list-bar")).to_contain_text("100–108 MHz")
    user.press("Check and download")
    user.page.locator("summary", has_text="100–108 MHz").click()
    user.sees("Only the Bureau can examine")
    examine(user)
