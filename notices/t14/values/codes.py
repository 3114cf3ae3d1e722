"""Values chosen from a list."""

import unicodedata
from functools import lru_cache

from .. import tables
from ..i18n import excerpt
from ..i18n import gettext as _
from .base import LONGEST_VALUE, BadValue, Kind, plain
from .text import Text


class Code(Kind):
    """One of a few codes, each with its meaning."""

    def __init__(self, meanings: dict[str, str]) -> None:
        self._meanings = meanings

    def meanings(self) -> dict[str, str]:
        return {code: _(meaning) for code, meaning in self._meanings.items()}

    def read(self, text: str) -> str:
        if text.isascii() and text.upper() in self.meanings():
            return text.upper()
        raise self.unknown(text)

    def unknown(self, text: str) -> BadValue:
        codes = tuple(self.meanings())
        return BadValue(
            "unknown-code",
            _("“%(value)s” is not allowed here; a T14 notice takes %(codes)s.")
            % {"value": excerpt(text), "codes": ", ".join(codes)},
        )

    def interpret(self, text: str, unit: str | None = None) -> str:
        """The code itself, its meaning, or both together as a drop-down list shows them."""
        text = plain(text)
        meanings = self.meanings()
        if text.upper() in meanings:
            return text.upper()
        wanted = fold(text)
        for code, meaning in meanings.items():
            if wanted in (fold(code), fold(meaning), fold(code + meaning)) and wanted:
                return code
        return text

    def describe(self, value: str) -> str:
        return self.meanings()[value]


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

    def meanings(self) -> dict[str, str]:
        return tables.column_by_symbol(self.table, self.column)

    def describe(self, value: str) -> str:
        return f"{value}, {self.meanings()[value]}"


class Administration(TableCode):
    def __init__(self) -> None:
        super().__init__("administrations", "name")

    def interpret(self, text: str, unit: str | None = None) -> str:
        text = super().interpret(text)
        # Three letters may be someone's ISO code, so only a longer text is taken as part of a name.
        matches = symbols_like(text, self.table) if len(text) > 3 else ()
        return matches[0] if len(matches) == 1 else text

    def unknown(self, text: str) -> BadValue:
        offers = symbols_like(text, self.table)[:6]
        shown = {"value": excerpt(text), "symbols": "; ".join(map(self.describe, offers))}
        if offers:
            cause = _("“%(value)s” is not an ITU symbol; you may mean %(symbols)s.")
        else:
            cause = _("“%(value)s” is not the ITU symbol of an administration.")
        return BadValue("unknown-code", cause % shown, offers=offers)


class Zone(Text):
    """An ITU geographic area, or a standard area, of which we have no list."""

    def __init__(self) -> None:
        super().__init__(20, capitals=True)
        self.areas = TableCode("areas", "name")

    def interpret(self, text: str, unit: str | None = None) -> str:
        if len(text) <= LONGEST_VALUE and (symbol := self.areas.interpret(text)) in self.listed():
            return symbol
        # A standard area is written in capitals; anything else is the start of a name.
        matches = symbols_like(text, "areas") if len(text) > 3 and not text.isupper() else ()
        return matches[0] if len(matches) == 1 else text.strip()

    def listed(self) -> dict[str, tables.Row]:
        return tables.by_symbol("areas")

    def describe(self, value: str) -> str:
        return self.areas.describe(value) if value in self.listed() else value


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Letters and digits alone, without case or accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text).casefold()))


def symbols_like(text: str, table: str) -> tuple[str, ...]:
    """The symbols that an ISO code, a retired symbol or part of a name may stand for."""
    known = tables.by_symbol(table)
    symbol = text.upper()
    if alias := tables.by_symbol("aliases").get(symbol):
        return tuple(new for new in alias["replaced_by"].split() if new in known)
    if (parent := tables.by_symbol("areas").get(symbol, {}).get("administration")) in known:
        return (str(parent),)
    if len(symbol) == 2:
        return tuple(code for code, row in known.items() if row["iso_alpha2"] == symbol)
    wanted = fold(text[:LONGEST_VALUE])
    names = {code: fold(row["name"]) for code, row in known.items() if wanted}
    found = [code for code, name in names.items() if wanted in name]
    return tuple(sorted(found, key=lambda code: not names[code].startswith(wanted)))
