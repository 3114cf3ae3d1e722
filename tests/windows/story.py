"""From the download to uninstalling, under Wine. Each step goes on from the one before.

Its name keeps it out of a plain pytest run; scripts/test-windows runs it.
"""

import json
import socket
import zipfile
from contextlib import suppress

from playwright.sync_api import expect

from tests.browser.example_list import type_in
from tests.sheets.books import EXPECTED, as_xlsx, rows

from .wine import wait_until

PROGRAM = r"C:\Mes programmes\Télécom T14"
T14 = rf"{PROGRAM}\bin\t14.exe"
DATA = r"C:\users\root\AppData\Local\t14-composer"
SHORTCUT = r"C:\users\root\AppData\Roaming\Microsoft\Windows\Start Menu\Programs\T14 Composer.lnk"
REGISTERED = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\T14Composer"
# Longer than a string of the installer's language.
OWN_PATH = ";".join(rf"C:\tools\number {number}" for number in range(80))
SLOWLY = 120_000


def install(computer, folder=PROGRAM, status=0):
    # The installer takes the rest of the line as the folder, and Wine would quote one with spaces.
    computer.run(r"C:\Downloads\setup.exe", "/S", *f"/D={folder}".split(" "), status=status)


def double_click(computer, target):
    """Returns the address that the computer's browser is asked to open."""
    opened = computer.path(r"C:\opened.txt")
    opened.unlink(missing_ok=True)
    computer.path(r"C:\browser.bat").write_bytes(
        b"@echo %1 >C:\\opening.txt\r\n@move C:\\opening.txt C:\\opened.txt\r\n"
    )
    computer.run("start", target, BROWSER=r"C:\browser.bat")
    wait_until(opened.exists, "the browser is opened")
    return opened.read_text().strip()


def running(computer, data=DATA):
    return json.loads((computer.path(data) / "running.json").read_bytes())


def visit(computer, open_browser, data=DATA):
    user = open_browser(running(computer, data)["port"])
    user.page.context.set_default_timeout(SLOWLY)
    user.page.goto("/")
    return user


def press_quit(computer, user):
    user.page.get_by_role("button", name="Quit").click()
    user.sees("T14 Composer has stopped")
    wait_until(lambda: "pythonw.exe" not in computer.run("tasklist"), "the program ends")


def open_the_submission(user):
    user.page.goto("/")
    user.press("Stations", exact=False)


def download(user):
    open_the_submission(user)
    user.press("Check and download")
    return user.download()


def set_class_of_station(user, text):
    open_the_submission(user)
    user.page.goto("/notices/2/")
    user.enter(t_stn_cls=text)
    user.press("Done")
    expect(user.page.locator("#editor")).to_have_count(0, timeout=SLOWLY)


def users_path(computer):
    said = computer.run("reg", "query", r"HKCU\Environment", "/v", "Path")
    return said.partition("REG_EXPAND_SZ")[2].strip()


def test_another_programs_folder_is_refused(computer):
    theirs = computer.path(r"C:\Other\Lib\theirs.py")
    theirs.parent.mkdir(parents=True)
    theirs.touch()
    install(computer, r"C:\Other", status=2)
    assert list(computer.path(r"C:\Other").rglob("*.*")) == [theirs]


def test_it_installs_silently(computer):
    install(computer)
    assert computer.path(SHORTCUT).exists()
    assert "T14 Composer" in computer.run("reg", "query", REGISTERED, "/v", "DisplayName")
    licences = (computer.path(PROGRAM) / "Licences.txt").read_text("utf-8")
    for holder in ("Python Software Foundation", "Django", "NumPy", "GEOS", "CloudMade"):
        assert holder in licences


def test_t14_works_in_a_terminal(computer):
    computer.path(r"C:\list [2].txt").write_bytes(EXPECTED)
    computer.path(r"C:\list 2.txt").write_bytes(EXPECTED.replace(b"=FX", b"=??"))
    assert "list [2].txt" in computer.run(T14, "check", r"C:\list [2].txt")
    computer.run("cmd", "/c", "t14", "check", r"C:\list 2.txt", status=1)


def test_the_shortcut_opens_the_browser_though_the_usual_port_is_taken(computer):
    with socket.socket() as other_program:
        other_program.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        with suppress(OSError):  # then it is taken already
            other_program.bind(("127.0.0.1", 8014))
            other_program.listen()
        assert double_click(computer, SHORTCUT) == running(computer)["url"]
    assert running(computer)["port"] != 8014


