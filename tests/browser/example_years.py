"""The guide's worked example of two years, step by step. Its pictures are taken here too."""

from .example_list import EXAMPLES, redrawing, type_in
from .example_register import post


def open_year(user, year):
    path = EXAMPLES / f"stations-year-{year}.csv"
    user.page.goto("/import/")
    user.upload(path.read_bytes(), path.name)


def merge_the_first_year(user):
    open_year(user, 1)
    type_in(user, "Notifying administration", "AUS")
    with redrawing(user):
        user.press("Merge like rows")
    type_in(user, "Number the notices, starting with", "PMR-")


def choose_a_notice(user):
    with redrawing(user):
        user.press("10 stations", exact=False)


def send_and_record(user):
    with user.page.expect_navigation():
        user.press("Import 5 notices")
    user.press("Check and download")
    user.download()
    user.press("Mark as sent")
    user.page.get_by_role("button", name="Mark as sent").click()
    user.sees("Marked as sent")
    for number in range(1, 6):
        post(user, f"/notices/{number}/outcome/", outcome="recorded")


def compare_the_second_year(user):
    open_year(user, 2)
    for label in ("Compare with the register", "The list is whole"):
        with redrawing(user):
            user.page.get_by_role("checkbox", name=label).check()
