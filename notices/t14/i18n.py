"""Translation without Django: the application plugs its translator in when it starts."""

from collections.abc import Callable

_translate: Callable[[str], str] = str


def use_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def gettext(message: str) -> str:
    return _translate(message) if message else ""


def gettext_noop(message: str) -> str:
    """Mark a message that is translated later, where it is shown."""
    return message


def excerpt(text: str, length: int = 40) -> str:
    """A user's text, short and printable enough to stand in a message or on a terminal."""
    shown = text[:length]
    if not shown.isprintable():
        shown = "".join(c if c.isprintable() else "\N{REPLACEMENT CHARACTER}" for c in shown)
    return f"{shown}…" if len(text) > length else shown
