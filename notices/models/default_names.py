"""The names that submissions get by themselves, in the language of whoever makes them.

From then on such a name is the user's text, and is shown as it is.
"""

import re

from notices.t14 import i18n
from notices.t14.i18n import gettext_noop

OF_THE_DAY = gettext_noop("Notices of %(date)s")
COPY = gettext_noop("Copy of %(name)s")
RETURNED = gettext_noop("Returned from %(name)s")
CHANGED_AFTER_SENDING = gettext_noop("%(name)s, as changed after sending")
EXAMPLE = gettext_noop("Example, not for sending")

_ALL = (CHANGED_AFTER_SENDING, COPY, RETURNED, OF_THE_DAY, EXAMPLE)
_PARTS = {"%(date)s": r"(?P<date>\d{4}-\d\d-\d\d)", "%(name)s": "(?P<name>.+)"}
_MOST_NESTED = 10


def in_english(name: str, depth: int = 0) -> str:
    """As it would have been made in English. Any other name stays as it is."""
    if depth == _MOST_NESTED:
        return name
    for language in i18n.languages():
        for english in _ALL:
            with i18n.speaking(language):
                parts = parts_of(name, i18n.gettext(english))
            if parts is not None:
                if "name" in parts:
                    parts["name"] = in_english(parts["name"], depth + 1)
                return english % parts
    return name


def parts_of(name: str, wording: str) -> dict[str, str] | None:
    """What stands in the place of each placeholder, if the name has this wording."""
    pattern = re.escape(wording)
    for placeholder, part in _PARTS.items():
        pattern = pattern.replace(re.escape(placeholder), part, 1)
    match = re.fullmatch(pattern, name)
    return match.groupdict() if match else None
