"""The made-up language: English in full-width letters, which a failure's reader can still read."""

import re
from string import ascii_letters

import polib

from scripts.catalogues.messages import Message, all_messages

CODE = "ar"
_KEPT = re.compile(r"(%\(\w+\)[.\d]*[sdf]|%[sd%]|</?\w[^<>]*>|&\w+;)")
_SWAPS = {ord(sign): ord(sign) + 0xFEE0 for sign in ascii_letters + ":;"} | str.maketrans(
    "“”", "«»"
)
_PLURALS = (
    "nplurals=6; plural=n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : "
    "n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5;"
)
# Django has this one in French and Spanish, but not in Arabic.
_MISSING_IN_DJANGO = Message(
    "This password is too short. It must contain at least %d character.",
    "This password is too short. It must contain at least %d characters.",
)


def translated(text):
    parts = _KEPT.split(text)
    parts[::2] = [part.translate(_SWAPS) for part in parts[::2]]
    return "".join(parts)


def write_catalogue(folder, without=()):
    catalogue = polib.POFile()
    catalogue.metadata = {"Content-Type": "text/plain; charset=UTF-8", "Plural-Forms": _PLURALS}
    for message in [*all_messages(), _MISSING_IN_DJANGO]:
        entry = polib.POEntry(msgid=message.text, msgctxt=message.context)
        if message.plural:
            entry.msgid_plural = message.plural
            entry.msgstr_plural = dict.fromkeys(range(6), translated(message.plural))
            entry.msgstr_plural[1] = translated(message.text)
        else:
            entry.msgstr = translated(message.text)
        if message.text not in without:
            catalogue.append(entry)
    catalogue.save(str(folder / f"{CODE}.po"))
