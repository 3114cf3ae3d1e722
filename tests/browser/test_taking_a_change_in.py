"""Two changes to one assignment, drafted side by side."""

import pytest
from playwright.sync_api import expect

from tests.samples import CIRCLE, changed, notice_file


def send(user):
    user.press("Check and download")
    user.download()
    user.press("Mark as sent")
    user.page.locator("main .btn-primary").click()
    user.sees("Marked as sent")


def bring_in(user, values):
    user.page.goto("/import/")
    user.upload(notice_file(values), "notices.txt")
    user.press("Import", exact=False)


# The second needs a field that the editor has not drawn.
@pytest.mark.parametrize("change", [{"t_radius": "60"}, {"t_freq_carr": "166.251"}])
def test_the_second_draft_takes_the_first_one_in(user, change):
    bring_in(user, CIRCLE)
    send(user)
    user.page.goto("/register/1/")
    user.press("Modify")
    user.enter(t_pwr_dbw="12")
    user.waits_until_saved()
    editor = user.page.url
    first = changed(t_action="MODIFY", t_trg_adm_ref_id="VHF-001", **change)
    bring_in(user, first | {"with_carrier": "yes"})
    send(user)

    user.page.goto(editor)
    expect(user.notes("t_action")).to_contain_text("has changed since this notice was started")
    user.press("Take that change in")
    user.sees("Our checks found nothing")
    user.press("Done")
    user.press("Check and download")
    content = user.download().decode("latin-1")
    for key, text in (change | {"t_pwr_dbw": "12"}).items():
        assert f"{key}={text}\r\n" in content
