"""A place from one line of text: coordinates, an area or a town."""

from typing import TYPE_CHECKING, NamedTuple

from .. import tables, typed
from ..findings import Values
from ..items import ITEMS
from ..values.codes import TableCode, fold, symbols_like
from ..values.coordinate import LONGITUDE, in_degrees, split_pair

if TYPE_CHECKING:
    from ..geo.towns import Town

_AREAS = TableCode("areas", "name")


class Match(NamedTuple):
    label: str
    text: str
    """What to type to get this place and no other."""
    values: Values
    detail: str = ""
    """What tells it from its namesakes, or shows that coordinates are those meant."""


class Matches(NamedTuple):
    chosen: Match | None
    """None where the text fits no place, or several equally well."""
    others: list[Match]


def find(text: str, administration: str) -> Matches:
    if pair := split_pair(text):
        return Matches(_with_nearest_town(_point(*pair)), [])
    from ..geo.towns import find as find_towns

    namesakes = find_towns(text, administration)
    towns = _as_matches(namesakes)
    if (symbol := _AREAS.interpret(text)) in _AREAS.in_english():
        is_translated = not _AREAS.known_as(fold(text))
        if is_translated and any(town.area != symbol for town in namesakes):
            return Matches(None, [_area(symbol), *towns])  # Granada is also Spanish for Grenada
        return Matches(_area(symbol), towns)
    matches = towns or [_area(symbol) for symbol in symbols_like(text, "areas")]
    return Matches(matches[0], []) if len(matches) == 1 else Matches(None, matches)


def _area(symbol: str) -> Match:
    label = f"{tables.area_name(symbol)} ({symbol})"
    return Match(label, symbol, {"t_geo_type": "ZONE", "t_zone_id": symbol})


def _point(latitude: str, longitude: str) -> Match:
    [north] = typed.in_words(ITEMS["t_lat"], latitude)
    [east] = typed.in_words(ITEMS["t_long"], longitude)
    values = {"t_geo_type": "CIRCLE", "t_lat": latitude, "t_long": longitude}
    return Match(f"{north}, {east}", f"{north}, {east}", values)


def _with_nearest_town(point: Match) -> Match:
    from ..geo import towns

    latitude, longitude = point.values["t_lat"], point.values["t_long"]
    if not LONGITUDE.surely_sound.fullmatch(longitude):
        return point
    return point._replace(detail=towns.in_words(in_degrees(latitude), in_degrees(longitude)))


def _as_matches(namesakes: list["Town"]) -> list[Match]:
    from ..geo import towns

    found = []
    for town in namesakes:
        point = _point(
            typed.understand_one(ITEMS["t_lat"], f"{town.latitude:.5f}"),
            typed.understand_one(ITEMS["t_long"], f"{town.longitude:.5f}"),
        )
        found.append(
            point._replace(label=town.label, detail=towns.surroundings(town) or point.label)
        )
    return found
