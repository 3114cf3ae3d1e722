"""Output in a Windows code page, which lacks some signs."""

import codecs

PLAINER = "t14-plainer"
_STAND_INS = {
    "\N{NARROW NO-BREAK SPACE}": " ",
    "\N{NO-BREAK SPACE}": " ",
    "\N{RIGHT SINGLE QUOTATION MARK}": "'",
    "\N{EN DASH}": "-",
    "…": "...",
    "œ": "oe",
} | dict.fromkeys("“”«»", '"')


def _plainer(error: UnicodeError) -> tuple[str, int]:
    """Any other sign is written as its number, so that nothing is lost."""
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    escaped = sign.encode("ascii", "backslashreplace").decode()
    return _STAND_INS.get(sign, escaped), error.start + 1


codecs.register_error(PLAINER, _plainer)
