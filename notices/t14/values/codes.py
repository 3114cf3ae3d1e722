"""Values chosen from a list."""

import re
import unicodedata
from collections.abc import Iterable
from difflib import SequenceMatcher
from functools import lru_cache

from .. import tables
from ..i18n import excerpt
from ..i18n import gettext as _
from ..i18n.punctuation import with_semicolons
from .base import LONGEST_VALUE, BadValue, Kind, plain
from .code_names import USUAL_NAMES
from .text import Text
from .translated import in_every_language

_NEAR = 0.8
"""The likeness of two names, from 0 to 1, at which one may be a slip for the other."""


class Code(Kind):
    """One of a few codes, each with its meaning."""

    def __init__(
        self, meanings: dict[str, str], usual: dict[str, tuple[str, ...]] | None = None
    ) -> None:
        self._meanings, self._usual = meanings, usual or {}

    def in_english(self) -> dict[str, str]:
        """Each code's meaning as its table has it."""
        return self._meanings

    def meanings(self) -> dict[str, str]:
        """In the reader's language."""
        return {code: _(meaning) for code, meaning in self.in_english().items()}

    def read(self, text: str) -> str:
        if text.isascii() and text.upper() in self.in_english():
            return text.upper()
        raise self.unknown(text)

    def unknown(self, text: str) -> BadValue:
        codes = tuple(self.in_english())
        return BadValue(
            "unknown-code",
            _("“%(value)s” is not allowed here; a T14 notice takes %(codes)s.")
            % {"value": excerpt(text), "codes": ", ".join(codes)},
        )

    def interpret(self, text: str, unit: str | None = None) -> str:
        """The code, its meaning in any language, or both as a drop-down list shows them."""
        text = plain(text)
        if text.upper() in self.in_english():
            return text.upper()
        wanted = fold(text)
        if not wanted:
            return text
        codes = self.known_as(wanted) or self._translated_as(wanted)
        return codes[0] if len(codes) == 1 else text

    def known_as(self, folded: str) -> list[str]:
        """The codes of this name, as far as no catalogue is needed."""
        meanings = self.in_english()
        return (
            [code for code in meanings if folded == fold(code)]
            or [code for code, meaning in meanings.items() if folded in _forms(code, meaning)]
            or [code for code in meanings if folded in map(fold, self.usual_names(code))]
        )

    def _translated_as(self, folded: str) -> list[str]:
        return _translated_names(tuple(self.in_english().items())).get(folded, [])

    def usual_names(self, code: str) -> tuple[str, ...]:
        return self._usual.get(code, ())

    def describe(self, value: str) -> str:
        return _(self.in_english()[value])


class Constant(Code):
    """An item with one possible value, which nobody is asked for."""

    def __init__(self, value: str) -> None:
        super().__init__({value: ""})
        self.value = value

    def describe(self, value: str) -> str:
        return value


class TableCode(Code):
    def __init__(self, table: str, column: str = "description") -> None:
        self.table, self.column = table, column

    def in_english(self) -> dict[str, str]:
        return tables.column_by_symbol(self.table, self.column)

    def usual_names(self, code: str) -> tuple[str, ...]:
        return USUAL_NAMES.get(self.table, {}).get(code, ())

    def describe(self, value: str) -> str:
        return f"{value}, {super().describe(value)}"


class Administration(TableCode):
    def __init__(self) -> None:
        super().__init__("administrations", "name")

    def interpret(self, text: str, unit: str | None = None) -> str:
        text = super().interpret(text)
        if text in self.in_english():
            return text
        # Three letters may be someone's ISO code, so only a longer text is taken as part of a name.
        return (len(text) > 3 and _symbol_begun(text, self.table)) or text

    def unknown(self, text: str) -> BadValue:
        offers = symbols_like(text, self.table)[:6] or self._misspelt(text)
        shown = {"value": excerpt(text), "symbols": with_semicolons(map(self.describe, offers))}
        if offers:
            cause = _("“%(value)s” is not an ITU symbol; you may mean %(symbols)s.")
        else:
            cause = _("“%(value)s” is not the ITU symbol of an administration.")
        return BadValue("unknown-code", cause % shown, offers=offers)

    def _misspelt(self, text: str) -> tuple[str, ...]:
        if len(text) <= 3:
            return ()
        symbols = {
            name: symbol
            for symbol, english in self.in_english().items()
            for name in in_every_language(english)
        }
        name = nearest(text, symbols)
        return (symbols[name],) if name else ()


