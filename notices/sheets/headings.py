"""What a heading says, whether its words stand in brackets, apart, or run together."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from notices.t14.identity import target_key
from notices.t14.items import ALL_ITEMS, CIRCULATING_KEYS
from notices.t14.values.base import Kind
from notices.t14.values.codes import fold
from notices.t14.values.translated import in_every_language

from . import vocabulary
from .roles import COORDINATES, is_role
from .roles import COUNT_COLUMN as COUNT_COLUMN
from .roles import DRAFT_COLUMN as DRAFT_COLUMN
from .roles import SPELLING_COLUMN as SPELLING_COLUMN
from .roles import items_of as items_of
from .roles import roles as roles
from .vocabulary import PARTS as PARTS
from .vocabulary import UNITS as UNITS

_LONGEST_HEADING = 120
_PART_SIGNS = {
    "°": "degrees",
    "º": "degrees",
    "'": "minutes",
    "′": "minutes",
    '"': "seconds",
    "″": "seconds",
}
_OF_THE_CARRIER = ("carrier", "porteuse", "portadora")
_HARMLESS = {
    "utc",
    "hhmm",
    "hhmmutc",
    "erp",
    "dms",
    "gms",
    "decimal",
    "dd",
    "code",
    "optional",
    "required",
    *_OF_THE_CARRIER,
}
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_REMARK_ON_UNIT = re.compile(
    r"(?i)^[ie]n |[ ,]*\b(e\.?i?\.?r\.?p|p\.?i\.?r\.?e|p\.?a\.?r|p\.?r\.?a|[tr]x)\b\.?"
)
_ELISION = re.compile(r"(?i)\b[dl]['’](?=[aeéiouh])")
# "Puissance par émetteur" is no p.a.r.
_PAR_AS_PER = re.compile(r"(?i)(?<=[ _(])par(?=[ _]+(?!max|watt)[^\W\d_]{4})")
_KEY = re.compile(r"\b(?:t_[a-z_]+|coord_adm)\b")
_DOTTED = re.compile(r"(?i)\b(?:[a-z]\.){2,}[a-z]?\b")
_RUN_IN_UNIT = re.compile(
    r"(?i)(?:[kmg] ?hz|hz|kw|db[ _]?[wmid]|eirp)(?![a-z])|(?-i:[kMG]Hz|dB[Wmid])"
)
_CAMEL_HUMP = re.compile(
    r"(?<=[a-zà-ÿ]{2}|[A-Z][a-z])(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})"
    r"|(?:(?<=ERP|PAR|PRA)|(?<=EIRP|PIRE))(?=W$)"
)
DATE_FORMAT = r"[dmyja]{2,4}(?:[-/.][dmyja]{2,4}){2}"
"""With the j of jour, and the a of année and año."""
_FORMAT_NOTE = re.compile(
    rf"(?i)(?<![a-z])(?:{DATE_FORMAT}|d+\.m+s+|(?:utc|gmt) ?[+-] ?\d[\d:]*"
    r"|locale?|[dg]ms|lon(?:g|gitude)?[ /,_]+lat(?:itude)?)(?![a-z])"
)


class Heading(NamedTuple):
    role: str = ""
    is_guess: bool = False
    """The role is only suggested by some of the words, so the cells must bear it out."""
    unit: str = ""
    """As written. It may be no unit that the item takes, which calls for a question."""
    words: tuple[str, ...] = ()
    """Without case or accents."""
    units: tuple[str, ...] = ()

    def has(self, words: frozenset[str]) -> bool:
        return not words.isdisjoint(self.words)

    def unit_for(self, kind: Kind) -> str:
        fitting = [unit for unit in self.units if kind.unit_named(unit)]
        if not fitting or len(fitting) < len(self.units):
            return "/".join(self.units) or self.unit  # such as dBW/MHz
        exact = [unit for unit in fitting if unit.lower() != "db"]  # of "(dB) (dBi)"
        named = {kind.unit_named(unit) for unit in exact}
        return "/".join(exact) if len(named) > 1 else (exact or fitting)[0]


def understand(heading: str) -> Heading:
    """An item's label counts in any language."""
    said = _built_in(heading)
    if (said.role and not said.is_guess) or not said.words:
        return said
    role = _named_role(heading, _translated_labels())
    return _understand(heading, role) if role else said


def recognise(heading: str) -> tuple[str, str]:
    """The role, or empty text, and what the heading says of a unit.

    It looks in no catalogue, so it can be tried on any cell that might be a heading.
    """
    said = _built_in(heading)
    return said.role, said.unit


