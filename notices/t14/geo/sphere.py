"""Distances on a spherical Earth, which is within 0.5 % of the ellipsoid."""

import math

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

EARTH_RADIUS_KM = 6371.0
Floats = NDArray[np.float64]
_BLOCK = 32


def unit_vectors(points: Floats) -> Floats:
    longitude, latitude = np.radians(points).T
    across = np.cos(latitude)
    return np.stack([across * np.cos(longitude), across * np.sin(longitude), np.sin(latitude)], 1)


def unit_vector(latitude: float, longitude: float) -> Floats:
    north, east = math.radians(latitude), math.radians(longitude)
    across = math.cos(north)
    return np.array([across * math.cos(east), across * math.sin(east), math.sin(north)])


def kilometres(chord: float) -> float:
    return 2 * EARTH_RADIUS_KM * math.asin(min(chord / 2, 1))


class Edge:
    """A shape's boundary in space, where the date line and the poles are nothing special."""

    def __init__(self, shape: BaseGeometry) -> None:
        rings = shapely.get_rings(shapely.get_parts(shapely.segmentize(shape, 0.25)))
        points, ring = shapely.get_coordinates(rings, return_index=True)
        on_frame = (np.abs(points[:, 0]) == 180) | (np.abs(points[:, 1]) == 90)
        drawn = np.flatnonzero((ring[:-1] == ring[1:]) & ~(on_frame[:-1] & on_frame[1:]))
        real = np.pad(drawn, (0, -len(drawn) % _BLOCK), "edge").reshape(-1, _BLOCK)
        vectors = unit_vectors(points)
        self._starts = vectors[real]
        self._steps = vectors[real + 1] - self._starts
        self._lengths = np.maximum((self._steps**2).sum(axis=2), 1e-30)
        self._centres = self._starts.mean(axis=1)
        reach = np.linalg.norm(self._starts - self._centres[:, None], axis=2)
        self._radii = (reach + np.sqrt(self._lengths)).max(axis=1)

    def distance_km(self, latitude: float, longitude: float) -> float:
        point = unit_vector(latitude, longitude)
        to_centres = np.sqrt(_dot(away := self._centres - point, away))
        near = np.flatnonzero(to_centres - self._radii <= (to_centres + self._radii).min())
        offsets, steps = point - self._starts[near], self._steps[near]
        along = (_dot(offsets, steps) / self._lengths[near]).clip(0, 1)
        offsets -= along[..., None] * steps
        return kilometres(math.sqrt(_dot(offsets, offsets).min()))


def _dot(one: Floats, other: Floats) -> Floats:
    return np.asarray(np.einsum("...i,...i", one, other))
