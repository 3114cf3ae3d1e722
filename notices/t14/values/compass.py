"""Parting a typed coordinate into its hemisphere and its figures."""

import re
from typing import NamedTuple

from ..i18n import excerpt, gettext_noop
from ..i18n import gettext as _
from .base import BadValue, unreadable
from .codes import fold
from .translated import in_every_language

_MARKS = str.maketrans(
    dict.fromkeys("º˚⁰*", "°") | dict.fromkeys("′’‘´`ʹʼ", "'") | dict.fromkeys("″”“ʺ", '"')
)
# O stays O: it is west (ouest, oeste, ovest) or east (Ost, oost), as the language has it.
_WORDS = {
    "N": "NORTH NORTE NORD NOORD",
    "S": "SOUTH SUD SÜD SUR SUL ZUID",
    "E": "EAST EST ESTE LESTE OST OOST L",
    "W": "WEST OUEST OESTE OVEST",
    "°": "DEGREES DEGREE DEGRÉS DEGRÉ DEGRES DEGRE GRADOS GRADO DEG D",
    "'": "MINUTES MINUTE MINUTOS MINUTO MIN M",
    '"': "SECONDS SECONDES SECONDE SEGUNDOS SEGUNDO SEC SEG",
}
_DIRECTIONS = {
    # Translators: the four directions, one word each. Typed coordinates are read by them.
    "N": gettext_noop("north"),
    "S": gettext_noop("south"),
    "E": gettext_noop("east"),
    "W": gettext_noop("west"),
}
_MEANING_OF = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_WORD = re.compile("|".join(sorted(_MEANING_OF, key=len, reverse=True)))
_FOREIGN_WORD = re.compile(r"[A-Za-z]*[^\W\d_A-Za-z][^\W\d_]*|[A-Za-z]{3,}")
_LETTER = re.compile("[NSEWO]")
_S_AFTER_SECONDS = re.compile(r"([mM] ?[\d.]+ ?)([sS])(?![a-zA-Z]{2})", re.ASCII)
_ENDS = re.compile(r"([NSEWO]?) *([+-]?) *(.*?)[ :_]*((?:[NSEWO] *){0,2})", re.DOTALL)
_LETTER_INSIDE = re.compile(r"(\d{1,3}) ?°? ?([NSEWO])[ :]*(\d.*)", re.ASCII)
_RUN_TOGETHER = re.compile(r"(\d\d)(\d\d(?:\.\d+)?)\"?", re.ASCII)
# A lone "8E5" may be a number with an exponent, and "50N 11.5" a pair.
_CLEAR_MINUTES = re.compile(r"\d\d|\d\d?(?:\.\d+)? ?'|\d\d?[ ':]+\d.*", re.ASCII)
_SIGNED_PARTS = re.compile(
    r"(-?\d+)(?: ?[°:] *| +)(-?[\d.]+)(?: ?'|(?: ?[':] *| +)(-?[\d.]+) ?\"?)", re.ASCII
)


class Parted(NamedTuple):
    figures: str
    sign: str
    """Empty where none is written."""
    letter: str
    """N, S, E, W or O; empty where none is written."""
    has_letter_inside: bool


def part(text: str, hemispheres: str) -> Parted:
    """`hemispheres` has the two letters that the coordinate can take."""
    ends = _ENDS.fullmatch(_in_standard_marks(text, hemispheres))
    if not ends:
        raise unreadable(text)
    before, sign, figures, after = ends.groups()
    letters = set(_LETTER.findall(before + after))
    inside = _LETTER_INSIDE.fullmatch(figures)
    if inside:
        degrees, letter, rest = inside.groups()
        letters.add(letter)
        if run_together := _RUN_TOGETHER.fullmatch(rest):
            rest = " ".join(run_together.groups())
        elif not _CLEAR_MINUTES.fullmatch(rest):
            raise unreadable(text)
        figures = f"{degrees} {rest}"
    if letters in ({"O", "W"}, {"O", "E"}):
        letters.remove("O")
    if len(letters) > 1:
        raise _fault(_("“%(value)s” names two hemispheres."), text)
    if "-" in figures:
        sign, figures = _with_one_minus(sign, figures, text, has_letter_after=bool(after))
    return Parted(figures, sign, "".join(letters), bool(inside))


def meaning_of_o() -> str | None:
    """West or east, if that is what O stands for in the language that is shown."""
    words = {"west": _(_DIRECTIONS["W"]), "east": _(_DIRECTIONS["E"])}
    return next((name for name, word in words.items() if word[0] in "Oo"), None)


def hemisphere_named(word: str) -> str | None:
    """N, S, E or W, if the catalogues agree on what this word is."""
    letters = {
        letter
        for letter, english in _DIRECTIONS.items()
        if fold(word) in map(fold, in_every_language(english))
    }
    return letters.pop() if len(letters) == 1 else None


def _with_letter(found: re.Match[str]) -> str:
    word = found[0]
    return word if word.upper() in _MEANING_OF else hemisphere_named(word) or word


def _in_standard_marks(text: str, hemispheres: str) -> str:
    marked = text.replace("Â°", "°").translate(_MARKS).replace("''", '"').replace(",", ".")
    marked = _FOREIGN_WORD.sub(_with_letter, marked)
    if found := _S_AFTER_SECONDS.search(marked):
        before, after = marked[: found.start(2)], marked[found.end(2) :]
        if found[2] == "s" or "S" not in hemispheres or re.search("^[-+NS]", marked) or after:
            marked = f'{before}"{after}'
        elif "M" in found[1]:
            message = _("The S of “%(value)s” may mean seconds or south. Add N or S after it.")
            raise _fault(message, text)
    if re.search("[NSEW]", marked):
        marked = re.sub(r"(?<=\d)o(?= ?\d)", "°", marked)
    elif re.search(r"\do ?\d", marked):
        raise unreadable(text)  # the small o may be a degree sign or a hemisphere
    marked = _WORD.sub(lambda word: _MEANING_OF[word[0]], marked.upper())
    marked = re.sub(r"(\d)(['\"])(\.\d+)", r"\1\3\2", marked)  # 44".5
    return re.sub(r"(\d)\.(\d\d)\.(\d\d)", r"\1 \2 \3", marked).strip()


def _with_one_minus(
    sign: str, figures: str, text: str, *, has_letter_after: bool
) -> tuple[str, str]:
    """The sign and the figures, where a dash stands among the figures."""
    if signed := _SIGNED_PARTS.fullmatch(sign + figures):
        parts = [figure for figure in signed.groups() if figure]
        if all(figure.startswith("-") or not figure.strip("0.") for figure in parts):
            return "-", " ".join(figure.lstrip("-") for figure in parts)
    # A dash may part degrees from minutes, but these look like a minus sign.
    if re.search(r"[ °':]-\d", figures) or (figures.endswith("-") and not has_letter_after):
        message = _("A minus sign must stand at the very start of “%(value)s”, or on every part.")
        raise _fault(message, text)
    return sign, figures


def _fault(message: str, text: str) -> BadValue:
    return BadValue("bad-format", message % {"value": excerpt(text)})
