"""The t14 command. Each part is imported only when its command runs, to start quickly."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from notices.folders import CannotRun
from notices.t14 import limits, tables
from notices.t14.i18n import gettext as _

from .arguments import parser
from .terminal import COULD_NOT_RUN, say


def main(arguments: Sequence[str] | None = None) -> int:
    # The little geometry here gains nothing from threads, and starting them takes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a Windows code page lacks some signs
    given = list(sys.argv[1:] if arguments is None else arguments)
    if not given or (given[0].startswith("-") and given[0] not in ("-h", "--help", "--version")):
        given.insert(0, "serve")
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


def in_words(error: OSError) -> str:
    return _("%(path)s: %(cause)s. Check the name, your permissions and the free space.") % {
        "path": error.filename or "t14",
        "cause": error.strerror or error,
    }
