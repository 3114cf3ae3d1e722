"""The ITU area in which a station lies."""

from typing import NamedTuple

from notices.t14 import tables
from notices.t14.geo import outlines
from notices.t14.geo.margins import MARGIN_KM

from .earth import Spot


class Zoning(NamedTuple):
    symbol: str | None
    """None at sea, where no administration is known whose areas could take it."""
    is_sure: bool


class ZoneFinder:
    def __init__(self, administration: str | None) -> None:
        rows = [row for row in tables.rows("areas") if row["administration"] == administration]
        found = {row["symbol"]: outlines.outline(row["symbol"]) for row in rows}
        self._home = {symbol: shape for symbol, shape in found.items() if shape}
        self._likeliest = list(self._home)

    def zone_at(self, spot: Spot) -> Zoning:
        north, east = spot.degrees
        for symbol in self._likeliest:
            if self._home[symbol].contains(north, east):
                if symbol != self._likeliest[0]:  # most of a list lies in one area
                    self._likeliest.sort(key=lambda other: other != symbol)
                return Zoning(symbol, True)
        abroad = outlines.area_at(north, east)
        if not self._home:
            return Zoning(abroad or outlines.area_beside(north, east), bool(abroad))
        return Zoning(self._nearest(north, east, abroad), False)

    def _nearest(self, north: float, east: float, abroad: str | None) -> str:
        """The outlines are rough, so a station just across a border counts as at home."""
        cell = round(north), round(east)
        bounds = {symbol: shape.around(*cell) for symbol, shape in self._home.items()}
        reach = min(bound.furthest_km for bound in bounds.values())
        distances = {
            symbol: self._home[symbol].distance_km(north, east)
            for symbol, bound in bounds.items()
            if bound.nearest_km <= reach
        }
        nearest = min(distances, key=distances.__getitem__)
        return abroad if abroad and distances[nearest] > MARGIN_KM else nearest
