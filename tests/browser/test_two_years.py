"""A licence register becomes typical stations, and next year's just the changes."""

from playwright.sync_api import expect

from notices import intake
from notices.t14.identity import as_target
from tests.licence_register import as_list, stations

from .example_list import redrawing, type_in
from .test_every_page import examine

EACH = 200
FIRST_YEAR = stations(EACH)


def second_year():
    """A town closes on one channel, one station gets more power, and a new channel opens."""
    rows = FIRST_YEAR[:-EACH]
    rows[0] = rows[0] | {"Radiated power (dBW)": "20"}
    del rows[EACH + 1]  # its circle still has other stations
    inside_a_circle = rows[2 * EACH] | {"Reference": "L-9000"}
    new_channel = [
        row | {"Reference": f"N-{number}", "Frequency (MHz)": "463.55"}
        for number, row in enumerate(rows[1:4])
    ]
    return [*rows, inside_a_circle, *new_channel]


def bring(user, rows):
    user.page.goto("/import/")
    user.upload(as_list(rows))


def tick(user, label):
    with redrawing(user):
        user.once_loaded(user.page.get_by_label(label)).check()


def download_and_send(user):
    user.press("Check and download")
    notices = intake.load(user.download()).notices
    user.press("Mark as sent")
    user.page.get_by_role("button", name="Mark as sent").click()
    user.sees("With the Bureau")
    return notices


def test_two_years(user):
    page = user.page
    bring(user, FIRST_YEAR)
    type_in(user, "Notifying administration", "AUS")
    expect(page.locator("#compare")).to_have_count(0)
    with redrawing(user):
        user.press("Merge like rows")
    type_in(user, "Number the notices, starting with", "LM-")
    user.press("Import 15 notices")
    first = {values["t_adm_ref_id"]: values for values in download_and_send(user)}
    page.get_by_label("Select all 15").check()
    user.press("Note the Bureau's answer")
    user.enter(outcome="recorded")
    user.press("Note the Bureau's answer")
    user.sees("Noted for 15 notices")

    bring(user, FIRST_YEAR)
    tick(user, "Compare with the register")
    user.sees("The register already has all of this list")
    expect(page.locator("#store")).to_have_count(0)

    bring(user, second_year())
    tick(user, "Compare with the register")
    expect(page.locator(".tally li")).to_have_text(
        ["13 unchanged", "1 new", "1 changed", "1 missing"]
    )
    user.sees("Import 2 notices")
    for group in ("new", "changed", "missing"):
        page.locator(f"#compared-{group} summary").click()
    expect(page.locator("#compared-changed")).to_contain_text("17 → 20")
    expect(page.locator("#compared-new")).to_contain_text("LM-016")
    tick(user, "The list is whole")
    examine(user)
    user.press("Import 3 notices")
    added, modified, suppressed = download_and_send(user)

    assert (added["t_action"], added["t_freq_assgn"]) == ("ADD", "463.55")
    assert added["t_adm_ref_id"] == "LM-016"
    raised = first[modified["t_trg_adm_ref_id"]]
    assert raised["t_freq_assgn"] == "163.4125"
    assert modified == raised | as_target(raised) | {"t_action": "MODIFY", "t_pwr_dbw": "20"}
    closed = first[suppressed["t_trg_adm_ref_id"]]
    assert suppressed["t_action"] == "SUPPRESS"
    assert as_target(closed).items() <= suppressed.items()
    assert (closed["t_freq_assgn"], closed["t_lat"][:3]) == ("463.525", "-34")

    bring(user, second_year())
    tick(user, "Compare with the register")
    user.sees("The register already has all of this list")
