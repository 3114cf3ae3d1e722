"""What went wrong with the database, in plain words."""

from django.conf import settings
from django.db import Error
from django.utils.translation import gettext as _

_POSTGRES_DISK_FULL = "53100"


def cause_of(error: Error) -> str:
    """Told by the database's code for it, since its messages may be in any language."""
    cause = error.__cause__
    code = getattr(cause, "sqlstate", None) or getattr(cause, "sqlite_errorname", "")
    if code.startswith(("SQLITE_FULL", "SQLITE_IOERR", _POSTGRES_DISK_FULL)):
        return "full"
    return "damaged" if code.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")) else "unknown"


def cause_in_words(cause: str) -> str:
    if cause == "full":
        return _(
            "The disk is full or cannot be written to, so nothing was stored. "
            "Free some space on it, then try again."
        )
    if cause == "damaged":
        return _(
            "The database is damaged. Stop T14 Composer, move the t14.sqlite3 files out of "
            "%(folder)s and keep them, then start it again and restore a backup under Backups, "
            "or with t14 restore."
        ) % {"folder": settings.DATA_DIR}
    return _(
        "The database could not be used, so nothing was stored. "
        "Try again; if it goes on, the log file has the cause."
    )


def known_failure(error: Error) -> str | None:
    return None if cause_of(error) == "unknown" else failure_in_words(error)


def failure_in_words(error: Error) -> str:
    return cause_in_words(cause_of(error))
