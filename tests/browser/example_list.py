"""The worked example of docs/guide/lists.md, step by step. Its picture is taken here too."""

from contextlib import contextmanager
from pathlib import Path

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
DEVICES, SITES = EXAMPLES / "devices.csv", EXAMPLES / "sites.csv"


@contextmanager
def redrawing(user):
    """Waits until what the block did has been answered by a fresh preview."""
    user.page.wait_for_load_state()
    earlier = user.page.query_selector("#preview")
    yield
    user.page.wait_for_function("earlier => !earlier.isConnected", arg=earlier)
    user.page.locator(".htmx-settling").wait_for(state="detached")


def unfold(user, title):
    user.page.locator("summary", has_text=title).click()


def pick(user, label, value):
    with redrawing(user):
        user.page.get_by_label(label, exact=True).select_option(value)


def type_in(user, label, text):
    with redrawing(user):
        user.page.get_by_label(label, exact=True).fill(text)
        user.page.keyboard.press("Tab")


def give_file(user, label, path):
    with redrawing(user):
        user.page.get_by_label(label).set_input_files(path)


def open_list(user, address):
    user.page.goto(address)
    user.upload(DEVICES.read_bytes(), DEVICES.name)


def make_the_choices(user):
    user.press("Another table has it")
    give_file(user, "File of the second table", SITES)
    unfold(user, "Filter the rows")
    pick(user, "Add a filter on", "Status")
    with redrawing(user):
        user.page.get_by_label("Current").check()
    pick(user, "Repeater", "FB")
    pick(user, "Link", "FX")
    pick(user, "Nature of service", "CV")
    pick(user, "Type of power", "Y")
    type_in(user, "Start time (UTC)", "00:00")
    type_in(user, "Stop time (UTC)", "24:00")
    type_in(user, "Address code", "A")
    type_in(user, "Radius (km)", "30")
    type_in(user, "Notifying administration", "AUS")
