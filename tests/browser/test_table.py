"""A submission's table, worked in as a spreadsheet is."""

import pytest
from playwright.sync_api import expect

from tests.processes import run
from tests.samples import SUPPRESS, channel, notice_file

from .test_every_page import examine


class Sheet:
    def __init__(self, user):
        self.user, self.page = user, user.page
        self.page.context.grant_permissions(["clipboard-read", "clipboard-write"])
        self.page.goto("/submissions/1/")
        self.kept = self.page.locator("#not-stored")

    def column(self, key):
        return self.page.locator(f"[data-key={key}] .value")

    def cell(self, row, key):
        return self.page.locator(f"[data-key={key}]").nth(row)

    def keys(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, row, key, text):
        self.cell(row, key).click()
        self.page.keyboard.type(f"{text}\n")

    def paste(self, row, key, lines):
        self.cell(row, key).click()
        clipped = "".join(f"{line}\r\n" for line in lines)
        self.page.evaluate("text => navigator.clipboard.writeText(text)", clipped)
        self.keys("Control+v")

    def says(self, text):
        expect(self.page.locator("#table-status")).to_contain_text(text)


@pytest.fixture
def sheet_of(user, on_sqlite):
    def open_with(*notices):
        run(on_sqlite, "import", "-", input=notice_file(*notices), check=True)
        return Sheet(user)

    return open_with


def downloaded(user):
    user.page.goto("/submissions/1/export/")
    return user.download()


def test_forty_cells_are_pasted_filled_and_undone(sheet_of, open_browser, port):
    sheet = sheet_of(*map(channel, range(20)))
    other = open_browser(port)
    before = downloaded(other)
    sheet.paste(0, "t_freq_assgn", [f"167,{n:02}25 MHz" for n in range(20)])
    sheet.says("20 cells are saved")
    sheet.type(0, "t_radius", "12500 m")
    sheet.keys("ArrowUp", "Control+Shift+ArrowDown", "Control+d")
    sheet.says("19 cells are saved")
    wanted = (channel(n, t_freq_assgn=f"167.{n:02}25", t_radius="12.5") for n in range(20))
    assert downloaded(other) == notice_file(*wanted)

    sheet.keys("Control+z")
    expect(sheet.column("t_radius")).to_have_text(["12.5"] + ["50"] * 19)
    sheet.keys("Control+z")
    sheet.user.press("Undo")
    expect(sheet.cell(19, "t_freq_assgn")).to_have_text("166.0195")
    assert downloaded(other) == before
    sheet.keys("Control+y")
    expect(sheet.cell(19, "t_freq_assgn")).to_have_text("167.1925")


def test_keys_and_findings(sheet_of):
    sheet = sheet_of(channel(1), channel(2), SUPPRESS)
    examine(sheet.user)
    sheet.cell(0, "t_freq_assgn").click()
    sheet.keys("9", "Escape", "ArrowRight", "Tab", "ArrowDown", "1", "2", ".", "5", "Enter")
    expect(sheet.cell(0, "t_freq_assgn")).to_have_text("166.0015")
    expect(sheet.cell(1, "t_bdwidth_cde")).to_contain_text(
        "Which do you mean?", use_inner_text=True
    )
    expect(sheet.page.locator("#standing")).to_contain_text("1 with errors")
    sheet.keys("ArrowUp")
    examine(sheet.user)
    sheet.page.locator("#about-cell button", has_text="12.5 kHz").click()
    expect(sheet.cell(1, "t_bdwidth_cde")).to_have_text("12K5")

    # The second edit begins before the first is answered, and is no conflict with it.
    held = []
    sheet.page.route("**/cells/", lambda route: held.append(route), times=1)
    sheet.type(0, "t_radius", "7 km")
    sheet.type(0, "t_radius", "8 km")
    held[0].continue_()
    expect(sheet.cell(0, "t_radius")).to_have_text("8")
    expect(sheet.kept).to_be_hidden()

    sheet.page.locator(".column-choice summary").click()
    sheet.page.get_by_label("Remarks", exact=True).check()
    examine(sheet.user)
    sheet.user.press("Show these columns")
    sheet.page.wait_for_url("**/*columns=*")
    sheet.paste(0, "t_remarks", ['"one\n""two"""', "=1+1"])
    sheet.says("2 cells are saved")
    assert sheet.column("t_remarks").all_text_contents() == ['one\n"two"', "=1+1", ""]
    sheet.keys("Control+c")
    assert sheet.page.evaluate("navigator.clipboard.readText()") == '"one\n""two"""\n\'=1+1\n'


