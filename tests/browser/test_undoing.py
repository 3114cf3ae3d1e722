from playwright.sync_api import expect

from tests.processes import run
from tests.samples import channel, notice_file

from .test_every_page import examine


def test_undoing_an_edited_import_asks_first_and_can_be_redone(user, on_sqlite):
    run(on_sqlite, "import", "-", input=notice_file(channel(0), channel(1)), check=True)
    user.page.goto("/notices/2/")
    user.enter(t_radius="75")
    user.press("Done")
    expect(user.page.get_by_role("gridcell", name="75", exact=True)).to_be_visible()
    user.page.goto("/changes/")
    user.press("Undo")
    user.sees("1 notice has been worked on since")
    examine(user)
    user.press("Undo anyway")
    user.press("Redo")
    expect(user.page.get_by_role("gridcell", name="75", exact=True)).to_be_visible()
    user.page.goto("/changes/")
    user.sees("Redone")
    examine(user)
