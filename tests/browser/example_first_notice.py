"""The guide's first notice. Its values are read from the page, so the two cannot differ."""

import re
from pathlib import Path

from playwright.sync_api import expect

from notices.t14.items import ITEMS

GUIDE = Path(__file__).parents[2] / "docs" / "guide"


def fill_in(user):
    user.start_notice()
    page = (GUIDE / "first-notice.md").read_text("utf-8")
    steps = page[page.index("## Fill in the notice") : page.index("## Download the file")]
    keys = {str(item.label): item.key for item in ITEMS.values()}
    for label, text in re.findall(r"(?m)^\| (.+) \| `(.+)`", steps):
        if "town" in label:
            user.page.get_by_label(label).fill(text)
            user.page.keyboard.press("Enter")
            expect(user.field("t_lat")).not_to_be_empty()
        else:
            user.enter(**{keys[label]: text})
    user.page.keyboard.press("Tab")
    user.waits_until_saved()


def open_the_download(user):
    with user.page.expect_navigation():
        user.press("Done")
    user.press("Check and download")


def preview_a_series(user):
    user.press("Make a series")
    user.enter(start="166.275", step="25 kHz", count="4")
    user.sees("VHF-005")


def fill_down_the_power(user):
    with user.page.expect_navigation():
        user.press("Add 4 notices")
    cells = user.page.locator("td[data-key=t_pwr_dbw]")
    user.once_loaded(cells.first).click()
    user.page.keyboard.type("15 W")
    user.page.keyboard.press("Enter")
    expect(cells.first).to_contain_text("11.761")
    cells.first.click()
    cells.last.click(modifiers=["Shift"])
    user.press("Fill down")
    expect(cells).to_have_text(["11.761"] * 5)
