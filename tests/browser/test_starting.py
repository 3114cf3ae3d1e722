import re

from playwright.sync_api import expect

from tests.processes import run
from tests.samples import CIRCLE, changed, channel, notice_file

from .test_every_page import examine

SIDEBAND = changed(
    t_freq_assgn="7.5014", t_freq_carr="7.5", t_emi_cls="J3E", t_bdwidth_cde="2K80", t_stn_cls="FX"
)


def open_first(user, env, *notices):
    run(env, "import", "-", "--name", "Spring", input=notice_file(*notices), check=True)
    user.page.goto("/notices/1/")


def press_another(user, source):
    user.page.keyboard.press("F8")
    user.page.wait_for_url(f"**/?like={source}#*")
    expect(user.field("t_freq_assgn")).to_be_focused()
    expect(user.field("t_freq_assgn")).to_have_value("")
    expect(user.field("t_freq_assgn")).to_be_in_viewport()


def downloaded(user):
    user.press("Done")
    user.press("Check and download")
    return user.download()


def test_ten_notices_take_one_key_and_one_frequency_each(user, on_sqlite):
    expected = [channel(number) for number in range(1, 11)]
    open_first(user, on_sqlite, expected[0])
    for source, notice in enumerate(expected[1:], start=1):
        press_another(user, source)  # without waiting for the last frequency to be saved
        user.page.keyboard.type(notice["t_freq_assgn"])
    press_another(user, 10)  # one too many leaves nothing behind
    examine(user)
    user.page.keyboard.press("Tab")
    assert downloaded(user) == notice_file(*expected)


def test_the_carrier_follows_until_one_is_typed(user, on_sqlite):
    open_first(user, on_sqlite, SIDEBAND)
    press_another(user, 1)
    user.page.keyboard.type("7.6")
    expect(user.field("t_freq_carr")).to_have_value("7.5986")
    user.page.keyboard.type("014")
    press_another(user, 2)
    user.page.keyboard.type("7701.4 kHz")
    expect(user.field("t_freq_carr")).to_have_value("7.7")
    user.enter(t_freq_carr="7.8028", t_freq_assgn="7.8014")
    assert re.findall(rb"t_freq_carr=([\d.]+)", downloaded(user)) == [b"7.5", b"7.6", b"7.8028"]


def test_typing_stays_while_the_server_is_away(user, on_sqlite):
    open_first(user, on_sqlite, CIRCLE)
    user.page.route("**/notices/1/", lambda route: route.abort())
    user.enter(t_radius="77")
    user.page.keyboard.press("F8")
    user.sees("the server cannot be reached")
    expect(user.field("t_radius")).to_be_focused()
    user.page.unroute("**/notices/1/")
    press_another(user, 1)
    expect(user.field("t_radius")).to_have_value("77")


def test_a_notice_starts_from_a_common_kind_or_a_saved_one(user):
    user.start_notice()
    user.page.get_by_text("Start from a common kind").click()
    examine(user)
    user.press("Coast station", exact=False)
    user.sees("“Coast station” has filled in the marked fields")
    expect(user.field("t_emi_cls")).to_have_value("G3E")
    expect(user.field("t_freq_assgn")).to_be_focused()
    user.waits_until_saved()
    examine(user)
    user.enter(t_op_hh_fr="6:00", t_freq_assgn="156.8", t_addr_code="B")
    user.choose("Save as a starting point")
    user.enter(name="<b>Harbour")
    user.press("Save")
    user.choose("Add another notice")
    user.page.get_by_text("Start from a common kind").click()
    user.press("<b>Harbour", exact=False)
    for key, text in {"t_op_hh_fr": "0600", "t_freq_assgn": "", "t_addr_code": "B"}.items():
        expect(user.field(key)).to_have_value(text)
    user.page.goto("/notices/1/starting-point/")
    user.enter(name="<b>harbour")
    user.press("Save")
    user.sees("Choose another name")
    examine(user)
    user.press("Remove")
    expect(user.page.locator(".saved-points")).to_have_count(0)


def start_after_sending(user, env):
    open_first(user, env, channel(1), channel(2, t_radius="7"))
    downloaded(user)
    user.page.goto("/files/1/sent/")
    user.page.locator("main .btn-primary").click()
    user.start_notice()


def test_a_target_is_picked_by_keyboard(user, on_sqlite):
    start_after_sending(user, on_sqlite)
    expect(user.page.locator("#targets")).to_be_hidden()
    user.enter(t_action="MODIFY", t_trg_adm_ref_id="vhf")
    expect(user.page.locator("#target-offers button")).to_have_count(2)
    examine(user)
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        user.page.keyboard.press(key)
    user.sees("Nothing differs from the register yet")
    expect(user.field("t_trg_adm_ref_id")).to_have_value("VHF-002")
    expect(user.field("t_radius")).to_have_value("7")


def test_all_of_it_works_without_javascript(open_browser, port, on_sqlite):
    user = open_browser(port, java_script_enabled=False)
    start_after_sending(user, on_sqlite)
    user.page.get_by_text("Start from a common kind").click()
    user.press("HF fixed station", exact=False)
    user.enter(t_adm_ref_id="HF-9", t_freq_assgn="7.5014", t_freq_carr="7.5")
    user.press("Add another like this")
    expect(user.field("t_adm_ref_id")).to_have_value("HF-10")
    user.enter(t_freq_assgn="7.6014")
    user.press("Save and update the form")
    expect(user.field("t_freq_carr")).to_have_value("7.6")
    user.page.goto("/submissions/2/notices/new/")
    user.enter(t_action="WITHDRAW")
    user.press("Find in the register")
    user.press("VHF-001", exact=False)
    user.sees("Our checks found nothing")
    expect(user.field("t_trg_freq_assgn")).to_have_value("166.0015")
