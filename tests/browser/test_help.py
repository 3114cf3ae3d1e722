from playwright.sync_api import expect

from notices.help.library import english_pages
from notices.help.screens import section_address
from tests.samples import notice_file

from .test_every_page import examine, visit


def test_help_opens_at_the_screens_section_and_leaves_the_form_alone(user):
    user.page.goto("/submissions/new/")
    user.enter(name="Half typed")
    with user.page.context.expect_page() as opened:
        user.page.get_by_role("link", name="Help", exact=True).click()
    expect(opened.value.locator(":target")).to_be_in_viewport()
    assert opened.value.url.endswith(section_address("new_submission"))
    expect(user.field("name")).to_have_value("Half typed")


def test_every_page_of_the_help_is_accessible(user):
    visit(user, "/help/", *(f"/help/{name}/" for name in english_pages()))


def take_the_circulating_spelling(user):
    user.page.goto("/")
    user.press("Open an example")
    user.press("Check and download")
    user.sees("WISFAT")
    user.page.get_by_text("Take the spelling from an accepted file").click()
    content = notice_file(spelling="circulating")
    user.page.set_input_files(
        "#accepted_file", {"name": "old.txt", "mimeType": "text/plain", "buffer": content}
    )


def test_the_spelling_is_taken_from_an_accepted_file(user):
    take_the_circulating_spelling(user)
    examine(user)
    user.press("Use its spelling")
    user.sees("the spelling in circulation is chosen")
    assert b"t_bdwdth_cde=" in user.download()


def test_the_spelling_is_taken_without_javascript(open_browser, port):
    take_the_circulating_spelling(user := open_browser(port, java_script_enabled=False))
    user.press("Use its spelling")
    assert b"t_bdwdth_cde=" in user.download()
