"""The outlines of the ITU's geographic areas, Regions and planning areas, loaded as needed."""

import io
import json
import math
import threading
import zipfile
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from .. import tables
from .margins import HALF_CELL_KM, MARGIN_KM
from .sphere import EARTH_RADIUS_KM, Edge, Floats, unit_vector

ARCHIVE = tables.PACKAGED / "outlines.zip"
_BLOCK = 5
_FAR_KM = 150
"""So far from a boundary, one measurement serves a block of five by five degrees."""


class Surroundings(NamedTuple):
    """What holds for all points that round to the same whole degrees."""

    is_inside: bool
    """Sure only if the boundary is further than nothing."""
    nearest_km: float
    furthest_km: float


class Outline:
    def __init__(self, shape: BaseGeometry) -> None:
        self.shape = shape
        self._lock = threading.Lock()  # GEOS builds a prepared shape's index on first use
        self._cells: dict[tuple[int, int], Surroundings] = {}
        self._blocks: dict[tuple[int, int], Surroundings] = {}

    @cached_property
    def _prepared(self) -> BaseGeometry:
        copy = shapely.from_wkb(self.shape.wkb)
        shapely.prepare(copy)
        return copy

    @cached_property
    def _edge(self) -> Edge:
        return Edge(self.shape)

    def contains(self, latitude: float, longitude: float) -> bool:
        is_inside, nearest, _furthest = self.around(round(latitude), round(longitude))
        return is_inside if nearest > 0 else self.holds(latitude, longitude)

    def distance_km(self, latitude: float, longitude: float) -> float:
        """To the boundary, from inside or outside."""
        return self._edge.distance_km(latitude, longitude)

    def is_near_boundary(self, latitude: float, longitude: float, km: float) -> bool:
        _is_inside, nearest, furthest = self.around(round(latitude), round(longitude))
        return furthest <= km or (nearest <= km and self.distance_km(latitude, longitude) <= km)

    def meets(self, frame: BaseGeometry) -> bool:
        with self._lock:
            return bool(shapely.intersects(self._prepared, frame))

    def around(self, latitude: int, longitude: int) -> Surroundings:
        """A file's many notices share these; only those near the boundary need their own sums."""
        if known := self._cells.get((latitude, longitude)):
            return known
        block = (round(latitude / _BLOCK) * _BLOCK, round(longitude / _BLOCK) * _BLOCK)
        if not (known := self._blocks.get(block)):
            known = self._blocks[block] = self._measure(*block, _BLOCK * HALF_CELL_KM)
        if known.nearest_km < _FAR_KM:
            known = self._measure(latitude, longitude, HALF_CELL_KM)
        self._cells[latitude, longitude] = known
        return known

    def _measure(self, latitude: int, longitude: int, reach_km: float) -> Surroundings:
        distance = self.distance_km(latitude, longitude)
        return Surroundings(
            self.holds(latitude, longitude), distance - reach_km, distance + reach_km
        )

    def holds(self, latitude: float, longitude: float) -> bool:
        """As `contains`, for a shape that is asked too seldom to be worth measuring."""
        with self._lock:
            return bool(shapely.intersects_xy(self._prepared, longitude, latitude))


@cache
def _archive() -> zipfile.ZipFile:
    # In memory, so that forked workers do not share a file position.
    return zipfile.ZipFile(io.BytesIO(ARCHIVE.read_bytes()))


@lru_cache(maxsize=1024)
def outline(name: str) -> Outline | None:
    try:
        return Outline(shapely.from_wkb(_archive().read(f"{name}.wkb")))
    except KeyError:
        return None


def territory(administration: str) -> Outline | None:
    """All the areas for which an administration notifies."""
    symbols = [
        row["symbol"] for row in tables.rows("areas") if row["administration"] == administration
    ]
    shapes = [found.shape for found in map(outline, symbols) if found]
    return Outline(shapely.MultiPolygon(list(shapely.get_parts(shapes)))) if shapes else None


@cache
def caps() -> tuple[list[str], Floats]:
    """The areas that tile the land, and for each a centre and a radius that enclose it."""
    index = json.loads(_archive().read("areas.json"))
    return list(index), np.array(list(index.values()))


def _gaps_km(latitude: float, longitude: float) -> Floats:
    """How far each area's cap begins."""
    table = caps()[1]
    angles = np.arccos((table[:, :3] @ unit_vector(latitude, longitude)).clip(-1, 1))
    # The stored centres are rounded, which matters to an arc cosine near zero.
    return np.asarray(angles * EARTH_RADIUS_KM - table[:, 3] - 10)


def _frame(latitude: float, longitude: float, degrees: float = 0) -> BaseGeometry:
    """So many degrees to each side of the point, and the margin besides."""
    up = degrees + MARGIN_KM / 110
    across = degrees + MARGIN_KM / 110 / math.cos(math.radians(min(abs(latitude) + up, 89)))
    return shapely.box(longitude - across, latitude - up, longitude + across, latitude + up)


@cache
def _areas_in_block(latitude: int, longitude: int) -> dict[str, Outline]:
    near = np.flatnonzero(_gaps_km(latitude, longitude) <= _BLOCK * HALF_CELL_KM + MARGIN_KM)
    frame = _frame(latitude, longitude, _BLOCK / 2)
    symbols = [caps()[0][number] for number in near]
    return {
        symbol: found for symbol in symbols if (found := outline(symbol)) and found.meets(frame)
    }


def _areas_near(latitude: float, longitude: float) -> dict[str, Outline]:
    return _areas_in_block(round(latitude / _BLOCK) * _BLOCK, round(longitude / _BLOCK) * _BLOCK)


def area_at(latitude: float, longitude: float) -> str | None:
    for symbol, found in _areas_near(latitude, longitude).items():
        if found.holds(latitude, longitude):
            return symbol
    return None


def area_beside(latitude: float, longitude: float) -> str | None:
    """The area whose coast, as roughly as it is drawn, may well hold the point."""
    if not (near := _areas_near(latitude, longitude)):
        return None
    frame = _frame(latitude, longitude)
    distances = [
        (own.distance_km(latitude, longitude), s) for s, own in near.items() if own.meets(frame)
    ]
    return min(distances)[1] if distances and min(distances)[0] <= MARGIN_KM else None


@lru_cache(maxsize=256)
def areas_reached(latitude: float, longitude: float, radius_km: float) -> tuple[str, ...]:
    symbols, table = caps()
    gaps = _gaps_km(latitude, longitude)

    def is_reached(number: int) -> bool:
        if gaps[number] + 2 * table[number, 3] + 20 <= radius_km:
            return True
        found = outline(symbols[number])
        return found is not None and (
            found.contains(latitude, longitude)
            or found.distance_km(latitude, longitude) <= radius_km
        )

    return tuple(symbols[n] for n in np.flatnonzero(gaps <= radius_km) if is_reached(int(n)))
