"""Many circles at once, as far as the blocks of their centres can place them."""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from .margins import BLOCK, HALF_BLOCK, MARGIN_KM
from .place import REGIONS, Circle, Presence, in_whole_block
from .sphere import Floats

T = TypeVar("T", bound=Hashable)
Mask = NDArray[np.bool_]
_ROWS, _COLUMNS = 180 // BLOCK + 1, 360 // BLOCK + 1


class Circles:
    def __init__(self, latitudes: Sequence[str], longitudes: Sequence[str], radii: Floats) -> None:
        """The coordinates are valid, and packed as in a notice."""
        self.latitudes, self.longitudes = _in_degrees(latitudes), _in_degrees(longitudes)
        self.radii_km = radii
        self._reaches_km = np.maximum(radii, MARGIN_KM)
        rows = (self.latitudes + HALF_BLOCK) // BLOCK + _ROWS // 2
        columns = (self.longitudes + HALF_BLOCK) // BLOCK + _COLUMNS // 2
        self._blocks = (rows * _COLUMNS + columns).astype(int)

    def at(self, positions: list[int]) -> list[Circle]:
        columns = self.latitudes, self.longitudes, self.radii_km
        return list(map(Circle, *(column[positions].tolist() for column in columns)))

    def surely_in(self, areas: tuple[str, ...], among: Mask) -> Mask:
        return among & (self.by_block(_depth_km, areas, among) > MARGIN_KM)

    def may_reach(self, areas: tuple[str, ...], among: Mask) -> Mask:
        if areas == REGIONS:
            return among
        return among & (-self.by_block(_depth_km, areas, among) <= self._reaches_km)

    def by_block(self, measure: Callable[[T, int, int], float], subject: T, among: Mask) -> Floats:
        """For each centre, what `measure` says of the subject and its block's row and column.

        That is remembered for good. Circles that are not among those wanted may get NaN.
        """
        known = _known_blocks(measure, subject)
        unmeasured = among & np.isnan(known[self._blocks])
        for block in set(self._blocks[unmeasured].tolist()):
            row, column = divmod(block, _COLUMNS)
            known[block] = measure(subject, row - _ROWS // 2, column - _COLUMNS // 2)
        return known.take(self._blocks)


@lru_cache(maxsize=1024)
def _known_blocks(measure: Hashable, subject: Hashable) -> Floats:
    return np.full(_ROWS * _COLUMNS, np.nan)


def _depth_km(areas: tuple[str, ...], row: int, column: int) -> float:
    """How far at least the block is inside the areas; outside, the figure is negative."""
    usual, km = in_whole_block(row, column, areas)
    return max(km, 0) if usual is Presence.INSIDE else -max(km, 0)


def _in_degrees(packed: Sequence[str]) -> Floats:
    """As `coordinate.in_degrees`."""
    figures = np.fromiter(map(int, packed), int)
    size = np.abs(figures)
    degrees = size // 10000 + size // 100 % 100 / 60 + size % 100 / 3600
    return np.asarray(np.where(figures < 0, -degrees, degrees))
