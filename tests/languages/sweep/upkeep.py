"""The tour's last part: what goes wrong, backups, and accounts."""

from unittest import mock

from django.contrib.auth.models import User
from django.db import OperationalError
from django.test import override_settings

from notices.store.backup import folder
from tests.views.preview_page import file

_PASSWORD = "ZZ-4711-YY"


def error_pages(visitor):
    assert visitor.get("/ZZ/").status_code == 404
    assert visitor.get("/", headers={"Host": "zz.invalid"}).status_code == 400
    assert visitor.post("/example/", CONTENT_LENGTH="99999999").status_code == 413
    for fault, status in ((RuntimeError(), 500), (OperationalError("database is locked"), 503)):
        with mock.patch("notices.store.listings.refresh_outdated", side_effect=fault):
            visitor.see("home", status=status)
    with mock.patch.object(visitor.handler, "enforce_csrf_checks", True):
        visitor.send("example", status=403)
    with override_settings(ROOT_URLCONF="notices.desktop.urls"):
        visitor.send("quit")


def backups(visitor):
    visitor.send("backup_folder", folder="ZZ")
    visitor.send("backup_folder", folder="")
    visitor.send("make_backup")
    name = folder.saved()[0].path.name
    visitor.see("download_backup", name=name)
    visitor.send("restore_backup")
    visitor.send("restore_backup", file=file(b"ZZ", "z.zip"), overwrite="on")
    visitor.send("restore_backup", query={"name": name})
    visitor.send("restore_backup", query={"name": name}, overwrite="on")


def accounts(visitor):
    passwords = {"password1": _PASSWORD, "password2": _PASSWORD}
    visitor.see("login")
    visitor.send("first_account", username="!", password1="1", password2="1")
    visitor.send("first_account", username="U1", **passwords)
    for _second_is_refused in range(2):
        visitor.send("new_account", username="U2", role="reader", **passwords)
    visitor.send("account", User.objects.get(username="U1").pk, role="reader", password="U1")
    visitor.send("password", old_password="1", new_password1="2", new_password2="3")
    visitor.send("logout")
    visitor.see("home", in_part=True, status=401)
    visitor.send("login", username="U2", password=_PASSWORD)
    visitor.see("accounts", status=403)
    visitor.see("backups", status=403)
    visitor.send("logout")
    for status in (200, 200, 200, 200, 429):
        visitor.send("login", username="U2", password="1", status=status)


STAGES = [error_pages, backups, accounts]
