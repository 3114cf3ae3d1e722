"""From text as people type it to the values of a draft."""

import re
from collections.abc import Sequence

from .decoding import clean
from .findings import Values
from .items import ALL_ITEMS, Item
from .values.base import Ambiguous, BadValue
from .values.codes import Administration, fold
from .values.compass import meaning_of_o
from .values.coordinate import split_pair
from .values.emission import split_designator

_LONGEST_LIST_OF_CODES = 5000
_SHORT_CODES = re.compile(r"\w{1,3}([,;/| ]+\w{1,3})+")
# Two items that people often hold as one piece of text, and the way to part them.
PAIRS = (
    (("t_bdwidth_cde", "t_emi_cls"), split_designator),
    (("t_trg_bdwidth_cde", "t_trg_emi_cls"), split_designator),
    (("t_lat", "t_long"), split_pair),
    (("t_trg_lat", "t_trg_long"), split_pair),
)


def understand(typed: Values, stored: Values | None = None) -> Values:
    """What can be read becomes its written form; the rest stays as typed.

    Text that equals what is stored is left alone, so that a faulty imported value keeps its
    finding until someone decides about it.
    """
    stored = stored or {}
    values = {}
    for key, text in (typed | spread_pairs(typed)).items():
        text = tidy(text)
        if key in ALL_ITEMS and text != stored.get(key):
            item = ALL_ITEMS[key]
            text = "\n".join(understand_one(item, part) for part in parts(item, text))
        if text:
            values[key] = text
    return values


def tidy(text: str) -> str:
    return "\n".join(filter(None, map(str.strip, clean(text).split("\n"))))


def spread_pairs(typed: Values, order: Sequence[str] = ()) -> Values:
    """The two items that a whole designator or a "lat, long" pair in either field stands for.

    `order` has the keys in the order in which they were last typed in: newer typing stays.
    """
    rank = {key: number for number, key in enumerate(order, start=1)}
    spread: Values = {}
    for keys, split in PAIRS:
        for key in sorted(keys, key=lambda key: rank.get(key, 0)):
            if halves := split(typed.get(key, "")):
                spread.update(zip(keys, halves, strict=True))
            elif key in rank and typed.get(key):
                spread.pop(key, None)
    return spread


def understand_one(item: Item, text: str) -> str:
    try:
        return item.kind.read(usual_reading(item, text))
    except Ambiguous as doubt:
        # Only while typing: what a file or a stored draft holds never depends on its reader.
        if doubt.topic == "letter-o" and (direction := meaning_of_o()):
            return understand_one(item, doubt.readings[direction])
        return text
    except ValueError:
        return text


def usual_reading(item: Item, text: str) -> str:
    try:
        return item.kind.interpret(text)
    except Ambiguous as doubt:
        if doubt.usual not in doubt.readings:
            raise
        return doubt.readings[doubt.usual]


def in_words(item: Item, text: str) -> list[str]:
    """Each valid value with its meaning, and any other as it is."""
    described = []
    for part in text.split("\n"):
        try:
            described.append(item.kind.describe(item.kind.read(part)))
        except BadValue:
            described.append(part)
    return described


def parts(item: Item, text: str) -> list[str]:
    """The single values in a field or cell."""
    if not item.repeatable:
        return [text.replace("\n", " ")] if text else []
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    if item.key == "t_remarks" or len(text) > _LONGEST_LIST_OF_CODES:
        return lines
    return [code for line in lines for code in _codes(item, line)]


def _codes(item: Item, text: str) -> list[str]:
    if _is_one_value(item, text):
        return [text]
    pieces = [piece.strip() for piece in re.split(r"[,;/|]", text) if piece.strip()]
    if pieces != [text]:
        return [code for piece in pieces for code in _codes(item, piece)]
    words = text.split()
    return words if all(len(word) <= 3 for word in words) else [text]


def _is_one_value(item: Item, text: str) -> bool:
    are_short_words = " " in text and all(len(word) <= 3 for word in text.split())
    if are_short_words or _SHORT_CODES.fullmatch(text):
        # "S UI" is two symbols, although it spells a third. "EE. UU." is one name.
        return isinstance(item.kind, Administration) and fold(text) == "eeuu"
    try:
        item.kind.read(item.kind.interpret(text))
    except BadValue:
        return False
    return True