def test_a_second_double_click_opens_the_same_instance(computer):
    first = running(computer)
    assert double_click(computer, SHORTCUT) == first["url"]
    assert running(computer) == first


def test_a_workbook_is_imported_edited_and_downloaded(computer, open_browser):
    user = visit(computer, open_browser)
    user.page.goto("/import/")
    user.upload(as_xlsx(rows({"Class of station": ["FB", "ML"]})), "Stations.xlsx")
    type_in(user, "Notifying administration", "AUS")
    user.press("Import 2 notices")
    user.sees("Check and download")
    set_class_of_station(user, "FX")
    assert download(user) == EXPECTED  # as the tests on Linux expect


def test_it_speaks_french(computer, open_browser):
    user = visit(computer, open_browser)
    user.page.locator("#language summary").click()
    user.page.get_by_role("link", name="Français").click()
    expect(user.page.locator(".help-link")).to_have_text("Aide", timeout=SLOWLY)
    user.page.goto("/help/")
    expect(user.page.locator("article")).to_have_attribute("lang", "fr")
    user.page.goto("/login/")
    user.sees("Mot de passe")  # from Django's own catalogue
    assert "fichier" in computer.run(T14, "check", "--help", T14_LANGUAGE="fr")


def test_a_backup_brings_back_what_was_changed(computer, open_browser):
    user = visit(computer, open_browser)
    user.page.get_by_role("link", name="Backups").click()
    user.press("Make a backup")
    user.sees("Everything is saved in")
    backup = user.download("Download")
    set_class_of_station(user, "FB")
    assert download(user) == EXPECTED.replace(b"=FX", b"=FB")

    user.page.get_by_role("link", name="Backups").click()
    user.press("Restore from a file")
    user.page.get_by_label("Backup file").set_input_files(
        {"name": "backup.zip", "mimeType": "application/zip", "buffer": backup}
    )
    user.page.get_by_label("Replace everything that is here now").check()
    user.press("Restore")
    user.sees("Everything is restored.")
    assert download(user) == EXPECTED


def test_it_is_not_replaced_while_it_runs_and_quits_from_the_page(computer, open_browser):
    install(computer, status=2)
    press_quit(computer, visit(computer, open_browser))


def test_installing_again_keeps_the_data_and_no_old_code(computer, open_browser):
    outdated = computer.path(rf"{PROGRAM}\Lib\site-packages\outdated.py")
    outdated.touch()
    own_path = ["/v", "Path", "/t", "REG_EXPAND_SZ", "/d", OWN_PATH, "/f"]
    computer.run("reg", "add", r"HKCU\Environment", *own_path)
    install(computer)
    assert not outdated.exists()
    assert users_path(computer).startswith(OWN_PATH + ";C:\\Mes programmes\\")
    double_click(computer, SHORTCUT)
    user = visit(computer, open_browser)
    assert download(user) == EXPECTED
    press_quit(computer, user)


def test_uninstalling_keeps_the_data_and_the_users_own_files(computer):
    program, database = computer.path(PROGRAM), computer.path(DATA) / "t14.sqlite3"
    stored = database.read_bytes()
    (program / "mine.txt").touch()
    computer.run(rf"{PROGRAM}\Uninstall T14 Composer.exe", "/S")
    # It goes on from a copy of itself.
    wait_until(lambda: list(program.iterdir()) == [program / "mine.txt"], "the program is removed")
    assert not computer.path(SHORTCUT).exists()
    computer.run("reg", "query", REGISTERED, status=1)
    assert users_path(computer) == OWN_PATH
    assert database.read_bytes() == stored


def test_the_portable_zip_keeps_its_data_beside_itself(computer, open_browser):
    with zipfile.ZipFile(computer.path(r"C:\Downloads\portable.zip")) as archive:
        archive.extractall(computer.path(r"C:\Clé USB"))
    double_click(computer, r"C:\Clé USB\T14 Composer\T14 Composer.exe")
    data = r"C:\Clé USB\T14 Composer\data"
    user = visit(computer, open_browser, data)
    user.sees("New submission")
    expect(user.page.get_by_role("main")).not_to_contain_text("Stations")
    assert (computer.path(data) / "t14.sqlite3").exists()
    press_quit(computer, user)
