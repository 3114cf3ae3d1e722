"""Switching the language loses nothing that was typed or uploaded."""

from playwright.sync_api import expect

from tests.sheets.books import as_csv, rows

from .test_every_page import examine


def choose(page, name="Français"):
    page.wait_for_load_state()
    page.locator("#language summary").click()
    page.get_by_role("link", name=name).click()


def speaks(page, code):
    expect(page.locator("html")).to_have_attribute("lang", code)
    page.wait_for_load_state()


def test_the_editor_and_the_table_save_first(user):
    page = user.page
    user.start_notice()
    held = []
    page.route("**/notices/new/", lambda route: held.append(route), times=1)
    with page.expect_request("**/notices/new/"):
        user.enter(t_adm_ref_id="VHF-7", town="Alice")
    choose(page)
    held[0].continue_()
    speaks(page, "fr")
    assert page.url.endswith("/notices/1/")
    expect(user.field("t_adm_ref_id")).to_have_value("VHF-7")
    expect(user.field("town")).to_have_value("Alice")

    page.goto("/submissions/1/")
    cell = user.once_loaded(page.locator("[data-key=t_freq_assgn]"))
    cell.click()
    page.keyboard.type("156.8")
    choose(page, "Español")
    speaks(page, "es")
    expect(cell).to_contain_text("156.8")


def test_an_editor_that_cannot_save_stays(user):
    user.start_notice()
    user.page.route("**/notices/new/", lambda route: route.abort())
    user.enter(t_adm_ref_id="VHF-7")
    choose(user.page)
    expect(user.page.locator("#language-note")).to_be_visible()
    expect(user.field("t_adm_ref_id")).to_have_value("VHF-7")


def test_a_half_filled_form_is_carried_over_by_keyboard(user):
    page = user.page
    page.goto("/submissions/new/?from=here")
    user.enter(t_adm="SEN", name="Côte <nord>")
    page.locator("#language summary").press("Enter")
    examine(user)
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    speaks(page, "es")
    assert page.url.endswith("/submissions/new/?from=here")
    expect(user.field("name")).to_have_value("Côte <nord>")
    expect(user.field("t_adm")).to_have_value("SEN")


def test_a_chosen_file_stays_and_its_preview_is_drawn_again(user):
    page = user.page
    page.goto("/import/")
    file = {"name": "list.csv", "mimeType": "text/csv", "buffer": as_csv(rows())}
    page.set_input_files("#file", file)
    choose(page)
    expect(page.locator("#language-note")).to_be_visible()
    page.locator("main .btn-primary").click()
    speaks(page, "fr")
    page.locator("#preview [list=administrations], #preview [name=t_adm]").first.fill("AUS")
    choose(page, "English")
    speaks(page, "en")
    user.sees("No notice has been stored.")
    user.press("Import 2 notices")
    user.sees("Check and download")


def test_a_refused_form_is_not_posted_again(user):
    user.page.goto("/login/")
    user.enter(username="clerk", password="wrong")
    with user.page.expect_navigation():
        user.press("Log in")
    choose(user.page)
    expect(user.page.locator("#language-note")).to_be_visible()
    expect(user.field("username")).to_have_value("clerk")


def test_without_scripts_it_opens_a_new_tab(open_browser, port):
    user = open_browser(port, java_script_enabled=False)
    user.page.goto("/submissions/new/?from=here")
    user.enter(name="Spring")
    with user.page.context.expect_page() as opened:
        choose(user.page)
    speaks(opened.value, "fr")
    assert opened.value.url == user.page.url
    expect(user.field("name")).to_have_value("Spring")
