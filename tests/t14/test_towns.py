import subprocess
import sys

import pytest
from geographiclib.geodesic import Geodesic

from notices.t14 import tables
from notices.t14.geo import towns
from tests.samples import CIRCLE, notice_file


def labels(name, administration=""):
    return [town.label for town in towns.find(name, administration)]


def test_the_data_is_small_and_whole():
    every = towns.gazetteer()
    assert towns.ARCHIVE.stat().st_size < 3_000_000
    assert len(every.names) == len(every.areas) == len(every.points) > 60_000
    assert set(every.areas) <= set(tables.by_symbol("areas"))


@pytest.mark.parametrize(
    ("typed", "administration", "first"),
    [
        ("São Paulo", "B", "São Paulo, Brazil"),
        (" sao  PAULO ", "B", "São Paulo, Brazil"),
        ("Lodz", "POL", "Łódź, Poland"),
        ("München", "D", "Munich, Germany"),
        ("Москва", "RUS", "Moscow, Russian Federation"),
        ("St Etienne", "F", "Saint-Étienne, France"),
        ("Perth", "AUS", "Perth, Australia"),
        ("Perth", "G", "Perth, United Kingdom"),
        ("Perth, united kingdom", "AUS", "Perth, United Kingdom"),
        ("Saint-Denis", "F", "Saint-Denis, Réunion"),
        ("Honolulu", "USA", "Honolulu, Hawaii"),
    ],
)
def test_a_name_is_found_however_it_is_typed(typed, administration, first):
    assert labels(typed, administration)[0] == first


@pytest.mark.parametrize("typed", ["", " ", ",", ".*", "Nowhere at all", "Perth, Kenya", "Nairo"])
def test_anything_else_finds_nothing(typed):
    assert labels(typed, "AUS") == []


def test_namesakes_are_all_found_and_can_be_told_apart():
    found = [town for town in towns.find("Springfield", "USA") if town.area == "USA"]
    assert len({towns.surroundings(town) for town in found}) == len(found) > 5


def test_a_beginning_finds_the_administrations_towns_first():
    assert towns.beginning_with("nai", "KEN")[0].name == "Nairobi"
    assert towns.beginning_with("ali", "AUS")[0].name == "Alice Springs"
    assert towns.beginning_with("a", "AUS") == []


@pytest.mark.parametrize(
    ("azimuth", "direction"),
    [(0, "north"), (22, "north"), (23, "north-east"), (90, "east"), (135, "south-east"),
     (180, "south"), (225, "south-west"), (270, "west"), (315, "north-west"), (350, "north")],
)  # fmt: skip
def test_a_place_is_said_as_seen_from_the_town(azimuth, direction):
    [town] = towns.find("Alice Springs")
    end = Geodesic.WGS84.Direct(town.latitude, town.longitude, azimuth, 12_000)
    assert towns.in_words(end["lat2"], end["lon2"]) == f"12 km {direction} of Alice Springs"


def test_a_city_is_named_and_not_its_quarter():
    assert towns.in_words(48.8534, 2.3488) == "At Paris"
    assert towns.in_words(48.87, 2.33) == "2 km north-west of Paris"


def test_the_date_line_and_the_poles_are_nothing_special():
    assert towns.in_words(-16.43, -179.9).endswith("km east of Labasa")
    assert towns.in_words(90, 0).endswith("km north of Longyearbyen")


def test_a_check_never_loads_the_towns(tmp_path):
    (tmp_path / "one.txt").write_bytes(notice_file(CIRCLE))
    command = [sys.executable, "-X", "importtime", "-m", "notices", "check", tmp_path / "one.txt"]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "geo.place" in imported
    assert "towns" not in imported
