"""Why the last automatic backup failed. It is kept as a code, for readers of any language."""

import json
import logging
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.db import Error
from django.utils.translation import gettext as _

from notices.store import failures

from . import folder

logger = logging.getLogger(__name__)
_unwritten = ""  # a full disk cannot take the note that it is full


def keep(error: Exception) -> None:
    global _unwritten
    note = json.dumps(_described(error))
    if note != _kept():  # one that lasts would fill the log
        logger.warning("The automatic backup failed", exc_info=error)
    try:
        _path().write_text(note, "utf-8")
        _unwritten = ""
    except OSError:
        _unwritten = note


def forget() -> None:
    global _unwritten
    _unwritten = ""
    with suppress(OSError):
        _path().unlink()


def in_words() -> str:
    """Empty if a backup has been made since."""
    if not (note := _kept()):
        return ""
    with suppress(ValueError):  # cut short by a full disk
        match json.loads(note):
            case {"kind": "folder", "path": path, "cause": cause}:
                return folder.in_words(OSError(None, cause, path))
            case {"kind": "database", "cause": cause}:
                return failures.cause_in_words(cause)
            case {"kind": "choice"}:
                return str(folder.UnreadableChoice())
    return _("The file t14.log in the data folder has the details.")


def _described(error: Exception) -> dict[str, str]:
    if isinstance(error, OSError):
        path, cause = str(error.filename or ""), error.strerror or str(error)
        return {"kind": "folder", "path": path, "cause": cause}
    if isinstance(error, Error):
        return {"kind": "database", "cause": failures.cause_of(error)}
    return {"kind": "choice" if isinstance(error, folder.UnreadableChoice) else "other"}


def _kept() -> str:
    try:
        return _unwritten or _path().read_text("utf-8", "replace")
    except OSError:
        return ""


def _path() -> Path:
    return Path(settings.DATA_DIR, "backup-failure.txt")
