"""Many stations that have the same items, seen by column."""

from collections.abc import Callable, Hashable, Iterable, Sequence, Set
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from operator import itemgetter

import numpy as np

from ..allocations.emission import Reach, reach_of
from ..allocations.table import all_edges
from ..findings import Values
from ..geo.many import Circles, Mask
from ..geo.sphere import Floats
from ..values.bandwidth import in_megahertz
from .batches import by_case
from .station import Sender, Station

_HAIR_MHZ = 1e-7
"""More than a float loses of any frequency."""


class Alike:
    """Each has a circle, all the items that it needs, and only valid values."""

    def __init__(self, notices: list[Values], sender: Sender) -> None:
        self.notices, self.sender = notices, sender
        self._columns: dict[str, list[str]] = {}
        self.circles = Circles(self.texts("t_lat"), self.texts("t_long"), self.numbers("t_radius"))
        codes = self.texts("t_bdwidth_cde")
        width_of = {code: float(in_megahertz(code)) for code in set(codes)}
        half = np.fromiter(map(width_of.__getitem__, codes), float) / 2 + _HAIR_MHZ
        self.frequencies = self.numbers("t_freq_assgn")
        self.lower, self.upper = self.frequencies - half, self.frequencies + half
        """Each emission lies strictly between these."""

    def has(self, key: str) -> bool:
        return key in self.notices[0]

    def texts(self, key: str) -> list[str]:
        """Empty text for an item that they lack."""
        if not self.has(key):
            return [""] * len(self.notices)
        if key not in self._columns:
            self._columns[key] = list(map(itemgetter(key), self.notices))
        return self._columns[key]

    def numbers(self, key: str) -> Floats:
        return np.fromiter(map(float, self.texts(key)), float)

    def station(self, row: int) -> Station:
        return Station(self.notices[row], self.notices[row], self.sender)

    @cached_property
    def reach_numbers(self) -> list[int]:
        """Emissions with the same number lie between the same edges of allocations."""
        edges = _edges()
        numbers = edges.searchsorted(self.lower) * len(edges) + edges.searchsorted(self.upper)
        return list(numbers.tolist())

    def reach(self, row: int) -> Reach:
        """That of the emission, or a wider one."""
        return _reach(self.reach_numbers[row])

    def nobody(self) -> Mask:
        return np.zeros(len(self.notices), dtype=bool)

    def everybody(self) -> Mask:
        return ~self.nobody()

    def with_text(self, key: str, test: Callable[[str], bool]) -> Mask:
        texts = self.texts(key)
        return self.among(texts, {text for text in set(texts) if test(text)})

    def with_case(
        self, columns: Sequence[Sequence[Hashable]], test: Callable[[int], object]
    ) -> Mask:
        """`test` takes a row, and is asked once for the stations that agree in the columns."""
        answers = by_case(columns, lambda row: bool(test(row)))
        return np.array(answers) if any(answers) else self.nobody()

    def among(self, column: Iterable[Hashable], chosen: Set[Hashable]) -> Mask:
        return np.fromiter(map(chosen.__contains__, column), bool) if chosen else self.nobody()


@cache
def _exact_edges() -> list[Decimal]:
    return [Decimal("-Infinity"), *all_edges(), Decimal("Infinity")]


@cache
def _edges() -> Floats:
    return np.array(_exact_edges(), dtype=float)


@lru_cache(maxsize=8192)
def _reach(number: int) -> Reach:
    edges = _exact_edges()
    above_lower, above_upper = divmod(number, len(edges))
    return reach_of(edges[above_lower - 1], edges[above_upper])
