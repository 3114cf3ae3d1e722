"""Where an installation keeps its data."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from .data_folder import data_folder
from .t14.i18n import gettext as _


class CannotRun(Exception):
    """The set-up is wrong. The message names the cause and the remedy."""


def usable_data_folder() -> Path:
    folder = data_folder()
    try:
        # On Windows 0o700 admits the owner only, who from an elevated prompt is the group of
        # administrators and not the user. There the folder inherits its parent's rights.
        mode = 0o777 if sys.platform == "win32" else 0o700
        folder.mkdir(mode=mode, parents=True, exist_ok=True)
        # Not tempfile, which on Windows keeps trying new names when it is refused.
        probe = folder / f".probe-{os.urandom(4).hex()}"
        probe.touch()
        probe.unlink()
    except OSError as error:
        raise _unwritable(folder, error) from None
    return folder


def secret_key(folder: Path) -> str:
    import secrets  # slow to import, and checking a file needs none

    path = folder / "secret-key"
    try:
        # Workers that start at once may each add a line; all of them read the first.
        path.touch(mode=0o600)
        if not path.stat().st_size:
            with path.open("a", encoding="ascii") as file:
                file.write(secrets.token_urlsafe(48) + "\n")
        return path.read_text("latin-1").partition("\n")[0]
    except OSError as error:
        raise _unwritable(folder, error) from None


@contextmanager
def replacing(path: Path, *, private: bool = False) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` only once it is whole."""
    if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
        with path.open("wb") as file:
            yield file
        return
    path = path.resolve()
    partial = path.with_name(f".{path.name}.{os.urandom(4).hex()}.part")
    try:
        partial.touch(0o600 if private else 0o666)
        with partial.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def _unwritable(folder: Path, error: OSError) -> CannotRun:
    return CannotRun(
        _(
            "The data folder %(folder)s cannot be written to (%(cause)s). Allow writing there, "
            "or set T14_DATA_DIR to another folder."
        )
        % {"folder": folder, "cause": error.strerror}
    )
