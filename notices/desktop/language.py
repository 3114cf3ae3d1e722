"""The language of the message boxes. Pages follow the browser instead."""

import ctypes
import locale
import os
import sys

from notices.cli import chosen_language
from notices.t14 import i18n
from notices.t14.i18n.catalogues import translations
from notices.t14.i18n.checking import verify_own_catalogues


def of_message_boxes() -> str:
    """T14_LANGUAGE, else the computer's. Raises if it cannot be spoken, while English still is."""
    verify_own_catalogues()
    if os.environ.get("T14_LANGUAGE", "").strip():
        code = chosen_language()
    else:
        code = i18n.nearest_language(_of_this_computer()) or i18n.ENGLISH
    translations(code)
    return code


def _of_this_computer() -> str:
    if sys.platform == "win32":
        number = ctypes.windll.kernel32.GetUserDefaultUILanguage()
        return locale.windows_locale.get(number, "")
    settings = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    return next(filter(None, settings), "")
