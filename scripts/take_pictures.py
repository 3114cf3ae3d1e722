"""Takes the pictures in docs/pictures from the running product.

    .venv/bin/python scripts/take_pictures.py [NAME ...]

For another picture, write a function that leads a fresh installation to the screen, and list it
in PICTURES. The steps are those of the browser tests, so a picture shows what is tested.
"""

import importlib
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "docs" / "pictures"
WIDTH = 1440

# The tests have no type annotations, so they are imported out of mypy's sight.
sys.path.insert(0, str(ROOT))
processes = importlib.import_module("tests.processes")
users = importlib.import_module("tests.browser.user")
example_list = importlib.import_module("tests.browser.example_list")
example_register = importlib.import_module("tests.browser.example_register")


def preview(user: Any) -> None:
    example_list.open_list(user, "/import/")
    example_list.make_the_choices(user)
    example_list.unfold(user, "Second table")  # a second click folds it again
    user.page.locator("#map[data-shown]").wait_for()


def register(user: Any) -> None:
    example_register.fill(user)
    user.page.goto("/")  # where the messages of the steps so far are shown
    user.page.goto("/register/?standing=any")
    user.page.locator("#map[data-shown]").wait_for()


PICTURES: dict[str, Callable[[Any], None]] = {"preview": preview, "register": register}


def take(browser: Browser, name: str) -> None:
    with (
        tempfile.TemporaryDirectory() as data,
        processes.serving(processes.environment(data)) as (_process, port),
        browser.new_context(
            base_url=f"http://127.0.0.1:{port}", viewport={"width": WIDTH, "height": 900}
        ) as context,
    ):
        user = users.User(context)
        PICTURES[name](user)
        user.page.evaluate("document.activeElement.blur(); scrollTo(0, 0)")
        user.page.wait_for_function(
            "() => [...document.images].every((image) => image.complete)"  # the map's tiles
        )
        user.page.screenshot(path=FOLDER / f"{name}.png", full_page=True, animations="disabled")
    print(FOLDER / f"{name}.png")


def main(names: list[str]) -> None:
    if unknown := set(names) - PICTURES.keys():
        sys.exit(f"There is no picture {min(unknown)}. Choose from: {', '.join(PICTURES)}")
    FOLDER.mkdir(exist_ok=True)
    installed = map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=next(filter(None, installed), None),
            args=["--disable-background-networking"],
        )
        for name in names or PICTURES:
            take(browser, name)


if __name__ == "__main__":
    main(sys.argv[1:])