def is_keyed(heading: str) -> bool:
    """An item key implies the format table's unit; a plain word does not."""
    text = heading.strip().lower()
    is_without_prefix = "_" in text and text in _keys_without_prefix()
    return is_without_prefix or bool(_KEY.search(text.replace(" ", "_")) or _KEY.search(text))


def notes_in(heading: str) -> list[str]:
    notes = [_REMARK_ON_UNIT.sub("", note).strip() for note in _BRACKETS.findall(heading)]
    notes += _FORMAT_NOTE.findall(_BRACKETS.sub(" ", heading))
    return [
        note
        for note in notes
        if note
        and fold(note) not in ("optional", "required", "code", *_OF_THE_CARRIER)
        and not _KEY.match(note)
    ]


def part_named(text: str) -> str | None:
    return _PART_SIGNS.get(text.strip("() ")) or vocabulary.PART_NAMED.get(fold(text[:40]))


def words_in(text: str) -> list[str]:
    """FreqTxKHz has three words, and e.i.r.p. is one."""
    text = _PAR_AS_PER.sub("per", _ELISION.sub("", unicodedata.normalize("NFC", text)))
    text = _DOTTED.sub(lambda found: found[0].replace(".", "") + " ", text)
    words, position = [], 0
    for unit in _RUN_IN_UNIT.finditer(text):
        words += _plain_words(text[position : unit.start()])
        words.append(re.sub("[ _]", "", unit[0]))
        position = unit.end()
    return words + _plain_words(text[position:])


def _plain_words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", _CAMEL_HUMP.sub(" ", text).replace("º", "°"))


def _built_in(heading: str) -> Heading:
    return _understand(heading) if 0 < len(heading) <= _LONGEST_HEADING else Heading()


@lru_cache(maxsize=4096)
def _understand(heading: str, named_role: str = "") -> Heading:
    written = words_in(heading)
    words = tuple(map(fold, written))
    units = _units_among(written, heading)
    role = named_role or _named_role(heading, _known_names())
    is_guess = not role
    if is_guess or not vocabulary.RECEIVING.isdisjoint(words):
        role = _suggested_role(heading)
    elif role in COORDINATES:
        role = _with_part(role, heading)
    elif words and words[0] in vocabulary.OFTEN_SOMETHING_ELSE and len(words) <= 2:
        is_guess = True
    elif role == "t_pwr_dbw" and not vocabulary.EIRP.isdisjoint(words):
        role, is_guess = "eirp", True
    if role.startswith(COORDINATES):
        return Heading(role, is_guess, "", words)
    if role == "t_gain_max" and not vocabulary.EIRP.isdisjoint(words):
        units = ("dBi",)
    return Heading(role, is_guess, units[-1] if units else _odd_note(heading), words, units)


def _units_among(words: list[str], heading: str) -> tuple[str, ...]:
    if _KEY.search(heading.lower()):  # the dbw of t_pwr_dbw must not rival "(W)"
        words = words_in(re.sub(_KEY.pattern, " ", heading, flags=re.IGNORECASE))
    units = []
    for position, word in enumerate(words, start=1):
        lower = fold(word)
        is_lone_letter = len(word) == 1 and 1 < position < len(words) - 1
        if lower in vocabulary.UNITS_IN_FULL:
            units.append(vocabulary.UNITS_IN_FULL[lower])
        elif (lower in UNITS or lower in vocabulary.FOREIGN_UNITS) and not is_lone_letter:
            units.append(word)
    if "nautical" in map(str.lower, words):
        units = ["NM" if unit == "mi" else unit for unit in units]
    return tuple(units)


def _odd_note(heading: str) -> str:
    """Text in brackets may be a unit that we do not know."""
    for note in _BRACKETS.findall(heading):
        text = _REMARK_ON_UNIT.sub("", note.strip()).replace(" ", "")
        is_known = fold(text) in _HARMLESS or fold(text) in vocabulary.FILLERS | vocabulary.EIRP
        if text and not is_known and not _KEY.match(text):
            return text
    return ""


def _named_role(heading: str, known: dict[str, str]) -> str:
    """The heading is a known name, apart from its notes, or it holds an item's key."""
    words = re.findall(r"[^\W_]+", _BRACKETS.sub(" ", heading))
    name = fold("".join(words))
    if name == "longitudew" and not re.search(r"dEW|(?i:d[\W_]+e)", heading):
        return "t_long"  # "Longitude W" has the letters of "Longitud EW"
    if name in known:
        return known[name]
    if len(words) > 1 and words[-1].lower() in UNITS | _HARMLESS:
        words.pop()
        if words[-1].lower() in ("in", "en"):
            words.pop()
        if role := known.get(fold("".join(words))):
            return role
    keys = [key for key in _KEY.findall(heading.lower()) if fold(key) in known]
    return known[fold(keys[0])] if len(keys) == 1 else ""