def test_a_stale_edit_is_kept_until_someone_decides(sheet_of, open_browser, port):
    sheet = sheet_of(channel(1), channel(2))
    other = Sheet(open_browser(port))
    other.type(0, "t_radius", "7")
    other.says("1 cell is saved")
    sheet.type(0, "t_radius", "9 km")
    expect(sheet.kept).to_contain_text("Radius was changed elsewhere, to “7”.")
    expect(sheet.cell(0, "t_radius")).to_have_text("7")
    sheet.page.reload()
    expect(sheet.kept.locator("textarea")).to_have_value("9 km")
    examine(sheet.user)
    sheet.user.press("Use mine")
    expect(sheet.cell(0, "t_radius")).to_have_text("9")
    expect(sheet.kept).to_be_hidden()

    sheet.paste(0, "t_pwr_ant", ["11", "12"])
    sheet.says("2 cells are saved")
    other.paste(0, "t_pwr_ant", ["1 W", "10 W"])
    expect(other.column("t_pwr_ant")).to_have_text(["11", "12"])
    other.user.press("Use all of mine")
    expect(other.kept).to_be_hidden()
    other.says("2 cells are saved")
    expect(other.column("t_pwr_ant")).to_have_text(["0", "10"])
    other.keys("Control+z")
    expect(other.column("t_pwr_ant")).to_have_text(["11", "12"])


def test_a_paste_runs_on_into_the_next_page_and_keeps_what_has_no_place(sheet_of):
    sheet = sheet_of(*map(channel, range(52)), SUPPRESS)
    sheet.paste(48, "t_radius", ["1", "2", "3", "4", "5", "6", "7"])
    sheet.says("4 cells are saved")
    assert sheet.column("t_radius").all_text_contents()[47:] == ["50", "1", "2", "3", "4", ""]
    kept = sheet.kept.locator("textarea").evaluate_all("all => all.map(box => box.value)")
    assert kept == ["6\n7", "5"]
    sheet.keys("Control+z")
    expect(sheet.column("t_radius")).to_have_text(["50"] * 52 + [""])


def test_what_the_server_did_not_take_can_be_sent_again(sheet_of):
    sheet = sheet_of(channel(1), channel(2))
    sheet.page.route("**/cells/", lambda route: route.abort(), times=1)
    sheet.paste(0, "t_d_inuse", ["1 May 2025\t5", "2 May 2025\t6"])
    expect(sheet.kept).to_contain_text("The server cannot be reached")
    expect(sheet.column("t_radius")).to_have_text(["50", "50"])
    sheet.user.press("Try again")
    expect(sheet.column("t_d_inuse")).to_have_text(["2025-05-01", "2025-05-02"])

    sheet.cell(0, "t_radius").click()
    sheet.page.keyboard.type("77")
    sheet.user.press("Check and download")
    assert b"t_radius=77" in sheet.user.download()


def test_on_a_telephone_the_bar_covers_nothing_until_a_cell_is_chosen(sheet_of):
    sheet = sheet_of(*map(channel, range(1, 21)))
    sheet.page.set_viewport_size({"width": 360, "height": 768})
    bar = sheet.page.locator("#table-bar")
    expect(bar).not_to_be_in_viewport()
    sheet.cell(0, "t_freq_assgn").click()
    expect(bar).to_be_in_viewport()
