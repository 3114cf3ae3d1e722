"""The office's replacement tables in a restore. They are files, which no rollback reaches."""

import secrets
import time
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from django.conf import settings
from django.utils.translation import gettext as _

from notices.folders import CannotRun
from notices.t14 import tables

Contents = dict[str, bytes | None]
"""By the table's name. None stands for the built-in table."""

_STARTED_AT = time.time()
_CHANGE_MARK = "tables-restored"


def in_archive(archive: zipfile.ZipFile) -> Contents:
    contents: Contents = {}
    for name in tables.COLUMNS:
        member = f"tables/{name}.csv"
        contents[name] = archive.read(member) if member in archive.namelist() else None
    return contents


def present(name: str) -> bytes | None:
    own = tables.replacement(name)
    return own.read_bytes() if own else None


def need_restart() -> bool:
    """A process reads the tables once, so it does not see those that a restore has brought."""
    try:
        return Path(settings.DATA_DIR, _CHANGE_MARK).stat().st_mtime > _STARTED_AT
    except OSError:
        return False


@contextmanager
def exchanged(contents: Contents) -> Iterator[None]:
    """Puts these tables in place, and the earlier ones back if anything inside fails."""
    set_aside = []
    changed = {name: content for name, content in contents.items() if content != present(name)}
    with ExitStack() as way_back:
        for name, content in changed.items():
            path = Path(settings.DATA_DIR, f"{name}.csv")
            try:
                if path.is_file():
                    earlier = path.with_name(f".{path.name}.{secrets.token_hex(4)}.old")
                    path.rename(earlier)
                    way_back.callback(earlier.replace, path)
                    set_aside.append(earlier)
                if content is not None:
                    with path.open("xb") as file:
                        way_back.callback(path.unlink)
                        file.write(content)
            except OSError as error:
                message = _(
                    "The table %(path)s cannot be replaced (%(cause)s). If it is open in another "
                    "program, close it, then restore again. Nothing was changed."
                )
                raise CannotRun(message % {"path": path, "cause": error.strerror}) from None
        yield
        way_back.pop_all()
    with suppress(OSError):  # the restore is complete, and must not be reported as failed
        if changed:
            Path(settings.DATA_DIR, _CHANGE_MARK).touch()
        for earlier in set_aside:
            earlier.unlink()