def _with_part(role: str, heading: str) -> str:
    for note in _BRACKETS.findall(heading):
        if part := part_named(note):
            return f"{role}:{part}"
    part = _PART_SIGNS.get(heading.strip()[-1:])
    return f"{role}:{part}" if part else role


def _suggested_role(heading: str) -> str:
    if role := _keys_without_prefix().get(heading.strip().lower()):
        return role
    words = {fold(word) for word in words_in(_FORMAT_NOTE.sub(" ", heading))}
    if words & vocabulary.RECEIVING:
        return ""
    if "radio" in words and words & {"station", "estacion"}:
        return ""  # a radio station, and no Spanish radius
    has_power_unit = bool(words & {"w", "kw", "dbw", "dbm"})
    words -= vocabulary.FILLERS | UNITS - {"m"} | vocabulary.UNITS_IN_FULL.keys()
    if has_power_unit and words in ({"per"}, {"pre"}):  # potencia efectiva radiada
        return "t_pwr_dbw"
    radiation = words & (vocabulary.ERP | vocabulary.EIRP)
    if radiation and words - radiation <= vocabulary.POWER | vocabulary.AROUND_RADIATION:
        return "t_pwr_dbw" if radiation & vocabulary.ERP else "eirp"
    names = _names_by_words()
    if role := names.get(frozenset(words)):
        return _with_part(role, heading) if role in COORDINATES else role
    if names.get(frozenset(words - {"m"})) == "t_radius":
        return "t_radius"
    return _suggested_coordinate(words)


def _suggested_coordinate(words: set[str]) -> str:
    """A coordinate with its part or its hemisphere, as in "Lat deg N" or "SID_LAT_MIN"."""
    names = _names_by_words()
    named = {word for word in words if names.get(frozenset([word])) in COORDINATES}
    parts = {vocabulary.PART_NAMED[word] for word in words & vocabulary.PART_NAMED.keys()}
    others = words - named - vocabulary.PART_NAMED.keys() - vocabulary.HEMISPHERES.keys()
    if len(named) != 1 or len(parts) > 1:
        return ""
    key = names[frozenset(named)]
    if not parts:
        return "" if others else key
    are_prefixes = all(len(word) <= 3 for word in others)
    return f"{key}:{parts.pop()}" if are_prefixes else ""


@cache
def _keys_without_prefix() -> dict[str, str]:
    """The headings of the BR IFIC's tables."""
    keys = {key: key for key in ALL_ITEMS} | {new: key for key, new in CIRCULATING_KEYS.items()}
    keys["notice_typ"] = "t_notice_type"
    return {spelled.removeprefix("t_"): key for spelled, key in keys.items()}


@cache
def _phrases() -> dict[str, str]:
    phrases = {item.label: key for key, item in ALL_ITEMS.items()}
    for role, names in vocabulary.NAMES.items():
        phrases |= dict.fromkeys(names.split(","), role)
    return phrases


@cache
def _names_by_words() -> dict[frozenset[str], str]:
    """Only items that describe a station: a "Site reference" is not a notice's code."""
    names = {}
    for phrase, role in _phrases().items():
        words = frozenset(map(fold, _ELISION.sub("", phrase).split())) - vocabulary.FILLERS
        if words and role not in ("t_adm_ref_id", "t_remarks", "t_action", "t_adm", "unit"):
            names[words] = role
    return names


@cache
def _translated_labels() -> dict[str, str]:
    """Without any that two items share, in one language or across two."""
    keys: dict[str, set[str]] = {}
    for key, item in ALL_ITEMS.items():
        for label in in_every_language(item.label):
            keys.setdefault(fold(_BRACKETS.sub("", label)), set()).add(key)
    return {name: found.pop() for name, found in keys.items() if len(found) == 1}


@cache
def _known_names() -> dict[str, str]:
    names = {fold(role): role for role in (*ALL_ITEMS, COUNT_COLUMN, SPELLING_COLUMN, DRAFT_COLUMN)}
    names |= {fold(spelled): key for key, spelled in CIRCULATING_KEYS.items()}
    names |= {"ns": "t_lat:hemisphere", "ew": "t_long:hemisphere"}
    names |= {fold(phrase): role for phrase, role in _phrases().items()}
    for name, role in list(names.items()):
        if is_role(target_key(role)) and target_key(role) != role:
            names[f"target{name}"] = target_key(role)
        if role in ALL_ITEMS and ALL_ITEMS[role].repeatable:
            names |= {f"{name}{number}": role for number in range(1, 10)}
        if role in COORDINATES:
            for word, part in vocabulary.PART_NAMED.items():
                names.setdefault(name + word, f"{role}:{part}")  # "long" is not "lon" in grados
    return names
