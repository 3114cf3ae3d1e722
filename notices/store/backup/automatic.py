"""The backups that are made by themselves: each day, and before a migration."""

import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

from django.apps import apps as present_apps
from django.apps.registry import Apps
from django.conf import settings
from django.core.signals import request_started
from django.db import connections
from django.utils import timezone
from django.utils.crypto import salted_hmac

from notices.store import upgrade
from notices.store.transactions import writing

from . import archive, failure_note, folder

DAILY = "daily"
BEFORE_UPGRADE = "before-upgrade"
KEPT = {DAILY: 14, BEFORE_UPGRADE: upgrade.COPIES_KEPT}
_LOOK_EVERY_SECONDS = 60
_RETRY_SECONDS = 3600

_watching = threading.Lock()


def start() -> None:
    """From the first request on, since a thread does not survive a server's fork."""
    request_started.connect(_start_watching)


def make_if_due() -> None:
    if not _is_due():
        return
    with writing():  # of several workers, one takes the turn
        if not _is_due():
            return
        _last_try().touch()
    make(DAILY)


def make(kind: str, apps: Apps = present_apps) -> None:
    """A failure is noted for the home page, and removes no older backup."""
    try:
        path = folder.new_path(_own_name(kind))
        archive.write(path, apps)
    except Exception as error:
        failure_note.keep(error)
        return
    failure_note.forget()
    older = [saved.path for saved in _own(kind) if saved.path != path]
    # A backup that was cut short by a shutdown leaves its partial file.
    for surplus in [*older[KEPT[kind] - 1 :], *path.parent.glob(f".t14-{_own_name(kind)}-*.part")]:
        with suppress(OSError):  # open elsewhere; the next backup tries again
            surplus.unlink()


def before_migrating(apps: Apps, plan: list[Any] | None = None, **kwargs: Any) -> None:
    """`apps` has the models as they stand, so the earlier release can restore this backup."""
    if plan and upgrade.applied_migrations():
        make(BEFORE_UPGRADE, apps)


def failure() -> str:
    """Why the last automatic backup failed, if none has been made since."""
    return failure_note.in_words()


def _is_due() -> bool:
    with suppress(FileNotFoundError):
        if abs(time.time() - _last_try().stat().st_mtime) < _RETRY_SECONDS:
            return False
    days = {timezone.localdate(saved.made_at) for saved in _own(DAILY)}
    # Backups of an empty database would push out those that are worth having.
    return timezone.localdate() not in days and archive.has_data()


def _own_name(kind: str) -> str:
    """Installations may share a folder, and one may be a copy of another."""
    mark = salted_hmac("backups", str(settings.DATA_DIR), algorithm="sha256").hexdigest()[:8]
    return f"{kind}-{mark}"


def _own(kind: str) -> list[folder.Saved]:
    """Not a copy that somebody has made or renamed, nor what lies in an earlier folder."""
    name = f"t14-{_own_name(kind)}-{'[0-9]' * 8}-{'[0-9]' * 6}-{'[0-9a-f]' * 4}.zip"
    place = folder.chosen()
    return [one for one in folder.saved() if one.path.parent == place and one.path.match(name)]


def _start_watching(**kwargs: Any) -> None:
    if _watching.acquire(blocking=False):
        threading.Thread(target=_watch, name="daily backup", daemon=True).start()


def _watch() -> None:
    while True:
        time.sleep(_LOOK_EVERY_SECONDS)
        try:
            make_if_due()
        except Exception as error:
            failure_note.keep(error)
        finally:
            connections.close_all()


def _last_try() -> Path:
    return Path(settings.DATA_DIR, "backup-tried")
