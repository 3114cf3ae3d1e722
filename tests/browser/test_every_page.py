"""axe finds nothing, and nothing overflows, on a wide screen or at 360 px."""

from axe_playwright_python.sync_playwright import Axe

from tests.processes import run
from tests.samples import SUPPRESS, changed, channel, notice_file
from tests.sheets.books import as_csv, rows

FAULTY = notice_file(
    *map(channel, range(60)), changed(t_nat_srv="IM", t_adm_ref_id="W" * 20), SUPPRESS
).replace(b"t_radius=50", b"t_radius=50.0001", 2)


def examine(user):
    user.page.wait_for_load_state()
    for width in (360, 1366):
        user.page.set_viewport_size({"width": width, "height": 800})
        results = Axe().run(user.page)
        assert results.violations_count == 0, f"{user.page.url}\n{results.generate_report()}"
        assert user.page.evaluate("document.documentElement.scrollWidth") <= width, user.page.url


def visit(user, *addresses):
    for address in addresses:
        user.page.goto(address)
        examine(user)


def test_drafting(user, on_sqlite):
    visit(user, "/", "/register/", "/changes/", "/submissions/new/", "/rules/", "/nowhere/")
    run(on_sqlite, "import", "-", "--name", "W" * 200, input=FAULTY, check=True)
    visit(
        user,
        "/",
        "/notices/?frequency=x",
        "/notices/",
        "/changes/",
        "/notices/61/",
        "/notices/62/",
        "/notices/1/history/",
    )
    visit(
        user,
        *(
            f"/submissions/1/{page}"
            for page in ("notices/new/", "edit/", "review/", "sheet/", "export/", "")
        ),
    )
    user.page.get_by_label("Select all 62").check()
    examine(user)
    user.press("Set an item")
    user.enter(item="t_radius", value="wide")
    user.press("Set an item")
    examine(user)
    user.page.goto("/notices/5/series/")
    user.enter(step="1 MHz", count="3")
    user.sees("Add 2 notices")
    examine(user)


def test_files_and_the_register(user):
    for address in ("/import/", "/check/"):
        for content in (
            b"%PDF",
            FAULTY[:3000],
            as_csv(rows({"Date in use": ["05/03/2024"] * 2})),
            as_csv(rows()),
        ):
            user.page.goto(address)
            user.upload(content)
            examine(user)
    user.page.goto("/")
    user.press("Open an example")
    user.press("Check and download")
    user.download()
    user.sees("SHA-256")
    examine(user)
    visit(user, "/submissions/1/files/", "/files/1/sent/")
    user.press("Mark as sent")
    examine(user)
    visit(user, "/notices/1/", "/register/?standing=any", "/register/1/")
    user.press("Modify")
    user.enter(t_radius="9")
    user.sees("In the register")
    examine(user)


def test_accounts(user, on_sqlite):
    run(on_sqlite, "adduser", "chief", input=b"correct horse 14\n", check=True)
    visit(user, "/")
    for password in ("wrong", "correct horse 14"):
        user.enter(username="chief", password=password)
        user.press("Log in")
        examine(user)
    visit(user, "/accounts/", "/accounts/new/", "/accounts/1/", "/password/")
