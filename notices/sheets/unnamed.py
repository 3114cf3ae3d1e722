"""A column without a heading is "Column D" in options and recipes, whatever the language."""

import re

from notices.t14.i18n import gettext as _

UNNAMED = re.compile("Column ([A-Z]{1,3})")


def heading_in_words(heading: str) -> str:
    """For showing only."""
    unnamed = UNNAMED.fullmatch(heading)
    # Translators: a spreadsheet's column that has no heading, such as Column D.
    return _("Column %(letters)s") % {"letters": unnamed[1]} if unnamed else heading
