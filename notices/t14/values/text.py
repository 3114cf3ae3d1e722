"""Free text, which a notice file holds in printable ISO-8859-1."""

import re
import unicodedata

from ..i18n import excerpt
from ..i18n import gettext as _
from .base import BadValue, Kind, plain

_UNWRITABLE = re.compile("[^\x20-\x7e\xa0-\xff]")
INVISIBLE = {"\N{NO-BREAK SPACE}": " ", "\N{SOFT HYPHEN}": ""}
"""The characters that a file can hold and a reader cannot see, with what each looks like."""


class Text(Kind):
    def __init__(self, longest: int, *, capitals: bool = False) -> None:
        self.longest = longest
        self.capitals = capitals
        if not capitals:
            # The digit tells it from a placeholder such as NULL.
            self.surely_sound = re.compile(rf"(?=\D*\d)\w[ -~]{{0,{longest - 1}}}", re.ASCII)

    def read(self, text: str) -> str:
        if _UNWRITABLE.search(text):
            text = unicodedata.normalize("NFC", text)
            if found := _UNWRITABLE.search(text):
                raise _bad_character(found[0], text)
        if len(text) > self.longest:
            raise BadValue(
                "too-long",
                _("“%(value)s” has %(length)s characters, and the most allowed is %(longest)s.")
                % {"value": excerpt(text), "length": len(text), "longest": self.longest},
            )
        # Bytes change case in ASCII only, so ß and ÿ stay what they are.
        return text.encode("latin-1").upper().decode("latin-1") if self.capitals else text

    def interpret(self, text: str, unit: str | None = None) -> str:
        return text.strip()


class Digits(Kind):
    def __init__(self, length: int) -> None:
        self.length = length

    def read(self, text: str) -> str:
        if len(text) == self.length and text.isascii() and text.isdigit():
            return text
        raise BadValue(
            "bad-format",
            _("“%(value)s” is not %(length)s digits.")
            % {"value": excerpt(text), "length": self.length},
        )

    def interpret(self, text: str, unit: str | None = None) -> str:
        text = plain(text).removesuffix(".0")
        return text.zfill(self.length) if text.isdigit() else text


def as_seen(text: str) -> str:
    return text.translate(str.maketrans(INVISIBLE)).strip()


def _bad_character(character: str, text: str) -> BadValue:
    replaced = _UNWRITABLE.sub(lambda found: _replacement(found[0]), text).strip()
    shown = {
        "character": excerpt(character),
        "name": f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip(),
        "replacement": _replacement(character),
    }
    if character == "\t":
        cause = _("A notice cannot hold a tab; a space would do.")
    elif shown["replacement"].strip():
        cause = _("A notice cannot hold “%(character)s” (%(name)s); “%(replacement)s” would do.")
    else:
        cause = _("A notice cannot hold “%(character)s” (%(name)s); remove it.")
    return BadValue("bad-character", cause % shown, offers=(replaced,) if replaced else ())


def _replacement(character: str) -> str:
    from anyascii import anyascii

    if character.isspace():
        return " "
    spelled = anyascii(character)
    is_picture = spelled.startswith(":") and len(spelled) > 2
    if is_picture or character in "\N{SYMBOL FOR NULL}\N{REPLACEMENT CHARACTER}":
        return ""
    return _UNWRITABLE.sub("", spelled)
