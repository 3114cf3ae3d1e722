"""The office's tables and translations in a backup. They are files, which no rollback reaches."""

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
from notices.t14.i18n import catalogues

from . import own_catalogues

Contents = dict[str, bytes | None]
"""By the file's name in the data folder. None stands for no such file."""

_STARTED_AT = time.time()
_CHANGE_MARK = "tables-restored"


def add_to(archive: zipfile.ZipFile) -> None:
    for name, path in files().items():
        folder = own_catalogues.FOLDER if path.suffix == ".po" else "tables"
        archive.write(path, f"{folder}/{name}")


def in_archive(archive: zipfile.ZipFile) -> Contents:
    """What is here and not in the backup comes first: on Windows, fr_CA.po is also fr_ca.po."""
    contents: Contents = dict.fromkeys(files())
    for name in tables.COLUMNS:
        if (member := f"tables/{name}.csv") in archive.namelist():
            contents[f"{name}.csv"] = archive.read(member)
    return contents | own_catalogues.in_archive(archive)


def files() -> dict[str, Path]:
    own = [*map(tables.replacement, tables.COLUMNS), *catalogues.own_catalogues().values()]
    return {path.name: path for path in own if path and path.is_file()}


def present(name: str) -> bytes | None:
    own = files().get(name)
    return own.read_bytes() if own else None


def need_restart() -> bool:
    """A process reads these files once, so it does not see those that a restore has brought."""
    try:
        return Path(settings.DATA_DIR, _CHANGE_MARK).stat().st_mtime > _STARTED_AT
    except OSError:
        return False


@contextmanager
def exchanged(contents: Contents) -> Iterator[None]:
    """Puts these files in place, and the earlier ones back if anything inside fails."""
    set_aside = []
    changed = {name: content for name, content in contents.items() if content != present(name)}
    with ExitStack() as way_back:
        for name, content in changed.items():
            path = Path(settings.DATA_DIR, name)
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
                    "The file %(path)s cannot be replaced (%(cause)s). If it is open in another "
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
