"""Nothing turns red too early, shuts by itself, or breaks inside a word."""

import re

from playwright.sync_api import expect

from tests.processes import run
from tests.samples import changed, channel, notice_file

from . import example_register
from .user import TYPED_STATION

BROKEN_WORDS = """() => {
  const broken = [];
  const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    for (const word of texts.currentNode.data.matchAll(/[\\p{L}\\d]{2,20}/gu)) {
      const range = new Range();
      range.setStart(texts.currentNode, word.index);
      range.setEnd(texts.currentNode, word.index + word[0].length);
      const lines = new Set([...range.getClientRects()].map((box) => box.top));
      const isCode = texts.currentNode.parentElement.closest("pre, code");
      if (lines.size > 1 && !isCode) broken.push(word[0]);
    }
  }
  return broken;
}"""


def open_stored_notice(user, on_sqlite):
    run(on_sqlite, "import", "-", input=notice_file(channel(1)), check=True)
    user.page.goto("/notices/1/")


def test_a_revealed_field_is_calm_until_it_has_been_left_empty(user, on_sqlite):
    open_stored_notice(user, on_sqlite)
    for change, revealed in [
        ({"t_geo_type": "ZONE"}, "t_zone_id"),
        ({"t_emi_cls": "J3E"}, "t_freq_carr"),
        ({"t_action": "MODIFY"}, "t_trg_adm_ref_id"),
        ({"target_by": "elements"}, "t_trg_freq_assgn"),
    ]:
        user.enter(**change)
        expect(user.field(revealed)).to_be_visible()
        expect(user.page.locator("[aria-invalid], .finding.error")).to_have_count(0)
    expect(user.page.locator(".waiting")).to_contain_text("Zone")
    user.field("t_zone_id").focus()
    user.page.keyboard.press("Tab")
    expect(user.field("t_zone_id")).to_have_attribute("aria-invalid", "true")
    user.enter(t_addr_code="")
    expect(user.field("t_addr_code")).to_have_attribute("aria-invalid", "true")


def test_half_a_value_is_not_faulted_while_it_is_being_typed(user):
    user.page.clock.install()
    user.start_notice()
    user.page.clock.pause_at(user.page.evaluate("Date.now()") / 1000 + 60)
    user.field("t_emi_cls").press("F")
    user.page.clock.run_for(500)
    error = user.notes("t_emi_cls").locator(".finding")
    expect(error).to_have_count(1)
    expect(error).to_be_hidden()
    user.page.clock.run_for(1500)
    expect(error).to_be_visible()


def test_a_newcomers_words_lead_to_the_right_values(user):
    user.start_notice()
    user.enter(t_emi_cls="fm", t_pwr_dbw="250")
    user.press("16K0F3E: FM voice, 25 kHz channel")
    user.press("250 W")
    for line in ("t_emi_cls=F3E", "t_bdwidth_cde=16K0", "t_pwr_dbw=23.979"):
        user.sees(line)


def test_without_scripts_a_revealed_field_is_calm_until_the_next_save(
    open_browser, port, on_sqlite
):
    user = open_browser(port, java_script_enabled=False)
    open_stored_notice(user, on_sqlite)
    user.enter(t_geo_type="ZONE", t_addr_code="")
    user.press("Save and update the form")
    expect(user.field("t_zone_id")).to_be_visible()
    expect(user.page.locator("[aria-invalid]")).to_have_id("id_t_addr_code")
    user.press("Save and update the form")
    expect(user.field("t_zone_id")).to_have_attribute("aria-invalid", "true")


def test_what_is_open_stays_open_when_a_save_answers(user):
    user.start_notice()
    user.enter(**TYPED_STATION)
    user.sees("Make a series")
    user.page.locator("#spectrum summary").click()
    held = []
    user.page.route(re.compile("/notices/"), lambda route: held.append(route), times=1)
    with user.page.expect_request(re.compile("/notices/")):
        user.enter(t_freq_assgn="450", t_radius="wide")
    user.page.locator("#tools .menu summary").click()
    held[0].continue_()
    expect(user.page.get_by_role("link", name="Make a series")).to_have_count(0)
    expect(user.page.get_by_role("link", name="History")).to_be_visible()
    expect(user.page.get_by_role("link", name="Look up this frequency")).to_be_visible()
    user.field("t_radius").focus()
    expect(user.page.get_by_role("link", name="History")).to_be_hidden()


def test_a_menu_stays_open_when_its_list_is_drawn_again(user):
    example_register.load(user, 1, example_register.STATIONS, days_ago=1)
    user.page.goto("/register/?standing=any")
    user.page.locator("#results .menu summary").click()
    user.page.evaluate(
        "htmx.ajax('GET', '?standing=any&q=001', {target: '#results', swap: 'outerHTML'})"
    )
    expect(user.page.locator("#results tbody tr")).to_have_count(1)
    expect(user.page.locator("#results .menu > div")).to_be_visible()


def test_no_word_is_broken_on_a_telephone(user, on_sqlite):
    example_register.fill(user)
    faulty = notice_file(changed(t_radius="wide"), channel(9, t_nat_srv="IM"))
    run(on_sqlite, "import", "-", "--name", "Telecommunications renewals", input=faulty, check=True)
    user.page.set_viewport_size({"width": 360, "height": 800})
    broken = {}
    for address in (
        *("/", "/changes/", "/notices/", "/rules/", "/register/", "/register/2/"),
        *("/notices/1/", "/notices/8/", "/notices/8/history/", "/look-up/?frequency=156.8"),
        *(f"/submissions/3/{page}" for page in ("", "review/", "sheet/", "export/", "edit/")),
        "/submissions/1/",
    ):
        assert user.page.goto(address).ok, address
        if words := user.page.evaluate(BROKEN_WORDS):
            broken[address] = words
    assert broken == {}
