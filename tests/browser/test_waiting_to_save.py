"""A save that waits for its turn says so, and outlasts the server's own wait."""

import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

from playwright.sync_api import expect

from notices.data_folder import DATABASE_FILE
from tests.processes import run
from tests.samples import channel, notice_file

from .test_table import Sheet

SERVERS_WAIT_MILLISECONDS = 600_000
NOTE_THE_TIMEOUT = """
addEventListener("htmx:beforeSend", ({ detail }) => (window.patience = detail.xhr.timeout));
const timeout = AbortSignal.timeout.bind(AbortSignal);
AbortSignal.timeout = (milliseconds) => timeout((window.patience = milliseconds));
"""


@contextmanager
def another_writer(env):
    with closing(sqlite3.connect(Path(env["T14_DATA_DIR"]) / DATABASE_FILE)) as database:
        database.execute("BEGIN IMMEDIATE")
        yield


def test_in_the_editor(user, on_sqlite):
    user.page.add_init_script(NOTE_THE_TIMEOUT)
    user.start_notice()
    with another_writer(on_sqlite):
        user.enter(t_adm_ref_id="PATIENT")
        expect(user.page.locator("#save-status")).to_contain_text("Still saving", timeout=60_000)
        assert user.page.evaluate("patience") > SERVERS_WAIT_MILLISECONDS
    user.waits_until_saved()
    user.sees("t_adm_ref_id=PATIENT")


def test_in_the_table(user, on_sqlite):
    user.page.add_init_script(NOTE_THE_TIMEOUT)
    run(on_sqlite, "import", "-", input=notice_file(channel(0)), check=True)
    sheet = Sheet(user)
    with another_writer(on_sqlite):
        sheet.type(0, "t_freq_assgn", "167")
        expect(user.page.locator("#table-status")).to_contain_text("Still saving", timeout=60_000)
        assert user.page.evaluate("patience") > SERVERS_WAIT_MILLISECONDS
    sheet.says("saved")
    expect(sheet.column("t_freq_assgn")).to_contain_text("167")
