import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.processes import serving

from .user import User

expect.set_options(timeout=20_000)


@pytest.fixture(scope="package")
def browser():
    found = next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=found, args=["--disable-background-networking"]
        )


@pytest.fixture
def open_browser(browser):
    """Each call is a browser of its own. A script error or a refused resource fails the test."""
    users = []

    def open_one(port, **options):
        users.append(User(browser.new_context(base_url=f"http://127.0.0.1:{port}", **options)))
        return users[-1]

    yield open_one
    for user in users:
        user.page.context.close()
        assert user.faults == []


@pytest.fixture
def port(on_sqlite):
    with serving(on_sqlite) as (_process, port):
        yield port


@pytest.fixture
def user(open_browser, port):
    return open_browser(port)
