"""Checking by column, once for all the notices of a batch that agree.

Notices travel in dictionaries by their position in the batch.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import chain, count, filterfalse, groupby
from operator import itemgetter
from typing import TypeVar

from ..document import Origin
from ..findings import Values
from ..items import ITEMS
from ..needs import DECIDING_KEYS, POWER_DIVIDE_MHZ, situation
from . import presence, single

T = TypeVar("T")
SIZE = 2000
_WORTH_COLUMNS = 100
"""Notices with the same items; fewer are quicker to check one by one."""
_REMEMBERED_TEXTS = 20_000
_MANY_FAULTS = 100
"""In a column with so many, the rest are left to be read with their notices."""


def with_the_same_items(
    batch: Sequence[Values], including: Iterable[str] = ()
) -> Iterator[dict[int, Values]]:
    """Each large group of notices that have the same items in the same order."""
    groups: dict[tuple[str, ...], list[int]] = defaultdict(list)
    start = 0
    for keys, run in groupby(map(tuple, batch)):
        end = start + len(list(run))
        groups[keys] += range(start, end)
        start = end
    for keys, positions in groups.items():
        if len(positions) >= _WORTH_COLUMNS and set(keys).issuperset(including):
            yield {position: batch[position] for position in positions}


def by_case(columns: Sequence[Sequence[Hashable]], answer_at: Callable[[int], T]) -> list[T]:
    """The answer for each row of the columns. It is asked once for the rows that are equal."""
    varying = [column for column in columns if column.count(column[0]) < len(column)]
    if not varying:
        return [answer_at(0)] * len(columns[0])
    cases = varying[0] if len(varying) == 1 else list(zip(*varying, strict=True))
    examples = dict(zip(cases, count()))
    answers = {case: answer_at(row) for case, row in examples.items()}
    return list(map(answers.__getitem__, cases))


class SoundTexts:
    """Those that are their own written form and earn no finding."""

    def __init__(self) -> None:
        self._known: dict[str, set[str]] = defaultdict(set)

    def doubtful(self, alike: dict[int, Values]) -> set[int]:
        """The positions of the notices that may have any other text."""
        keys = next(iter(alike.values()))
        texts = list(chain.from_iterable(map(dict.values, alike.values())))
        doubtful = set()
        for number, key in enumerate(keys):
            column = texts[number :: len(keys)]
            if odd := self._others(key, set(column)):
                doubtful |= {at for at, text in zip(alike, column, strict=True) if text in odd}
        return doubtful

    def _others(self, key: str, texts: set[str]) -> set[str]:
        if key not in ITEMS:
            return texts
        item, known = ITEMS[key], self._known[key]
        others: set[str] = set()
        for text in filterfalse(item.kind.surely_sound.fullmatch, texts - known):
            if len(others) >= _MANY_FAULTS or single.read(item, text) != (text, []):
                others.add(text)
            elif len(known) < _REMEMBERED_TEXTS:
                known.add(text)
        return others


def complete(alike: dict[int, Values], origin: Origin) -> dict[int, Values]:
    """Those that have the items which they need and no others, with the items that this implies.

    All have a frequency, and only valid values.
    """
    if not (rows := list(alike.values())):
        return {}
    keys, divide = tuple(rows[0]), float(POWER_DIVIDE_MHZ)

    def implied_at(row: int) -> Values | None:
        case = situation(rows[row], rows[row], is_draft=origin is Origin.DRAFT)
        plan = presence.plan(case, keys, origin)
        return None if plan.faults or plan.unwritten else plan.implied

    columns = [list(map(itemgetter(key), rows)) for key in DECIDING_KEYS if key in keys]
    is_low = [float(values["t_freq_assgn"]) < divide for values in rows]
    each = zip(alike, rows, by_case([*columns, is_low], implied_at), strict=True)
    return {at: values | implied for at, values, implied in each if implied is not None}
