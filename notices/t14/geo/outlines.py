"""The outlines of the ITU's geographic areas, Regions and planning areas, loaded as needed."""

import io
import json
import math
import threading
import zipfile
from collections.abc import Sequence
from functools import cache, cached_property, lru_cache
from itertools import count
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from .. import tables
from .margins import BLOCK, HALF_BLOCK, HALF_CELL_KM, MARGIN_KM
from .sphere import EARTH_RADIUS_KM, Edge, Floats, unit_vector

ARCHIVE = tables.PACKAGED / "outlines.zip"
_HALF_BLOCK_KM = BLOCK * HALF_CELL_KM
_COLUMNS = [float(column) for column in range(-180 // BLOCK, 180 // BLOCK + 1)]
_FAR_KM = 150
"""So far from a boundary, one measurement serves a block of five by five degrees."""
_WORTH_MEASURING = 100
"""Points; for fewer, preparing the boundary costs more than it saves."""


class Surroundings(NamedTuple):
    """What holds for all points that round to the same whole degrees, or share a block."""

    is_inside: bool
    """Sure only if the boundary is further than nothing."""
    nearest_km: float
    furthest_km: float


class Outline:
    def __init__(self, shape: BaseGeometry) -> None:
        self.shape = shape
        self._lock = threading.Lock()  # GEOS builds a prepared shape's index on first use
        self._cells: dict[tuple[int, int], Surroundings] = {}
        self._blocks: dict[tuple[float, float], Surroundings] = {}
        self._times_asked = count()
        self._last_measured = (math.nan, math.nan), 0.0

    @cached_property
    def _prepared(self) -> BaseGeometry:
        copy = shapely.from_wkb(self.shape.wkb)
        shapely.prepare(copy)
        return copy

    @cached_property
    def _edge(self) -> Edge:
        return Edge(self.shape)

    def contains(self, latitude: float, longitude: float) -> bool:
        if not self._blocks and next(self._times_asked) < _WORTH_MEASURING:
            return self.holds(latitude, longitude)
        is_inside, nearest, _furthest = self.in_block(latitude, longitude)
        if nearest <= 0:
            is_inside, nearest, _furthest = self._in_cell(round(latitude), round(longitude))
        return is_inside if nearest > 0 else self.holds(latitude, longitude)

    def distance_km(self, latitude: float, longitude: float) -> float:
        """To the boundary, from inside or outside."""
        point, distance = self._last_measured  # several rules ask about one centre in turn
        if point != (latitude, longitude):
            distance = self._edge.distance_km(latitude, longitude)
            self._last_measured = (latitude, longitude), distance
        return distance

    def is_near_boundary(self, latitude: float, longitude: float, km: float) -> bool:
        _is_inside, nearest, furthest = self.in_block(latitude, longitude)
        if nearest <= km < furthest:
            _is_inside, nearest, furthest = self._in_cell(round(latitude), round(longitude))
        if nearest <= km < furthest:
            nearest, furthest = self._edge.roughly_km(latitude, longitude)
        return furthest <= km or (nearest <= km and self.distance_km(latitude, longitude) <= km)

    def meets(self, frame: BaseGeometry) -> bool:
        with self._lock:
            return bool(shapely.intersects(self._prepared, frame))

    def share_of(self, frames: NDArray[np.object_]) -> tuple[list[bool], list[bool]]:
        """For each frame, whether the shape has some of it, and whether it has all of it."""
        with self._lock:
            some = np.asarray(shapely.intersects(self._prepared, frames))
            whole = np.zeros(len(frames), dtype=bool)
            whole[some] = shapely.contains_properly(self._prepared, frames[some])
        return some.tolist(), whole.tolist()

    def around(self, latitude: int, longitude: int) -> Surroundings:
        """A file's many notices share these; only those near the boundary need their own sums."""
        known = self.in_block(latitude, longitude)
        return self._in_cell(latitude, longitude) if known.nearest_km < _FAR_KM else known

    def in_block(self, latitude: float, longitude: float) -> Surroundings:
        """Rougher than `around`, and enough for most of the world."""
        block = (latitude + HALF_BLOCK) // BLOCK, (longitude + HALF_BLOCK) // BLOCK
        if not (known := self._blocks.get(block)):
            # All the blocks of one latitude take hardly longer than one of them.
            row = [(block[0], column) for column in _COLUMNS]
            found = self._measure(np.array(row) * BLOCK, _HALF_BLOCK_KM)
            self._blocks.update(zip(row, found, strict=True))
            known = self._blocks[block]
        return known

    def _in_cell(self, latitude: int, longitude: int) -> Surroundings:
        if not (known := self._cells.get((latitude, longitude))):
            cells = _cells_around(_middle_of_block(latitude), _middle_of_block(longitude))
            found = self._measure(np.array(cells, dtype=float), HALF_CELL_KM)
            self._cells.update(zip(cells, found, strict=True))
            known = self._cells[latitude, longitude]
        return known

    def _measure(self, points: Floats, reach_km: float) -> list[Surroundings]:
        latitudes, longitudes = points.T
        least, most = self._edge.bounds_km(latitudes, longitudes)
        inside = self.holds_each(latitudes, longitudes)
        nearest, furthest = (least - reach_km).tolist(), (most + reach_km).tolist()
        return list(map(Surroundings, inside.tolist(), nearest, furthest))

    def holds(self, latitude: float, longitude: float) -> bool:
        """As `contains`, for a shape that is asked too seldom to be worth measuring."""
        with self._lock:
            return bool(shapely.intersects_xy(self._prepared, longitude, latitude))

    def holds_each(self, latitudes: Floats, longitudes: Floats) -> NDArray[np.bool_]:
        with self._lock:
            return np.asarray(shapely.intersects_xy(self._prepared, longitudes, latitudes))


def _middle_of_block(degrees: int) -> int:
    return (degrees + BLOCK // 2) // BLOCK * BLOCK


def _cells_around(latitude: int, longitude: int) -> list[tuple[int, int]]:
    """Those of the block with this middle."""
    steps = range(-(BLOCK // 2), BLOCK // 2 + 1)
    return [(latitude + north, longitude + east) for north in steps for east in steps]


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
    return shapely.box(*_corners(latitude, longitude, degrees))


def _corners(
    latitude: float, longitude: float, degrees: float
) -> tuple[float, float, float, float]:
    """So many degrees to each side of the point, and the margin besides."""
    up = degrees + MARGIN_KM / 110
    across = degrees + MARGIN_KM / 110 / math.cos(math.radians(min(abs(latitude) + up, 89)))
    return longitude - across, latitude - up, longitude + across, latitude + up


class _Nearby(NamedTuple):
    """An area that reaches into a cell of one degree, or into its margin."""

    symbol: str
    outline: Outline
    fills_cell: bool


@cache
def _areas_by_cell(latitude: int, longitude: int) -> dict[tuple[int, int], list[_Nearby]]:
    """For the block around this point. Cells of open sea are left out."""
    near = np.flatnonzero(_gaps_km(latitude, longitude) <= _HALF_BLOCK_KM + MARGIN_KM)
    frame = _frame(latitude, longitude, HALF_BLOCK)
    symbols = [caps()[0][number] for number in near]
    areas = {symbol: own for symbol in symbols if (own := outline(symbol)) and own.meets(frame)}
    if not areas:
        return {}
    cells = _cells_around(latitude, longitude)
    west, south, east, north = np.array([_corners(*cell, 0.5) for cell in cells]).T
    frames = np.asarray(shapely.box(west, south, east, north))
    found: dict[tuple[int, int], list[_Nearby]] = {}
    for symbol, own in areas.items():
        for cell, has_some, has_all in zip(cells, *own.share_of(frames), strict=True):
            if has_some:
                found.setdefault(cell, []).append(_Nearby(symbol, own, has_all))
    return found


def _areas_near(latitude: float, longitude: float) -> Sequence[_Nearby]:
    north, east = cell = round(latitude), round(longitude)
    return _areas_by_cell(_middle_of_block(north), _middle_of_block(east)).get(cell, ())


def area_at(latitude: float, longitude: float) -> str | None:
    return _holder(_areas_near(latitude, longitude), latitude, longitude)


def area_beside(latitude: float, longitude: float) -> str | None:
    """The area whose coast, as roughly as it is drawn, may well hold the point."""
    return _neighbour(_areas_near(latitude, longitude), latitude, longitude)


@lru_cache(maxsize=16)  # several rules ask about one centre in turn
def area_at_or_beside(latitude: float, longitude: float) -> str | None:
    if not (near := _areas_near(latitude, longitude)):
        return None
    return _holder(near, latitude, longitude) or _neighbour(near, latitude, longitude)


def _holder(near: Sequence[_Nearby], latitude: float, longitude: float) -> str | None:
    for symbol, own, fills_cell in near:
        if fills_cell or own.holds(latitude, longitude):
            return symbol
    return None


def _neighbour(near: Sequence[_Nearby], latitude: float, longitude: float) -> str | None:
    frame = _frame(latitude, longitude)
    distances = [
        (area.outline.distance_km(latitude, longitude), area.symbol)
        for area in near
        if area.outline.meets(frame)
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
