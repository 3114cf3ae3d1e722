"""Bounds that keep any file, however odd, within seconds and 2 GB."""

from .i18n import gettext as _

FILE_BYTES = 250_000_000
NOTICES = 300_000
LINES = 20_000_000
LINE_LENGTH = 200_000
LINES_IN_A_NOTICE = 20_000
NESTING = 10
STRAY_LINES = 1_000_000
UNPACKED_WORKBOOK_BYTES = 1_000_000_000
WORKBOOK_MEMORY_BYTES = 1_200_000_000
WORKBOOK_SILENCE_SECONDS = 60
CELLS = 15_000_000
COLUMNS = 1_000
ROWS = 1_048_576
FINDINGS_OF_A_KIND = 5_000
FINDINGS_OF_A_TOPIC = 10
"""So many are kept of each band, even once their kind is full."""


class Refusal(Exception):
    """A file cannot be read at all. The message names the cause and the remedy."""

    def __init__(self, message: str, code: str = "unreadable-file") -> None:
        super().__init__(message)
        self.code = code


class OverLimit(Refusal):
    def __init__(self, message: str) -> None:
        super().__init__(message, "over-limit")


def spaced(number: int) -> str:
    return f"{number:,}".replace(",", " ")


def too_many_notices() -> OverLimit:
    return OverLimit(
        _("The file holds more than %(limit)s notices. Split it.") % {"limit": spaced(NOTICES)}
    )
