import io
import os
import zipfile
from pathlib import Path

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile

from notices.models import Submission
from notices.store import backup
from notices.store.backup import automatic, folder
from tests.samples import CIRCLE
from tests.stored_samples import submission_of

from .test_access import PASSWORD, account

FIRST_ACCOUNT = {"username": "chief", "password1": PASSWORD, "password2": PASSWORD}
TABLE = "rule,symbol\nPLAN_OWN,AUS\n"


@pytest.fixture(autouse=True)
def data(settings, tmp_path, monkeypatch):
    settings.DATA_DIR = tmp_path / "data"
    settings.DATA_DIR.mkdir()
    submission_of(CIRCLE)
    monkeypatch.setenv("T14_DATA_DIR", str(settings.DATA_DIR))
    return settings.DATA_DIR


def made(client):
    client.post("/backups/make/")
    return folder.saved()[0].path


def restore(client, content, **more):
    file = SimpleUploadedFile("office.zip", content)
    return client.post("/backups/restore/", {"file": file, **more})


def test_a_downloaded_backup_replaces_the_data_only_when_asked(client):
    content = client.get("/backups/download/", {"name": made(client).name}).getvalue()
    submission_of(CIRCLE)
    assert "Tick this box" in restore(client, content).text
    assert "office.zip is damaged" in restore(client, content[:-40], overwrite="on").text
    assert Submission.objects.count() == 2
    assert restore(client, content, overwrite="on").status_code == 302
    assert Submission.objects.count() == 1
    [safeguard] = [one.path.name for one in folder.saved() if "before-restore" in one.path.name]
    client.post(f"/backups/restore/?name={safeguard}", {"overwrite": "on"})
    assert Submission.objects.count() == 2


def test_only_a_listed_backup_is_served(client, data):
    (data / "notes.zip").touch()
    made(client)
    assert client.get("/backups/download/", {"name": "../notes.zip"}).status_code == 404


@pytest.mark.parametrize(
    "sign",
    [
        {"HTTP_X_FORWARDED_FOR": "127.0.0.1"},
        {"HTTP_VIA": "1.1 proxy"},
        {"SERVER_PROTOCOL": "HTTP/1.0"},
        {"REMOTE_ADDR": "192.0.2.7"},
    ],
)
def test_a_proxy_or_another_computer_does_no_upkeep(client, sign):
    client.post("/accounts/first/", FIRST_ACCOUNT, **sign)
    client.post("/backups/make/", **sign)
    assert not User.objects.exists()
    assert not folder.saved()
    assert client.get("/backups/restore/", **sign).status_code in (302, 403)


def test_the_first_account_is_an_administrator_and_the_only_one_made_so(client):
    client.post("/accounts/first/", FIRST_ACCOUNT)
    assert client.get("/accounts/").status_code == 200
    client.logout()
    client.post("/accounts/first/", FIRST_ACCOUNT | {"username": "second"})
    assert [user.username for user in User.objects.all()] == ["chief"]


def test_a_restore_does_not_shut_everyone_out_of_a_server(client, settings):
    content = made(client).read_bytes()
    settings.IS_SHARED = True
    client.force_login(account("administrator"))
    assert "has no administrator" in restore(client, content, overwrite="on").text
    assert client.get("/accounts/").status_code == 200


def test_a_table_that_is_open_elsewhere_leaves_everything_as_it_was(client, data, monkeypatch):
    content = made(client).read_bytes()
    submission_of(CIRCLE)
    for name in ("aliases.csv", "non_parties.csv"):
        (data / name).write_text(TABLE)
    rename = Path.rename

    def as_on_windows(path, target):
        if path.name == "non_parties.csv":
            raise PermissionError(13, "In use")
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", as_on_windows)
    assert "open in another program" in restore(client, content, overwrite="on").text
    assert Submission.objects.count() == 2
    assert [path.read_text() for path in data.glob("*.csv*")] == [TABLE, TABLE]


def test_restored_tables_ask_for_a_new_start(client, data):
    content = io.BytesIO(made(client).read_bytes())
    assert "start it again" not in client.get("/").text
    with zipfile.ZipFile(content, "a") as archive:
        archive.writestr("tables/non_parties.csv", TABLE)
    backup.restore(content, overwrite=True)
    assert (data / "non_parties.csv").read_text() == TABLE
    (data / "non_parties.csv").unlink()  # other tests share this process's tables
    assert "start it again" in client.get("/").text


def test_one_backup_is_made_a_day(data):
    for _twice in range(2):
        automatic.make_if_due()
        os.utime(data / "backup-tried", (0, 0))
    [saved] = folder.saved()
    os.utime(saved.path, (0, 0))
    automatic.make_if_due()
    assert len(folder.saved()) == 2


def test_only_this_installations_automatic_backups_are_removed(client, settings, data, tmp_path):
    shared = tmp_path / "shared é [1]"
    settings.DATA_DIR = tmp_path
    client.post("/backups/folder/", {"folder": f'"{shared}"'})
    settings.DATA_DIR = data
    others = {*shared.iterdir()}
    client.post("/backups/folder/", {"folder": shared})
    [oldest] = {*shared.iterdir()} - others
    copy = oldest.with_stem(f"{oldest.stem} - Copy")
    copy.touch()
    automatic.make(automatic.BEFORE_UPGRADE)
    made(client)
    others = {*shared.iterdir()} - {oldest}
    assert len(others) == 4
    for path in shared.iterdir():
        os.utime(path, (0, 0))
    for _day in range(14):
        automatic.make(automatic.DAILY)
    assert not oldest.exists()
    assert others < {*shared.iterdir()}
    assert len({*shared.iterdir()} - others) == 14


def test_a_failed_backup_is_said_on_the_home_page_until_one_succeeds(client, tmp_path):
    folder.choose(tmp_path / "stick")
    (tmp_path / "stick").rmdir()
    automatic.make_if_due()
    assert "its drive is connected" in client.get("/").text
    assert "No backup was made" in client.post("/backups/make/", follow=True).text
    client.post("/backups/folder/", {"folder": ""})
    assert "backup failed" not in client.get("/").text


def test_a_folder_that_cannot_be_used_is_refused(client, data, settings):
    (data / "file").touch()
    for typed, message in {
        "backups": "whole path",
        data / "file" / "below": "cannot be used",
        settings.STATICFILES_DIRS[0] / "css": "part of the program",
    }.items():
        assert message in client.post("/backups/folder/", {"folder": typed}).text
    assert folder.chosen() == folder.usual()
