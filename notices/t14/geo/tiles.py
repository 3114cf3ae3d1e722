"""The base map, drawn on request as SVG tiles, so that a page loads only what it shows."""

import math
from functools import cache, lru_cache
from html import escape

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from .. import i18n, tables
from . import town_labels
from .outlines import caps, outline
from .sphere import Floats
from .town_labels import REACH, Label

SIZE = 256
MAX_ZOOM = 24
PROJECTIONS = ("mercator", "flat")
"""The flat one, longitude by latitude, is for circles that reach a pole."""


class _Tile:
    def __init__(self, projection: str, zoom: int, column: int, row: int) -> None:
        self.is_flat = projection == "flat"
        self.world = SIZE * 2.0 ** (zoom + self.is_flat)
        self.corner = np.array([column, row]) * SIZE

    def pixels(self, points: Floats) -> Floats:
        if self.is_flat:
            down = (90 - points[:, 1]) / 360
        else:
            down = 0.5 - np.arcsinh(np.tan(np.radians(points[:, 1].clip(-89, 89)))) / math.tau
        shares = np.stack([(points[:, 0] + 180) / 360, down], 1)
        return np.asarray(shares * self.world - self.corner)

    def bounds(self, margin: int) -> tuple[float, float, float, float]:
        left, top = (self.corner - margin) / self.world
        right, bottom = (self.corner + SIZE + margin) / self.world
        return left * 360 - 180, self._latitude(bottom), right * 360 - 180, self._latitude(top)

    def _latitude(self, down: float) -> float:
        if self.is_flat:
            return 90 - down * 360
        return math.degrees(math.atan(math.sinh((0.5 - down) * math.tau)))


def draw(projection: str, zoom: int, column: int, row: int) -> str:
    return _drawn(projection, zoom, column, row, i18n.language())


@lru_cache(maxsize=1024)
def _drawn(projection: str, zoom: int, column: int, row: int, _language: str) -> str:
    tile = _Tile(projection, zoom, column, row)
    pieces, index = _land()
    frame = tile.bounds(margin=4)
    degrees_a_pixel = 360 / tile.world
    visible = shapely.clip_by_rect(pieces[index.query(shapely.box(*frame))], *frame)
    simple = shapely.simplify(visible, degrees_a_pixel / 3, preserve_topology=False)
    # An island smaller than a pixel is simplified away, yet must stay visible.
    simple = np.where(shapely.is_empty(simple), shapely.envelope(visible), simple)
    rings = shapely.get_rings(shapely.get_parts(shapely.transform(simple, tile.pixels)))
    outlines = [shapely.get_coordinates(ring).round(1) for ring in rings]
    fill = "".join("M" + _pairs(points) for points in outlines)
    lines = "".join(_border(points, tile) for points in outlines)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{SIZE}" height="{SIZE}">'
        f'<path d="{fill}" fill="#fbfaf6" fill-rule="evenodd"/>'
        f'<path d="{lines}" fill="none" stroke="#9aa7b1" stroke-width=".8" stroke-linecap="round"/>'
        f"{_names(tile)}</svg>"
    )


def _pairs(points: Floats) -> str:
    return " ".join(map(str, points.ravel().tolist()))


def _border(points: Floats, tile: _Tile) -> str:
    """A ring without the stretches where it was cut at the date line."""
    across = points[:, 0] + tile.corner[0]
    is_cut = (across < 0.06) | (across > tile.world - 0.06)
    breaks = np.flatnonzero(is_cut[:-1] & is_cut[1:]) + 1
    return "".join("M" + _pairs(run) for run in np.split(points, breaks) if len(run) > 1)


def _names(tile: _Tile) -> str:
    areas = _area_names(tile)
    texts = "".join(
        f'<text x="{area.x:.0f}" y="{area.y:.0f}">{escape(area.text)}</text>' for area in areas
    )
    return (
        '<g font-family="sans-serif" font-size="11" font-style="italic" fill="#56626c" '
        f'text-anchor="middle">{texts}</g>'
    ) + town_labels.as_svg(town_labels.choose(tile.pixels, SIZE, tile.world, areas))


def _area_names(tile: _Tile) -> list[Label]:
    names = []
    for symbol, point, width in _label_places():
        name = tables.area_name(symbol)
        [[x, y]] = tile.pixels(np.array([point]))
        has_room = width * tile.world / 360 > len(name) * 6 or tile.world > 30_000
        if has_room and -REACH < x < SIZE + REACH and -REACH < y < SIZE + REACH:
            names.append(Label(name, x, y))
    return names


def _areas() -> list[tuple[str, BaseGeometry]]:
    return [(symbol, found.shape) for symbol in caps()[0] if (found := outline(symbol))]


@cache
def _land() -> tuple[np.ndarray, shapely.STRtree]:
    pieces = shapely.get_parts([shape for _symbol, shape in _areas()])
    return pieces, shapely.STRtree(pieces)


@cache
def _label_places() -> list[tuple[str, tuple[float, float], float]]:
    labels = []
    for symbol, shape in _areas():
        main = max(shapely.get_parts(shape), key=lambda part: part.area)
        point = main.centroid if main.contains(main.centroid) else main.point_on_surface()
        labels.append((symbol, (point.x, point.y), math.sqrt(main.area)))
    return labels
