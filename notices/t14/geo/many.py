"""Many circles at once, as far as the blocks of their centres can place them."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from .margins import BLOCK, HALF_BLOCK, MARGIN_KM
from .place import REGIONS, Circle, Presence, in_whole_block
from .sphere import Floats

Mask = NDArray[np.bool_]
_ROWS, _COLUMNS = 180 // BLOCK + 1, 360 // BLOCK + 1


class Circles:
    def __init__(self, latitudes: Sequence[str], longitudes: Sequence[str], radii: Floats) -> None:
        """The coordinates are valid, and packed as in a notice."""
        self.latitudes, self.longitudes = _in_degrees(latitudes), _in_degrees(longitudes)
        self._radii_km = radii
        self._reaches_km = np.maximum(radii, MARGIN_KM)
        rows = (self.latitudes + HALF_BLOCK) // BLOCK + _ROWS // 2
        columns = (self.longitudes + HALF_BLOCK) // BLOCK + _COLUMNS // 2
        self._blocks = (rows * _COLUMNS + columns).astype(int)

    def at(self, positions: list[int]) -> list[Circle]:
        columns = self.latitudes, self.longitudes, self._radii_km
        return list(map(Circle, *(column[positions].tolist() for column in columns)))

    def surely_in(self, areas: tuple[str, ...], among: Mask) -> Mask:
        return among & (self._depths_km(areas, among) > MARGIN_KM)

    def may_reach(self, areas: tuple[str, ...], among: Mask) -> Mask:
        if areas == REGIONS:
            return among
        return among & (-self._depths_km(areas, among) <= self._reaches_km)

    def _depths_km(self, areas: tuple[str, ...], among: Mask) -> Floats:
        """How far at least each centre is inside the areas; outside, the figure is negative."""
        known = _depths_by_block(areas)
        unmeasured = among & np.isnan(known[self._blocks])
        for block in set(self._blocks[unmeasured].tolist()):
            row, column = divmod(block, _COLUMNS)
            usual, km = in_whole_block(row - _ROWS // 2, column - _COLUMNS // 2, areas)
            known[block] = max(km, 0) if usual is Presence.INSIDE else -max(km, 0)
        return known.take(self._blocks)


@lru_cache(maxsize=1024)
def _depths_by_block(areas: tuple[str, ...]) -> Floats:
    """Filled in as blocks are asked about."""
    return np.full(_ROWS * _COLUMNS, np.nan)


def _in_degrees(packed: Sequence[str]) -> Floats:
    """As `coordinate.in_degrees`."""
    figures = np.fromiter(map(int, packed), int)
    size = np.abs(figures)
    degrees = size // 10000 + size // 100 % 100 / 60 + size % 100 / 3600
    return np.asarray(np.where(figures < 0, -degrees, degrees))
