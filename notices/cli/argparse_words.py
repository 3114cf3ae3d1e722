"""argparse's own words. It would look for them by the computer's language, and Python has none."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from notices.t14 import i18n
from notices.t14.i18n import gettext as _
from notices.t14.i18n import pgettext


@contextmanager
def translated() -> Iterator[None]:
    words = {} if i18n.language() == i18n.ENGLISH else _words()
    earlier = vars(argparse)["_"]
    vars(argparse)["_"] = lambda message: words.get(message, message)
    try:
        yield
    finally:
        vars(argparse)["_"] = earlier


def _words() -> dict[str, str]:
    """By the text that argparse asks for. Any other stays English."""
    return {
        "usage: ": pgettext("command line", "usage:") + " ",
        "positional arguments": pgettext("command line", "arguments"),
        "options": pgettext("command line", "options"),
        "show this help message and exit": _("show this help"),
        "%(prog)s: error: %(message)s\n": _("%(prog)s: error: %(message)s") + "\n",
        "argument %(argument_name)s: %(message)s": _("argument %(argument_name)s: %(message)s"),
        "the following arguments are required: %s": _("these arguments are required: %s"),
        "unrecognized arguments: %s": _("these arguments are not known: %s"),
        "not allowed with argument %s": _("it cannot be given with %s"),
        "expected one argument": _("it needs a value"),
        "ignored explicit argument %r": _("it takes no value, but has “%s”"),
        "invalid %(type)s value: %(value)r": _("“%(value)s” is no valid value"),
        "invalid choice: %(value)r (choose from %(choices)s)": _(
            "“%(value)s” is not one of %(choices)s"
        ),
    }
