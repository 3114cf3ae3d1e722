"""Cells that qualify another cell or their row: a hemisphere, a sign, a unit, a type, a receiver.

Each function gives the meaning of one text, or None if it is no such mark.
"""

import re

from notices.t14.items import ALL_ITEMS
from notices.t14.values.base import Kind
from notices.t14.values.codes import fold
from notices.t14.values.compass import hemisphere_named
from notices.t14.values.radiation import DIPOLE as DIPOLE
from notices.t14.values.radiation import ISOTROPIC as ISOTROPIC
from notices.t14.values.radiation import without_radiation as without_radiation

from . import vocabulary
from .headings import Heading, words_in
from .roles import DIRECTION, QUADRANT, key_of, part_of

TRANSMITTER, RECEIVER = "transmitter", "receiver"

_SIGNS = {"+": "+", "-": "-", "−": "-", "–": "-", "1": "+", "+1": "+", "-1": "-"}
_SIGN_WORDS = {"plus": "+", "pos": "+", "positive": "+", "minus": "-", "neg": "-", "negative": "-"}
_YES = {"y", "yes", "true", "x", "1", "oui", "si", "sim", "vrai", "verdadero"}
_NO = {"n", "no", "false", "0", "non", "nao", "faux", "falso"}
_BOTH_WAYS = {"tr", "rt", "er", "trx", "txrx", "rxtx", "both", "transceiver", "transceptor"}
_ONLY = {
    "only",
    "seul",
    "seulement",
    "seule",
    "uniquement",
    "solo",
    "estacion",
    "de",
    "station",
    "is",
    "flag",
}


def meaning(role: str, text: str, said: Heading) -> str | None:
    """`said` is the heading, which gives a yes or a letter its sense."""
    if role == DIRECTION:
        return direction(text, said)
    if role in ("t_pwr_eiv", "t_gain_type"):
        return reference(role, text)
    if role == QUADRANT:
        return quadrant(text)
    if part_of(role) == "unit":
        return unit(ALL_ITEMS[key_of(role)].kind, text, said)
    if part_of(role) == "hemisphere":
        return hemisphere(axis_of(key_of(role)), text, said)
    return sign(text)


def axis_of(key: str) -> str:
    """The letters of a coordinate's hemispheres, the positive one first."""
    return "NS" if key.endswith("lat") else "EW"


def sign(text: str) -> str | None:
    return _SIGNS.get(text) or _SIGN_WORDS.get(text.lower())


def hemisphere(axis: str, text: str, said: Heading) -> str | None:
    """A letter of the axis, or O."""
    word = fold(text)
    named = {vocabulary.HEMISPHERES[w] for w in said.words if w in vocabulary.HEMISPHERES and w[2:]}
    if len(named) == 1 and (letter := named.pop()) in axis and not sign(text.replace("1", "", 1)):
        if word in _YES:  # "South: yes"
            return letter
        if word in _NO:
            return axis.replace(letter, "")
    if found := sign(text):
        return axis[found == "-"]
    letter = vocabulary.HEMISPHERES.get(word, "?")
    if letter == "?" and (not word.isascii() or part_of(said.role) == "hemisphere"):
        letter = hemisphere_named(word) or "?"
    return letter if letter in axis or (letter, axis) == ("O", "EW") else None


def quadrant(text: str) -> str | None:
    """The latitude's letter, then the longitude's."""
    letters = fold(text).upper()
    return letters if re.fullmatch("[NS][EWO]", letters) else None


def is_bearing(axis: str, text: str) -> bool:
    word = fold(text)
    is_other_axis = word in ("n", "s", "e", "w") and word.upper() not in axis
    return is_other_axis or word in vocabulary.BETWEEN_HEMISPHERES


def unit(kind: Kind, text: str, said: Heading) -> str | None:
    name = without_radiation(text)[0].strip("()[] .").replace(" ", "")
    if "kHz" in kind.units and said.has(vocabulary.OF_A_UNIT) and name.upper() in ("K", "M", "G"):
        name += "Hz"
    return kind.unit_named(
        vocabulary.UNITS_IN_FULL.get(fold(name) if name.isalpha() else name, name)
    )


def reference(role: str, text: str) -> str | None:
    words = {fold(word) for word in words_in(text[:60])}
    if words & vocabulary.EIRP or words in ({"i"}, {"iso"}):
        is_other_items = role == "t_gain_type" and words & {"eirp", "pire"}
        return None if is_other_items or len(words) > 4 else ISOTROPIC
    if role == "t_pwr_eiv":
        return DIPOLE if words == {"e"} or words & (vocabulary.ERP | vocabulary.APPARENT) else None
    return DIPOLE if words == {"d"} or words & {"dip", "dipole", "dipolo", "doublet"} else None


def direction(text: str, said: Heading) -> str | None:
    word = fold(text[:60])
    transmits, receives = said.has(vocabulary.TRANSMITTING), said.has(vocabulary.RECEIVING)
    if transmits != receives and word in _YES | _NO:  # "Receive only: yes"
        return TRANSMITTER if (word in _YES) == transmits else RECEIVER
    words = {fold(word) for word in words_in(text[:60])} - _ONLY
    if word in _BOTH_WAYS or word == "t" or _mentions_sending(words):
        return TRANSMITTER
    names_both = {"e", "r"} <= set(said.words) or (receives and said.has(vocabulary.EMITTING))
    if word == "e" and names_both:  # émission or réception
        return TRANSMITTER
    if word == "r" or (words and words <= vocabulary.RECEIVING):
        return RECEIVER
    return None


def mentions_receiving(text: str) -> bool:
    words = {fold(word) for word in words_in(text[:60])}
    return bool(words & vocabulary.RECEIVING) and not _mentions_sending(words)


def _mentions_sending(words: set[str]) -> bool:
    """An emission counts alone, or as in "émission/réception"."""
    is_about_direction = words <= vocabulary.EMITTING or bool(words & vocabulary.RECEIVING)
    return bool(words & (vocabulary.EMITTING if is_about_direction else vocabulary.TRANSMITTING))


def is_receiver(text: str, said: Heading) -> bool:
    """In a column that is known to tell transmitters from receivers."""
    found = direction(text, said)
    return found == RECEIVER or (found is None and mentions_receiving(text))


def is_yes_or_no(text: str) -> bool:
    return fold(text) in _YES | _NO
