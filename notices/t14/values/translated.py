"""Short names in every language that has a catalogue, whichever is shown. For reading input.

Loading a catalogue takes longer than checking a notice, and input may be in any of them, so the
names are picked out of the files' text.
"""

import re
from functools import cache
from pathlib import Path

from ..i18n import catalogues

_ENTRY = re.compile(
    r"\n(?P<doubt>#,.*fuzzy.*\n(?:#.*\n)*)?(?P<context>msgctxt .*\n)?"
    r'msgid "(?P<english>.+)"\nmsgstr "(?P<translated>.+)"'
)
_WRAPPED = re.compile(r'"[ \t]*\n[ \t]*"')


def in_every_language(english: str) -> list[str]:
    """The English text first. Ask only once English has failed."""
    found = (names[english] for names in _by_language() if english in names)
    return list(dict.fromkeys([english, *found]))


@cache
def _by_language() -> list[dict[str, str]]:
    merged: dict[str, dict[str, str]] = {}
    for paths in (catalogues.packaged_catalogues(), catalogues.own_catalogues()):
        for code, path in paths.items():
            merged.setdefault(code, {}).update(names_in(path))
    return list(merged.values())


def names_in(catalogue: Path) -> dict[str, str]:
    """Its finished translations that have no context and no plural."""
    text = _WRAPPED.sub("", "\n" + catalogue.read_text("utf-8-sig", errors="replace"))
    return {
        english: translated
        for doubt, context, english, translated in _ENTRY.findall(text)
        if not doubt and not context
    }
