"""Distances on a spherical Earth, which is within 0.5 % of the ellipsoid."""

import math
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

EARTH_RADIUS_KM = 6371.0
Floats = NDArray[np.float64]
_BLOCK = 32
_SAMPLE_STEP = 20 / EARTH_RADIUS_KM
_SAG = 0.1 / EARTH_RADIUS_KM
"""More than a straight piece of boundary sinks below the surface."""
_ROUNDING = 1e-6
"""In Earth radii: more than floats lose where a short distance comes from a dot product."""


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
        starts = vectors[real]
        steps = vectors[real + 1] - starts
        lengths = np.maximum((steps**2).sum(axis=2), 1e-30)
        self._centres = starts.mean(axis=1)
        reach = np.linalg.norm(starts - self._centres[:, None], axis=2)
        self._radii = (reach + np.sqrt(lengths)).max(axis=1) + _ROUNDING
        self._one_plus_squares = 1 + (self._centres**2).sum(axis=1) + _ROUNDING**2
        self._starts, self._steps, self._lengths = starts, steps, lengths
        self._sample_reach = _SAMPLE_STEP + math.sqrt(lengths.max()) / 2
        """No point of the boundary is further than this from a sample."""

    @cached_property
    def _samples(self) -> Floats:
        middles = (self._starts + self._steps / 2).reshape(-1, 3)
        strides = np.diff(middles, axis=0, prepend=middles[:1])
        stage = np.sqrt(_dot(strides, strides)).cumsum() // _SAMPLE_STEP
        samples = middles[np.diff(stage, prepend=-1) > 0]
        return np.asarray(samples / np.sqrt(_dot(samples, samples))[:, None]).T.copy()

    def distance_km(self, latitude: float, longitude: float) -> float:
        point = unit_vector(latitude, longitude)
        to_centres = np.sqrt(self._one_plus_squares - self._centres.dot(2 * point))
        nearest = to_centres.argmin()
        at_most = to_centres[nearest] + self._radii[nearest]
        near = (to_centres - self._radii <= at_most).nonzero()[0]
        offsets, steps = point - self._starts.take(near, 0), self._steps.take(near, 0)
        along = _dot(offsets, steps) / self._lengths.take(near, 0)
        offsets -= np.minimum(np.maximum(along, 0), 1)[..., None] * steps  # clip is slower
        squares = _dot(offsets, offsets)
        return kilometres(math.sqrt(squares.item(squares.argmin())))

    def roughly_km(self, latitude: float, longitude: float) -> tuple[float, float]:
        """As `bounds_km` for one point, in a fraction of the time that its distance takes."""
        cosines = unit_vector(latitude, longitude).dot(self._samples)
        nearest = math.sqrt(max(2 - 2 * cosines.item(cosines.argmax()), 0))
        return kilometres(max(nearest - self._sample_reach - _SAG, 0)), kilometres(nearest + _SAG)

    def bounds_km(self, latitudes: Floats, longitudes: Floats) -> tuple[Floats, Floats]:
        """For many points at once, the least and the most that the distance can be."""
        points = unit_vectors(np.stack([longitudes, latitudes], 1))
        nearest = np.sqrt(np.maximum(2 - 2 * (points @ self._samples).max(axis=1), 0))
        chords = np.stack([nearest - self._sample_reach - _SAG, nearest + _SAG])
        least, most = 2 * EARTH_RADIUS_KM * np.arcsin((chords / 2).clip(0, 1))
        return least, most


def _dot(one: Floats, other: Floats) -> Floats:
    return np.asarray(np.einsum("...i,...i", one, other))
