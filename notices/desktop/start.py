"""Opens the browser at the running instance, or becomes that instance."""

import argparse
import ctypes
import os
import sys
import tempfile
import time
import traceback
import webbrowser
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from notices.data_folder import data_folder
from notices.folders import CannotRun, usable_data_folder
from notices.t14 import i18n
from notices.t14.i18n import gettext as _
from notices.t14.i18n.checking import FaultyCatalogue

from . import instance

_ERROR_ICON, _IN_FRONT = 0x10, 0x10000


def main(arguments: Sequence[str] | None = None) -> int:
    with ExitStack() as until_reported:
        try:
            from . import language

            until_reported.enter_context(i18n.speaking(language.of_message_boxes()))
            _start(arguments)
        except KeyboardInterrupt:
            pass
        except Exception as error:  # even a missing library: nobody would see a traceback
            _report(error)
            return 2
    return 0


def _start(arguments: Sequence[str] | None) -> None:
    from notices.cli import prepare_process

    prepare_process()
    parser = argparse.ArgumentParser(prog="python -m notices.desktop")
    parser.add_argument("--no-browser", action="store_true", help=_("do not open a browser"))
    opens_browser = not parser.parse_args(arguments).no_browser
    folder = usable_data_folder()
    with instance.claim(folder) as address_of_other:
        if address_of_other is None:
            from .server import serve_until_quit

            serve_until_quit(folder, open_browser if opens_browser else None)
        elif opens_browser:
            open_browser(address_of_other)


def open_browser(url: str) -> None:
    if not webbrowser.open(url):
        message = _("No browser could be opened. Open one yourself, and go to %(url)s")
        show_message(message % {"url": url})


def _report(error: Exception) -> None:
    paragraphs = [_("T14 Composer could not start."), str(error) or type(error).__name__]
    if not isinstance(error, CannotRun | FaultyCatalogue):
        paragraphs.append(_("If it happens again, show this to whoever installed the program."))
    if log := _write_to_log(error):
        paragraphs.append(_("The details are in %(log)s") % {"log": log})
    show_message("\n\n".join(paragraphs))


def _write_to_log(error: Exception) -> Path | None:
    """The data folder may be the very thing that failed, so there is a second place."""
    entry = time.strftime("%Y-%m-%d %H:%M:%S ERROR Could not start\n")
    entry += "".join(traceback.format_exception(error))
    for is_last_resort in (False, True):
        try:
            if is_last_resort:
                descriptor, name = tempfile.mkstemp(prefix="t14-", suffix=".log")
                os.close(descriptor)
                log = Path(name)
            else:
                log = data_folder() / "t14.log"
            with log.open("a", encoding="utf-8", errors="backslashreplace") as file:
                file.write(entry)
        except (OSError, ImportError):
            continue
        return log
    return None


def show_message(text: str) -> None:
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, text, "T14 Composer", _ERROR_ICON | _IN_FRONT)
    else:
        print(text, file=sys.stderr)
