"""Takes the pictures in docs/pictures from the running product.

    .venv/bin/python scripts/take_pictures.py [NAME ...]

For another picture, write a function that leads a fresh installation to the screen, and list it
in PICTURES. The steps are those of the browser tests, so a picture shows what is tested.
"""

import importlib
import io
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from PIL import Image
from playwright.sync_api import Browser, expect, sync_playwright

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "docs" / "pictures"
WIDTH = 1366

# The tests have no type annotations, so they are imported out of mypy's sight.
sys.path.insert(0, str(ROOT))
processes = importlib.import_module("tests.processes")
users = importlib.import_module("tests.browser.user")
example_first_notice = importlib.import_module("tests.browser.example_first_notice")
example_list = importlib.import_module("tests.browser.example_list")
example_register = importlib.import_module("tests.browser.example_register")
example_years = importlib.import_module("tests.browser.example_years")


def editor(user: Any) -> None:
    example_first_notice.fill_in(user)


def download(user: Any) -> None:
    example_first_notice.fill_in(user)
    example_first_notice.open_the_download(user)
    user.download()
    user.sees("SHA-256")


def series(user: Any) -> None:
    example_first_notice.fill_in(user)
    example_first_notice.preview_a_series(user)


def table(user: Any) -> None:
    series(user)
    example_first_notice.fill_down_the_power(user)


def starting_points(user: Any) -> None:
    user.start_notice()
    example_list.unfold(user, "Start from a common kind of station")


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


def merged(user: Any) -> None:
    example_years.merge_the_first_year(user)
    user.page.locator("#map[data-shown]").wait_for()


def stations(user: Any) -> None:
    example_years.merge_the_first_year(user)
    example_years.choose_a_notice(user)
    user.page.locator("#map[data-shown]").wait_for()


def compared(user: Any) -> None:
    example_years.merge_the_first_year(user)
    example_years.send_and_record(user)
    example_years.compare_the_second_year(user)
    user.page.locator("#compared-changed").evaluate("group => group.open = true")


def look_up(user: Any) -> None:
    user.page.goto("/look-up/?frequency=98.4&bandwidth=16+kHz&station_class=FB&place=Nairobi")


class Picture(NamedTuple):
    lead_to_it: Callable[[Any], None]
    part: str = ""
    """A selector, where the picture is of less than the whole page."""
    height: int | None = None
    """In pixels, where only the top is wanted."""


PICTURES = {
    "editor": Picture(editor, height=900),
    "download": Picture(download),
    "series": Picture(series, "form.two-columns"),
    "starting-points": Picture(starting_points, height=366),
    "table": Picture(table, ".panel:has(.item-table)"),
    "preview": Picture(preview, height=1300),
    "register": Picture(register),
    "merged": Picture(merged, ".merged"),
    "stations": Picture(stations, "#stations"),
    "compared": Picture(compared, ".comparison"),
    "look-up": Picture(look_up, ".look-up"),
}


def save(shot: bytes, height: int | None, path: Path) -> None:
    """The pictures ship in the package, so each is cut down to a palette."""
    image = Image.open(io.BytesIO(shot)).convert("RGB")
    if height:
        image = image.crop((0, 0, image.width, min(height, image.height)))
    # Coverage keeps the colours of small marks; k-means keeps the backgrounds from being tinted.
    image.quantize(method=Image.Quantize.MAXCOVERAGE, kmeans=5000).save(path, optimize=True)


def take(browser: Browser, name: str) -> None:
    with (
        tempfile.TemporaryDirectory() as data,
        processes.serving(processes.environment(data)) as (_process, port),
        browser.new_context(
            base_url=f"http://127.0.0.1:{port}", viewport={"width": WIDTH, "height": 900}
        ) as context,
    ):
        user = users.User(context)
        picture, path = PICTURES[name], FOLDER / f"{name}.png"
        picture.lead_to_it(user)
        user.page.evaluate("document.activeElement.blur(); scrollTo(0, 0)")
        user.page.wait_for_function(
            "() => [...document.images].every((image) => image.complete)"  # the map's tiles
        )
        if picture.part:
            # In a window this tall, no bar that sticks to its edge lies over the part.
            user.page.set_viewport_size({"width": WIDTH, "height": 4000})
            shot = user.page.locator(picture.part).screenshot(animations="disabled")
        else:
            shot = user.page.screenshot(full_page=True, animations="disabled")
    save(shot, picture.height, path)
    print(path)


def main(names: list[str]) -> None:
    if unknown := set(names) - PICTURES.keys():
        sys.exit(f"There is no picture {min(unknown)}. Choose from: {', '.join(PICTURES)}")
    FOLDER.mkdir(exist_ok=True)
    expect.set_options(timeout=30_000)  # a fresh server is slow to load its towns and outlines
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