class Zone(Text):
    """An ITU geographic area, or a standard area, of which we have no list."""

    def __init__(self) -> None:
        super().__init__(20, capitals=True)
        self.areas = TableCode("areas", "name")

    def interpret(self, text: str, unit: str | None = None) -> str:
        if len(text) <= LONGEST_VALUE and (symbol := self.areas.interpret(text)) in self.listed():
            return symbol
        # A standard area is written in capitals; anything else is the start of a name.
        may_be_name = len(text) > 3 and not text.isupper()
        return (may_be_name and _symbol_begun(text, "areas")) or text.strip()

    def listed(self) -> dict[str, tables.Row]:
        return tables.by_symbol("areas")

    def describe(self, value: str) -> str:
        return self.areas.describe(value) if value in self.listed() else value


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Letters and digits alone, without case or accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


@lru_cache(maxsize=4096)
def _forms(code: str, meaning: str) -> frozenset[str]:
    """Folded: alone, beside its code, and "Korea (Republic of)" as it is spoken."""
    name, _bracket, front = meaning.partition(" (")
    return frozenset(map(fold, (meaning, code + meaning, meaning + code, front + name)))


@lru_cache(maxsize=32)
def _translated_names(meanings: tuple[tuple[str, str], ...]) -> dict[str, list[str]]:
    """A name that two languages give to different codes has both."""
    codes: dict[str, list[str]] = {}
    for code, english in meanings:
        names = in_every_language(english) if english else []
        for form in {form for name in names for form in _forms(code, name)}:
            codes.setdefault(form, []).append(code)
    return codes


def alphabetical(name: str) -> list[str]:
    """A key that sorts word by word, so that Égypte stands among the other E's."""
    return [fold(word) for word in re.findall(r"\w+", name)]


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` is probably a slip for, whatever its case and accents."""
    wanted = fold(name[:LONGEST_VALUE])
    if not wanted:
        return None
    folded = {other: fold(other[:LONGEST_VALUE]) for other in known}
    likeness = {other: _likeness(wanted, letters) for other, letters in folded.items()}
    best = max(likeness, key=likeness.__getitem__, default=None)
    if best is not None and likeness[best] >= _NEAR:
        return best
    begun = [other for other, letters in folded.items() if letters.startswith(wanted)]
    return begun[0] if len(begun) == 1 and len(wanted) >= 4 else None


def _likeness(first: str, second: str) -> float:
    matcher = SequenceMatcher(None, first, second)
    if matcher.real_quick_ratio() < _NEAR or matcher.quick_ratio() < _NEAR:
        return 0
    # Two swapped letters weigh too much in a short name.
    is_swap = sorted(first) == sorted(second) and sum(map(str.__ne__, first, second)) == 2
    return max(matcher.ratio(), _NEAR if is_swap and len(first) > 3 else 0)


def symbols_like(text: str, table: str) -> tuple[str, ...]:
    """The symbols that an ISO code, a retired symbol or the start of a word may stand for."""
    known = tables.by_symbol(table)
    symbol = text.upper()
    if alias := tables.by_symbol("aliases").get(symbol):
        return tuple(new for new in alias["replaced_by"].split() if new in known)
    if (parent := tables.by_symbol("areas").get(symbol, {}).get("administration")) in known:
        return (str(parent),)
    if len(symbol) == 2:
        return tuple(code for code, row in known.items() if row["iso_alpha2"] == symbol)
    wanted = fold(text[:LONGEST_VALUE])
    if len(wanted) < 3:
        return ()
    begins_with_it = {}
    for code, row in known.items():
        names = [*in_every_language(row["name"]), *USUAL_NAMES.get(table, {}).get(code, ())]
        if any(_starts_at_a_word(wanted, name) for name in names):
            begins_with_it[code] = any(fold(name).startswith(wanted) for name in names)
    return tuple(sorted(begins_with_it, key=lambda code: not begins_with_it[code]))


def _symbol_begun(text: str, table: str) -> str:
    """The symbol for part of an English name, unless it fits another in any language.

    Part of a translated name is only ever offered: a list's "Centro" or "Ouest" is a province.
    """
    wanted, names = fold(text[:LONGEST_VALUE]), tables.column_by_symbol(table, "name")
    fitting = tuple(symbol for symbol, name in names.items() if _starts_at_a_word(wanted, name))
    return fitting[0] if len(fitting) == 1 and symbols_like(text, table) == fitting else ""


def _starts_at_a_word(wanted: str, name: str) -> bool:
    if wanted not in fold(name):
        return False
    return any(fold(name[word.start() :]).startswith(wanted) for word in re.finditer(r"\w+", name))
