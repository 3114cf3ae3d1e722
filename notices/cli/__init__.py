"""The t14 command. Each part is imported only when its command runs, to start quickly."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from notices.folders import CannotRun
from notices.t14 import i18n, limits, tables
from notices.t14.i18n import gettext as _
from notices.t14.i18n.checking import FaultyCatalogue, verify_own_catalogues

from . import argparse_words, code_pages
from .arguments import parser
from .terminal import COULD_NOT_RUN, say


def main(arguments: Sequence[str] | None = None) -> int:
    prepare_process()
    try:
        verify_own_catalogues()
        language = chosen_language()
    except (CannotRun, FaultyCatalogue) as error:
        say(str(error))
        return COULD_NOT_RUN
    with i18n.speaking(language):
        return _run(arguments)


def chosen_language() -> str:
    """English whatever the computer's language is, so that scripts keep working."""
    chosen = os.environ.get("T14_LANGUAGE", "").strip()
    if not chosen:
        return i18n.ENGLISH
    if language := i18n.nearest_language(chosen):
        return language
    message = _("T14_LANGUAGE is “%(value)s”. Set it to one of %(languages)s, or remove it.")
    raise CannotRun(
        message % {"value": i18n.excerpt(chosen), "languages": ", ".join(i18n.languages())}
    )


def _run(arguments: Sequence[str] | None) -> int:
    given = list(sys.argv[1:] if arguments is None else arguments)
    if not given or (given[0].startswith("-") and given[0] not in ("-h", "--help", "--version")):
        given.insert(0, "serve")
    with argparse_words.translated():
        options = parser().parse_args(given)
    module, function = options.run.split(".")
    try:
        tables.verify_replacements()
        status: int = getattr(import_module(f"{__name__}.{module}"), function)(options)
        sys.stdout.flush()
        return status
    except (CannotRun, tables.FaultyTable, limits.Refusal) as error:
        say(str(error))
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        say(in_words(error))
    except KeyboardInterrupt:
        say(_("Stopped."))
    return COULD_NOT_RUN


def prepare_process() -> None:
    # The little geometry here gains nothing from threads, and starting them takes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:  # under pythonw
            setattr(sys, name, Path(os.devnull).open(mode, encoding="utf-8"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=code_pages.PLAINER)


def in_words(error: OSError) -> str:
    # Windows reports a file that is open in Excel just as it does a lack of rights.
    if sys.platform == "win32" and isinstance(error, PermissionError) and error.filename:
        return _(
            "%(path)s cannot be used. If it is open in another program, such as Excel, close it "
            "there and try again. Otherwise check the name and your permissions."
        ) % {"path": error.filename}
    return _("%(path)s: %(cause)s. Check the name, your permissions and the free space.") % {
        "path": error.filename or "t14",
        "cause": error.strerror or error,
    }
