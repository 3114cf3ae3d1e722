"""Writes the same stations as a CSV in a random layout. Every layout says all that it means."""

import csv
import io
import math
from decimal import Decimal
from typing import NamedTuple

DIPOLE = Decimal("2.15")


class Station(NamedTuple):
    hertz: int
    latitude: int
    """In seconds of arc, as is the longitude."""
    longitude: int
    erp_dbw: Decimal
    gain_dbd: Decimal
    is_receiver: bool = False


class Column(NamedTuple):
    heading: str
    cells: list[str]


# fmt: off
WORDS = {
    "en": {
        "frequency": ["Frequency", "Freq", "Tx frequency", "Assigned frequency"],
        "latitude": ["Latitude", "Lat"], "longitude": ["Longitude", "Long", "Lon"],
        "erp": ["ERP", "e.r.p.", "Max ERP"], "eirp": ["EIRP", "e.i.r.p.", "Max EIRP"],
        "power": ["Radiated power"], "gain": ["Gain", "Antenna gain"], "unit": ["unit", "units"],
        "parts": ["deg", "min", "sec"], "height": ["Height", "Antenna height"],
        "bearing": ["Direction", "Azimuth", "Dir"], "letters": "NSEW", "yes_no": "YN",
    },
    "fr": {
        "frequency": ["Fréquence", "Fréquence assignée"],
        "latitude": ["Latitude"], "longitude": ["Longitude"],
        "erp": ["PAR", "p.a.r."], "eirp": ["PIRE", "p.i.r.e."],
        "power": ["Puissance rayonnée"], "gain": ["Gain"], "unit": ["unité"],
        "parts": ["degrés", "minutes", "secondes"], "height": ["Hauteur"],
        "bearing": ["Azimut", "Direction"], "letters": "NSEO", "yes_no": "ON",
    },
    "es": {
        "frequency": ["Frecuencia", "Frecuencia asignada"],
        "latitude": ["Latitud"], "longitude": ["Longitud"],
        "erp": ["PRA", "p.r.a."], "eirp": ["PIRE", "p.i.r.e."],
        "power": ["Potencia radiada"], "gain": ["Ganancia"], "unit": ["unidad"],
        "parts": ["grados", "minutos", "segundos"], "height": ["Altura"],
        "bearing": ["Acimut", "Dirección"], "letters": "NSEO", "yes_no": "SN",
    },
}
# fmt: on
HERTZ_IN = {"Hz": 1, "kHz": 10**3, "MHz": 10**6, "GHz": 10**9}


def random_stations(random):
    """Now and then all in one quarter of the globe, so that a column holds a single letter."""
    north, east = (random.choice([(1,), (-1,), (1, -1)]) for _axis in range(2))
    channels = random.sample(range(200), random.randint(2, 6))
    lowest = random.choice([30_012_500, 150_012_500, 450_012_500])
    has_receivers = random.random() < 0.4
    return [
        Station(
            hertz=lowest + channel * 25_000,
            latitude=random.choice(north) * random.randrange(3600, 70 * 3600),
            longitude=random.choice(east) * random.randrange(3600, 179 * 3600),
            erp_dbw=Decimal(random.randrange(10, 300)) / 10,
            gain_dbd=Decimal(random.randrange(10, 120)) / 10,
            is_receiver=has_receivers and number % 2 == 1,
        )
        for number, channel in enumerate(channels)
    ]


