"""Towns of 5 000 people or more, from GeoNames: found by name, and used to say where a place is.

Nothing is read until it is asked for, and the names to search only for a search.
"""

import io
import re
import zipfile
from bisect import bisect_right
from functools import cache, lru_cache
from itertools import accumulate, islice
from typing import Any, NamedTuple

import numpy as np
from anyascii import anyascii
from geographiclib.geodesic import Geodesic
from numpy.typing import NDArray

from .. import tables
from ..i18n import gettext as _
from ..i18n import gettext_noop
from ..i18n.punctuation import elided
from ..values.base import LONGEST_VALUE
from ..values.codes import TableCode
from .sphere import EARTH_RADIUS_KM, Floats, unit_vector, unit_vectors

ARCHIVE = tables.PACKAGED / "towns.zip"
STEPS_A_DEGREE = 10_000
_SHORTEST_BEGINNING = 3
_MOST_BEGINNINGS = 3000
_DIRECTIONS = (
    gettext_noop("%(distance)s km north of %(town)s"),
    gettext_noop("%(distance)s km north-east of %(town)s"),
    gettext_noop("%(distance)s km east of %(town)s"),
    gettext_noop("%(distance)s km south-east of %(town)s"),
    gettext_noop("%(distance)s km south of %(town)s"),
    gettext_noop("%(distance)s km south-west of %(town)s"),
    gettext_noop("%(distance)s km west of %(town)s"),
    gettext_noop("%(distance)s km north-west of %(town)s"),
)


class Town(NamedTuple):
    name: str
    latitude: float
    longitude: float
    population: int
    area: str
    """The ITU's symbol of its geographical area."""

    @property
    def label(self) -> str:
        return f"{self.name}, {tables.area_name(self.area)}"

    def belongs_to(self, administration: str) -> bool:
        notifier = tables.by_symbol("areas").get(self.area, {}).get("administration")
        return bool(administration) and administration in (self.area, notifier)


class Gazetteer(NamedTuple):
    """Every town, the largest first. A town's number is its position in each of these."""

    names: list[str]
    areas: list[str]
    points: Floats
    """Longitude and latitude."""
    populations: NDArray[np.int32]

    def town(self, number: int) -> Town:
        longitude, latitude = self.points[number].tolist()
        population = int(self.populations[number])
        return Town(self.names[number], latitude, longitude, population, self.areas[number])


@cache
def gazetteer() -> Gazetteer:
    points = np.stack([_numbers("longitudes"), _numbers("latitudes")], 1) / STEPS_A_DEGREE
    names, areas = _text("names").splitlines(), _text("areas").splitlines()
    return Gazetteer(names, areas, points, _numbers("populations"))


def spelling(name: str) -> str:
    """A name as it is compared: without accents, capitals, spaces or punctuation."""
    words = re.findall("[a-z0-9]+", anyascii(name).lower())
    return "".join({"st": "saint", "ste": "sainte", "mt": "mount"}.get(w, w) for w in words)


def find(name: str, administration: str = "") -> list[Town]:
    """The towns of this name: the administration's first, and then the largest.

    Names in other languages count too. A country may follow a comma, as in "Perth, Australia".
    """
    found = _named(name, administration)
    if not found and "," in name:
        town_name, _comma, country = name.rpartition(",")
        found = [town for town in _named(town_name, administration) if _is_in(town, country)]
    return found


def beginning_with(text: str, administration: str = "") -> list[Town]:
    """The towns whose usual name begins so, in the order of `find`."""
    start = spelling(text)
    if len(start) < _SHORTEST_BEGINNING:
        return []
    return _in_order(_numbers_with(f"\n {start}"), administration)


def in_words(latitude: float, longitude: float) -> str:
    """Such as "12 km north-east of Alice Springs"."""
    return _seen_from(_landmark(latitude, longitude), latitude, longitude)


def surroundings(town: Town) -> str:
    """Where a town lies from a much larger one, which tells it from its namesakes."""
    larger = int((gazetteer().populations > 3 * town.population).sum())
    if not larger:
        return ""
    landmark = _landmark(town.latitude, town.longitude, among_largest=larger)
    if landmark.area != town.area:
        return ""
    return _seen_from(landmark, town.latitude, town.longitude)


def _seen_from(town: Town, latitude: float, longitude: float) -> str:
    line = Geodesic.WGS84.Inverse(town.latitude, town.longitude, latitude, longitude)
    distance = round(line["s12"] / 1000)
    if not distance:
        return _("At %(town)s") % {"town": town.name}
    direction = _DIRECTIONS[round(line["azi1"] / 45) % 8]
    return elided(_(direction) % {"distance": distance, "town": town.name}, town.name)


@lru_cache(maxsize=4096)
def _landmark(latitude: float, longitude: float, among_largest: int | None = None) -> Town:
    """The nearest town, unless a larger one is not much further: a city, and not its suburb."""
    cosines = np.einsum("ij,i", _vectors()[:, :among_largest], unit_vector(latitude, longitude))
    nearest_km = EARTH_RADIUS_KM * np.arccos(min(cosines.max(), 1))
    reach_km = nearest_km + min(nearest_km + 5, 50)
    near = np.flatnonzero(cosines >= np.cos(reach_km / EARTH_RADIUS_KM))
    distances_km = EARTH_RADIUS_KM * np.arccos(cosines[near].clip(-1, 1))
    renown = np.maximum(gazetteer().populations[near], 1) ** 0.3
    return gazetteer().town(near[np.argmin((distances_km + 1) / renown)])


def _named(name: str, administration: str) -> list[Town]:
    wanted = spelling(name)
    if not wanted:
        return []
    usual = _in_order(_numbers_with(f"\n {wanted} "), administration)
    every = _in_order(_numbers_with(f" {wanted} "), administration)
    if not usual:
        return every
    # Many towns abroad were once called Victoria, or are in some language.
    others = [town for town in every if town not in usual and town.belongs_to(administration)]
    return sorted(usual + others, key=lambda town: not town.belongs_to(administration))


def _is_in(town: Town, country: str) -> bool:
    area = tables.by_symbol("areas").get(town.area, {})
    if spelling(country) == spelling(area.get("iso_alpha2", "")):
        return True
    return TableCode("areas", "name").interpret(country[:LONGEST_VALUE]) == town.area


def _in_order(numbers: list[int], administration: str) -> list[Town]:
    found = map(gazetteer().town, numbers)
    return sorted(found, key=lambda town: not town.belongs_to(administration))


def _numbers_with(text: str) -> list[int]:
    spellings, line_starts = _spellings()
    matches = islice(re.finditer(re.escape(text), spellings), _MOST_BEGINNINGS)
    return [bisect_right(line_starts, match.start()) - 1 for match in matches]


@cache
def _spellings() -> tuple[str, list[int]]:
    """A line for each town, its usual spelling first, with a space on both sides of each."""
    lines = [f"\n {line} " for line in _text("spellings").splitlines()]
    return "".join(lines), [0, *accumulate(map(len, lines))]


@cache
def _vectors() -> Floats:
    return np.ascontiguousarray(unit_vectors(gazetteer().points).T)


def _member(name: str) -> bytes:
    with zipfile.ZipFile(ARCHIVE) as archive:
        return archive.read(name)


def _text(name: str) -> str:
    return _member(f"{name}.txt").decode()


def _numbers(name: str) -> Any:
    return np.load(io.BytesIO(_member(f"{name}.npy")))
