"""The system's own Firefox, driven by Mozilla's Marionette. Playwright needs a patched one."""

import os
import shutil

import pytest
from marionette_driver import By, Wait, errors
from marionette_driver.marionette import Marionette

from tests.processes import free_port, serving

PATIENCE_SECONDS = 120
PAGE_IS_CHANGING = (
    errors.NoSuchElementException,
    errors.StaleElementException,
    errors.JavascriptException,
)


class User:
    def __init__(self, firefox, port, downloads):
        self.firefox, self.port, self.downloads = firefox, port, downloads

    def until(self, condition, awaited):
        wait = Wait(self.firefox, PATIENCE_SECONDS, ignored_exceptions=PAGE_IS_CHANGING)
        return wait.until(lambda _firefox: condition(), message=f"Waited for {awaited}")

    def find(self, selector, by=By.CSS_SELECTOR):
        """A control is drawn before the scripts have run, and acts differently until then."""

        def once_loaded():
            element = self.firefox.find_element(by, selector)
            state = self.firefox.execute_script("return document.readyState")
            return element if state == "complete" else None

        return self.until(once_loaded, selector)

    def open(self, path):
        self.firefox.navigate(f"http://127.0.0.1:{self.port}{path}")

    def type(self, selector, text):
        self.find(selector).send_keys(text)

    def press(self, name):
        control = f"//main//*[self::a or self::button][normalize-space()='{name}']"
        self.find(control, By.XPATH).click()

    def sees(self, text, within="main"):
        self.until(lambda: text in self.find(within).text, text)

    def download(self):
        def finished():
            # An empty file holds the name while the content arrives in a .part beside it.
            files = [path for path in self.downloads.glob("*.txt") if path.stat().st_size]
            return files and not list(self.downloads.glob("*.part")) and files[0].read_bytes()

        self.press("Download the file")
        return self.until(finished, "the download")


@pytest.fixture
def user(on_sqlite, tmp_path):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if not program:
        assert not os.environ.get("CI"), "Firefox tests must not be skipped in CI"
        pytest.skip("Firefox is not installed")
    downloads = tmp_path / "downloads"
    downloads.mkdir()
    preferences = {
        "browser.download.folderList": 2,  # the folder named below
        "browser.download.dir": str(downloads),
        "browser.download.alwaysOpenPanel": False,
        "network.dns.disabled": True,  # Firefox would call home
    }
    with serving(on_sqlite) as (_process, port):
        firefox = Marionette(
            bin=os.path.realpath(program),
            port=free_port(),
            headless=True,
            prefs=preferences,
            gecko_log=str(tmp_path / "firefox.log"),
        )
        try:
            firefox.start_session()
            # Tall enough that no control lies under a bar that sticks to the window's edge.
            firefox.set_window_rect(width=1400, height=3000)
            yield User(firefox, port, downloads)
        finally:
            firefox.cleanup()
