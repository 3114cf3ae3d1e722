"""Translation without Django. Each thread has a language of its own, at first English."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar

from .catalogues import ENGLISH, languages, nearest_language, translations

__all__ = [
    "ENGLISH",
    "excerpt",
    "gettext",
    "gettext_noop",
    "language",
    "languages",
    "nearest_language",
    "ngettext",
    "pgettext",
    "speaking",
    "use_companion",
    "use_translator",
]

Companion = Callable[[str], AbstractContextManager[object]]

_language = ContextVar("language", default=ENGLISH)
_translator: Callable[[str], str] | None = None
_companion: Companion = nullcontext


def use_translator(translate: Callable[[str], str]) -> None:
    """For a program that brings its own translations, in place of the catalogues."""
    global _translator
    _translator = translate


def use_companion(companion: Companion) -> None:
    """`speaking` also enters this, so that Django's language is never another than ours."""
    global _companion
    _companion = companion


def language() -> str:
    """A cache of anything that is translated needs this in its key."""
    return _language.get()


@contextmanager
def speaking(code: str) -> Iterator[None]:
    earlier = _language.set(code)
    try:
        with _companion(code):
            yield
    finally:
        _language.reset(earlier)


def gettext(message: str) -> str:
    if not message:
        return ""
    if _translator:
        return _translator(message)
    code = _language.get()
    return message if code == ENGLISH else translations(code).gettext(message)


def pgettext(context: str, message: str) -> str:
    """For an English word that has two meanings, and so two translations."""
    if _translator:
        return _translator(message)
    return translations(language()).pgettext(context, message)


def ngettext(singular: str, plural: str, count: int) -> str:
    if _translator:
        return _translator(singular if count == 1 else plural)
    return translations(language()).ngettext(singular, plural, count)


def gettext_noop(message: str) -> str:
    """Mark a message that is translated later, where it is shown."""
    return message


def excerpt(text: str, length: int = 40) -> str:
    """A user's text, short and printable enough to stand in a message or on a terminal."""
    shown = text[:length]
    if not shown.isprintable():
        shown = "".join(c if c.isprintable() else "\N{REPLACEMENT CHARACTER}" for c in shown)
    return f"{shown}…" if len(text) > length else shown
