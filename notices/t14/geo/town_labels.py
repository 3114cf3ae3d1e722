"""Which towns a tile of the map names: the largest, and smaller ones as far as there is room.

A town's turn depends only on its close neighbours, so a name that is cut by a tile's edge
goes on in the next tile.
"""

from collections.abc import Callable
from html import escape
from typing import NamedTuple

import numpy as np

from .sphere import Floats
from .towns import gazetteer

# In pixels. Each cell of a grid over the world puts forward its largest town.
_CELL = np.array([64, 32])
REACH = 384
"""How far around a tile a town or a name can matter to it. It is a whole number of cells."""
_LETTER_WIDTH, _GAP, _LINE_HEIGHT = 6, 14, 26
_LONGEST_NAME = 30
_CITY = 500_000
# The fewest people of a town that is named, while the whole world is at most this wide.
_SMALLEST_AT = {512: 10**9, 1024: 3_000_000, 2048: 300_000, 4096: 20_000}


class Label(NamedTuple):
    text: str
    x: float
    y: float
    is_city: bool = False


def choose(
    pixels: Callable[[Floats], Floats], size: int, world: float, taken: list[Label]
) -> list[Label]:
    """`pixels` places longitudes and latitudes on the tile. The names in `taken` stay readable."""
    towns = gazetteer()
    smallest = next((people for width, people in _SMALLEST_AT.items() if world <= width), 0)
    points = pixels(towns.points[: (towns.populations >= smallest).sum()])
    # A name may reach across the date line.
    points[:, 0] -= world * np.round((points[:, 0] - size / 2) / world)
    near = np.flatnonzero(((points >= -REACH) & (points < size + REACH)).all(axis=1))
    _cells, firsts = np.unique(points[near] // _CELL, axis=0, return_index=True)
    larger, chosen = list(taken), []
    for number in np.sort(near[firsts]):
        name, (x, y) = towns.names[number], points[number].tolist()
        text = name if len(name) <= _LONGEST_NAME else f"{name[: _LONGEST_NAME - 1]}…"
        label = Label(text, x, y, bool(towns.populations[number] >= _CITY))
        is_on_tile = -_half_width(label) < x < size + _half_width(label) and -5 < y < size + 20
        if is_on_tile and not any(_collide(label, other) for other in larger):
            chosen.append(label)
        larger.append(label)
    return chosen


def as_svg(labels: list[Label]) -> str:
    """Hollow squares, since dots stand for stations and centres."""
    marks = "".join(f"M{label.x - 2:.1f} {label.y - 2:.1f}h4v4h-4z" for label in labels)
    names = "".join(
        f'<text x="{label.x:.1f}" y="{label.y - 6:.1f}" '
        f'font-weight="{600 if label.is_city else 400}">{escape(label.text)}</text>'
        for label in labels
    )
    return (
        f'<path d="{marks}" fill="#fff" stroke="#4a4136"/>'
        '<g font-family="sans-serif" font-size="10.5" fill="#4a4136" text-anchor="middle" '
        'stroke="#fbfaf6" stroke-width="2.5" stroke-linejoin="round" paint-order="stroke">'
        f"{names}</g>"
    )


def _half_width(label: Label) -> float:
    return (len(label.text) * _LETTER_WIDTH + _GAP) / 2


def _collide(one: Label, other: Label) -> bool:
    if abs(one.y - other.y) >= _LINE_HEIGHT:
        return False
    return abs(one.x - other.x) < _half_width(one) + _half_width(other)
