"""An office's register: a row for each transmitter, gathered round some towns, without a radius."""

from random import Random

from tests.merging.stations import scattered
from tests.sheets.books import as_csv

TOWNS = [(-33.28, 149.1), (-32.25, 148.6), (-35.11, 147.37), (-31.09, 150.93), (-34.29, 146.05)]
FREQUENCIES = ["163.4125", "163.4375", "463.525"]
_SHARED = {
    "Class of station": "FB",
    "Nature of service": "CV",
    "Class of emission": "F3E",
    "Bandwidth (kHz)": "16",
    "Start time": "00:00",
    "Stop time": "24:00",
    "Address code": "A",
    "Type of power": "Y",
}


def stations(each=20, km=30):
    """So many on each frequency in each town, within so many km of it."""
    random, found = Random(1), []
    for frequency in FREQUENCIES:
        for town in TOWNS:
            for north, east in scattered(random, town, km, each):
                own = {
                    "Reference": f"L-{len(found) + 1}",
                    "Frequency (MHz)": frequency,
                    "Latitude": f"{north:+.4f}",
                    "Longitude": f"{east:+.4f}",
                    "Radiated power (dBW)": str(random.randint(5, 17)),
                    "Date in use": f"{random.randint(2015, 2024)}-03-{random.randint(13, 28)}",
                }
                found.append(own | _SHARED)
    return found


def as_list(found):
    return as_csv([list(found[0]), *(list(station.values()) for station in found)])
