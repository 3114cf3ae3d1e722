"""The folder of backups. Its place belongs to this computer, so no backup carries it."""

import json
import secrets
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from django.conf import settings
from django.utils import timezone
from django.utils.translation import gettext as _

from notices.folders import CannotRun, replacing

_CHOICE = "backup-folder.json"


class UnreadableChoice(CannotRun):
    def __init__(self) -> None:
        message = _("%(path)s cannot be read. Choose the folder for backups again.")
        super().__init__(message % {"path": Path(settings.DATA_DIR, _CHOICE)})


@dataclass(frozen=True)
class Saved:
    path: Path
    made_at: datetime
    size: int


def usual() -> Path:
    return Path(settings.DATA_DIR, "backups")


def chosen() -> Path:
    choice = Path(settings.DATA_DIR, _CHOICE)
    try:
        return Path(json.loads(choice.read_bytes())["folder"])
    except FileNotFoundError:
        return usual()
    except (OSError, ValueError, KeyError, TypeError):
        raise UnreadableChoice from None


def choose(folder: Path) -> None:
    """Raises OSError if nothing can be written there."""
    folder.mkdir(parents=True, exist_ok=True)
    probe = folder / f".probe-{secrets.token_hex(4)}"
    probe.touch()
    probe.unlink()
    choice = Path(settings.DATA_DIR, _CHOICE)
    if folder == usual():  # not stored, so that it moves with a portable installation
        choice.unlink(missing_ok=True)
    else:
        with replacing(choice) as file:
            file.write(json.dumps({"folder": str(folder)}).encode())


def new_path(kind: str) -> Path:
    folder = chosen()
    if folder == usual():
        folder.mkdir(exist_ok=True)  # a chosen one that is gone may be an unplugged drive
    return folder / f"t14-{kind}-{timezone.localtime():%Y%m%d-%H%M%S}-{secrets.token_hex(2)}.zip"


def saved() -> list[Saved]:
    """The newest first. Those that a restore made are in the data folder."""
    paths = {*Path(settings.DATA_DIR).glob("before-restore-*.zip"), *usual().glob("t14-*.zip")}
    with suppress(CannotRun, OSError):
        paths.update(chosen().glob("t14-*.zip"))
    found = []
    for path in paths:
        with suppress(OSError):  # removed meanwhile
            status = path.stat()
            found.append(Saved(path, datetime.fromtimestamp(status.st_mtime, UTC), status.st_size))
    return sorted(found, key=lambda one: (one.made_at, one.path), reverse=True)


def in_words(error: OSError) -> str:
    return _(
        "%(path)s cannot be used (%(cause)s). Check that its drive is connected and has free "
        "space, or choose another folder."
    ) % {"path": error.filename or settings.DATA_DIR, "cause": error.strerror or error}
