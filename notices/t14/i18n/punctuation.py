"""Punctuation between texts. It is translated too, as French puts a space before : and ;."""

from collections.abc import Iterable

from . import gettext as _
from . import language


def labelled(label: str, text: str) -> str:
    # Translators: any label and what it introduces. Only the punctuation is to be translated.
    return _("%(label)s: %(text)s") % {"label": label, "text": text}


def with_semicolons(texts: Iterable[str]) -> str:
    # Translators: any two entries of a list. Only the punctuation is to be translated.
    pair = _("%(first)s; %(second)s")
    joined, *others = list(texts) or [""]
    for text in others:
        joined = pair % {"first": joined, "second": text}
    return joined


def elided(sentence: str, name: str) -> str:
    """French writes "d’Abidjan" for "de Abidjan", which no catalogue can do for a placeholder."""
    if language() == "fr" and name.startswith(tuple("AÂEÉÈIÎOU")):
        return sentence.replace(f"de {name}", f"d’{name}")
    return sentence