class Layout:
    def __init__(self, random, stations):
        self.random, self.stations = random, stations
        self.words = WORDS[random.choice(["en", "en", "fr", "es"])]
        self.style = random.choice(["brackets", "square", "plain", "snake", "camel"])

    def as_csv(self):
        groups = [self.frequency(), self.position(), self.power(), self.gain(), self.direction()]
        groups += [decoy() for decoy in self.decoys() if self.random.random() < 0.4]
        self.random.shuffle(groups)
        columns = [column for group in groups for column in group]
        text = io.StringIO()
        writer = csv.writer(text, delimiter=self.random.choice(",;\t"))
        writer.writerow(column.heading for column in columns)
        writer.writerows(zip(*(column.cells for column in columns), strict=True))
        return text.getvalue()

    def word(self, meaning):
        return self.random.choice(self.words[meaning])

    def heading(self, name, note=""):
        words = f"{name} {note}".split()
        if self.style == "snake":
            return "_".join(words).upper()
        if self.style == "camel":
            return "".join(word[0].upper() + word[1:] for word in words)
        if note and self.style != "plain":
            return f"{name} ({note})" if self.style == "brackets" else f"{name} [{note}]"
        return " ".join(words)

    def quantity(self, name, units, number_in):
        """With its unit in the heading, in each cell, or in a column before or after it."""
        place = self.random.choice(["heading", "heading", "cell", "after", "before", "bare"])
        if place == "heading" or self.random.random() < 0.5:
            units = [self.random.choice(units)]
        chosen = [self.random.choice(units) for _station in self.stations]
        numbers = list(map(number_in, self.stations, chosen))
        if place == "heading":
            return [Column(self.heading(name, chosen[0]), numbers)]
        if place == "cell":
            cells = [f"{number} {unit}" for number, unit in zip(numbers, chosen, strict=True)]
            return [Column(self.heading(name), cells)]
        unit_heading = self.word("unit") if place == "bare" else f"{name} {self.word('unit')}"
        columns = [Column(self.heading(name), numbers), Column(self.heading(unit_heading), chosen)]
        return columns[::-1] if place == "before" else columns

    def frequency(self):
        def number_in(station, unit):
            return f"{Decimal(station.hertz) / HERTZ_IN[unit]:f}"

        return self.quantity(self.word("frequency"), list(HERTZ_IN), number_in)

    def power(self):
        kind = self.random.choice(["erp", "eirp", "column"])
        kinds = {
            station: self.random.choice(["erp", "eirp"]) if kind == "column" else kind
            for station in self.stations
        }

        def number_in(station, unit):
            dbw = station.erp_dbw + (DIPOLE if kinds[station] == "eirp" else 0)
            if unit in ("dBW", "dBm"):
                return str(dbw + (30 if unit == "dBm" else 0))
            return f"{math.pow(10, dbw / 10) / (1000 if unit == 'kW' else 1):.9f}"

        name = self.word("power" if kind == "column" else kind)
        columns = self.quantity(name, ["dBW", "dBm", "W", "kW"], number_in)
        if kind == "column":
            heading = self.random.choice(["Kind of power", "Power ref", "ERP/EIRP"])
            cells = [self.words[kinds[station]][0] for station in self.stations]
            columns.append(Column(self.heading(heading), cells))
        return columns

    def gain(self):
        def number_in(station, unit):
            return str(station.gain_dbd + (DIPOLE if unit == "dBi" else 0))

        return self.quantity(self.word("gain"), ["dBi", "dBd"], number_in)

    def position(self):
        form = self.random.choice(["decimal", "signs", "spaces", "parts"])
        sign = self.random.choice(["minus", "cell", "after", "before", "heading"])
        letters = self.words["letters"]
        axes = [
            self.coordinate("latitude", letters[:2], form, sign),
            self.coordinate("longitude", letters[2:], form, sign),
        ]
        self.random.shuffle(axes)
        return axes[0] + axes[1]

    def coordinate(self, axis, letters, form, sign):
        name = self.word(axis)
        angles = [getattr(station, axis) for station in self.stations]
        sides = [letters[angle < 0] for angle in angles]
        if sign in ("heading", "cell") and form == "parts":
            sign = "after"
        if sign == "heading" and len(set(sides)) > 1:
            sign = "cell"
        figures = [_figures(abs(angle), form) for angle in angles]
        for parts, angle, side in zip(figures, angles, sides, strict=True):
            if sign == "minus" and angle < 0:
                parts[0] = f"-{parts[0]}"
            elif sign == "cell":
                parts[-1] += f" {side}"
        notes = self.words["parts"] if form == "parts" else [sides[0] if sign == "heading" else ""]
        columns = [
            Column(self.heading(name, note), [parts[place] for parts in figures])
            for place, note in enumerate(notes)
        ]
        if sign not in ("after", "before"):
            return columns
        names = [letters, letters[::-1], "/".join(letters), f"{name} hem", f"{name} ref"]
        beside = Column(self.heading(self.random.choice([*names, f"Code {len(axis)}"])), sides)
        return [*columns, beside] if sign == "after" else [beside, *columns]

    def direction(self):
        if not any(station.is_receiver for station in self.stations):
            return []
        heading = self.random.choice(["Device type", "TX/RX", "Mode", "Function", "Sens"])
        marks = self.random.choice([("T", "R"), ("TX", "RX"), ("Transmitter", "Receiver")])
        cells = [marks[station.is_receiver] for station in self.stations]
        return [Column(self.heading(heading), cells)]

    def decoys(self):
        def column(heading, texts):
            return Column(self.heading(heading), [self.random.choice(texts) for _ in self.stations])

        height = self.word("height")
        return [
            lambda: [column(self.word("bearing"), ["0", "45", "120", "270"])],
            lambda: [column("Sector", ["N", "NE", "S", "SW", "E", "W"])],
            lambda: [column(height, ["12", "30"]), column(f"{height} {self.word('unit')}", ["m"])],
            lambda: [column("Feeder loss", ["1.5", "2"]), column("Loss unit", ["dB"])],
            lambda: [column("Channel step", ["12.5", "25"]), column("Step unit", ["kHz"])],
            lambda: [column("Tradeable", self.words["yes_no"])],
            lambda: [column("Polarisation", "HV")],
            lambda: [column("Rx frequency MHz", ["158.8125", "454.025"])],
        ]


def _figures(seconds, form):
    if form == "decimal":
        return [f"{seconds / 3600:.6f}"]
    whole = seconds // 3600, seconds // 60 % 60, seconds % 60
    if form == "parts":
        return [str(part) for part in whole]
    pattern = "{}°{:02}'{:02}\"" if form == "signs" else "{} {:02} {:02}"
    return [pattern.format(*whole)]
