from playwright.sync_api import expect

from tests.processes import run
from tests.samples import changed, channel, notice_file

from .test_every_page import examine

MASTS = [
    changed(t_adm_ref_id=f"M{n}", t_long=f"+13{n}0000", t_lat=f"-23{n}000", t_radius="20")
    for n in range(6)
]


def start_merging(user, env):
    run(env, "import", "-", input=notice_file(*MASTS, channel(1)), check=True)
    user.page.goto("/submissions/1/")
    user.field("all").check()
    user.press("Merge")


def test_the_preview_follows_the_radius_and_the_merge_can_be_undone(user, on_sqlite):
    start_merging(user, on_sqlite)
    user.sees("6 notices become 3")
    examine(user)
    user.enter(largest="wide")
    user.sees("is no radius to merge by")
    user.enter(largest="400", codes="TYP-")
    user.sees("TYP-001")
    user.sees("6 notices become 1")
    expect(user.page.locator("#map .leaflet-overlay-pane path")).to_have_count(1 + 6)
    user.press("Merge")
    user.sees("6 notices are merged into 1.")
    user.press("TYP-001")
    user.press("Merged from 6 rows")
    user.sees("M5")
    expect(user.page.locator("#map .leaflet-overlay-pane path")).to_have_count(1 + 6)
    examine(user)
    user.page.goto("/changes/")
    user.press("Undo")
    user.page.goto("/submissions/1/")
    user.sees("7 notices")


def test_drafts_are_merged_without_javascript(open_browser, port, on_sqlite):
    user = open_browser(port, java_script_enabled=False)
    start_merging(user, on_sqlite)
    user.enter(area="zone")
    user.press("Preview")
    user.sees("7 notices become 2")
    user.press("Merge")
    user.sees("7 notices are merged into 2.")
