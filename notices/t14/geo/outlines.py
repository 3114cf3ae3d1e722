"""The outlines of the ITU's geographic areas, Regions and planning areas, loaded as needed."""

import io
import json
import threading
import zipfile
from functools import cache, cached_property, lru_cache

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from .. import tables
from .margins import HALF_CELL_KM, MARGIN_KM
from .sphere import EARTH_RADIUS_KM, Edge, Floats, unit_vector

ARCHIVE = tables.PACKAGED / "outlines.zip"


class Outline:
    def __init__(self, shape: BaseGeometry) -> None:
        self.shape = shape
        self._lock = threading.Lock()  # GEOS builds a prepared shape's index on first use
        self._from_cell: dict[tuple[int, int], tuple[bool, float]] = {}

    @cached_property
    def _prepared(self) -> BaseGeometry:
        copy = shapely.from_wkb(self.shape.wkb)
        shapely.prepare(copy)
        return copy

    @cached_property
    def _edge(self) -> Edge:
        return Edge(self.shape)

    def contains(self, latitude: float, longitude: float) -> bool:
        is_inside, distance = self.from_cell(latitude, longitude)
        return is_inside if distance > HALF_CELL_KM else self._contains(latitude, longitude)

    def distance_km(self, latitude: float, longitude: float) -> float:
        """To the boundary, from inside or outside."""
        return self._edge.distance_km(latitude, longitude)

    def is_near_boundary(self, latitude: float, longitude: float, km: float) -> bool:
        distance = self.from_cell(latitude, longitude)[1]
        if abs(distance - km) <= HALF_CELL_KM:
            distance = self.distance_km(latitude, longitude)
        return distance <= km

    def from_cell(self, latitude: float, longitude: float) -> tuple[bool, float]:
        """Whether the nearest whole degree is inside, and how far from the boundary it is.

        A file's many notices share these, and only those near the boundary need their own.
        """
        cell = (round(latitude), round(longitude))
        if not (known := self._from_cell.get(cell)):
            known = self._from_cell[cell] = (self._contains(*cell), self.distance_km(*cell))
        return known

    def _contains(self, latitude: float, longitude: float) -> bool:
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


@cache
def _areas_near_cell(latitude: int, longitude: int) -> dict[str, Outline]:
    reach = HALF_CELL_KM + MARGIN_KM
    symbols = [
        caps()[0][number] for number in np.flatnonzero(_gaps_km(latitude, longitude) <= reach)
    ]
    return {
        symbol: found
        for symbol in symbols
        if (found := outline(symbol))
        and (
            found.contains(latitude, longitude) or found.from_cell(latitude, longitude)[1] <= reach
        )
    }


def area_at(latitude: float, longitude: float) -> str | None:
    for symbol, found in _areas_near_cell(round(latitude), round(longitude)).items():
        if found.contains(latitude, longitude):
            return symbol
    return None


def area_beside(latitude: float, longitude: float) -> str | None:
    """The area whose coast, as roughly as it is drawn, may well hold the point."""
    near = _areas_near_cell(round(latitude), round(longitude))
    distances = [(found.distance_km(latitude, longitude), symbol) for symbol, found in near.items()]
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
