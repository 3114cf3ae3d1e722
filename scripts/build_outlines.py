"""Build notices/t14/data/outlines.zip from Natural Earth's 1:10m countries.

npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
pip install pycountry
python scripts/build_outlines.py package/countries-10m.json
"""

import json
import math
import sys
import zipfile
from collections import defaultdict
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

import numpy as np
import pycountry
import shapely
from geographiclib.geodesic import Geodesic
from shapely import Polygon, box, union_all
from shapely.affinity import scale, translate
from shapely.geometry.base import BaseGeometry

from notices.t14 import tables
from notices.t14.geo.outlines import ARCHIVE
from notices.t14.geo.sphere import kilometres, unit_vectors

WORLD = box(-180, -90, 180, 90)
SPHERE = Geodesic(6_371_000, 0)
GRID = 1 / 1024  # about 100 m; a power of two leaves zero bits that compress well

# Outlines without an ISO number, or whose ISO code is no ITU area's, go to the ITU's area.
# fmt: off
BY_NAME = {
    "Dhekelia": "CYP", "Akrotiri": "CYP", "N. Cyprus": "CYP", "Cyprus U.N. Buffer Zone": "CYP",
    "Somaliland": "SOM", "Kosovo": "SRB", "USNB Guantanamo Bay": "CG7", "Baikonur": "KAZ",
    "Indian Ocean Ter.": "CHR", "Coral Sea Is.": "AUS", "Spratly Is.": "XSP",
    "Clipperton I.": "CPT", "Taiwan": "CHN", "Åland": "FIN", "Jersey": "G", "Guernsey": "G",
    "Isle of Man": "G", "S. Geo. and the Is.": "FLK", "Palestine": "XWB", "Saint Helena": "SHN",
    "Fr. S. Antarctic Lands": "REU", "Br. Indian Ocean Ter.": "BIO",
    "U.S. Minor Outlying Is.": "USA",
}
# The ITU counts these as areas of their own: (from, to, west, south, east, north).
PARTS = [
    ("USA", "ALS", -180, 50, -129, 72), ("USA", "ALS", 170, 50, 180, 56),
    ("USA", "MDW", -177.6, 28, -177.2, 28.35), ("USA", "HWA", -179, 18, -154, 29),
    ("USA", "JON", -170, 16, -169, 17), ("USA", "WAK", 166, 19, 167, 20),
    ("USA", "HWL", -177, 0, -176, 1), ("USA", "JAR", -161, -1, -159, 0),
    ("USA", "PLM", -163, 5, -161, 7), ("F", "GUF", -55, 2, -51, 6),
    ("F", "GLP", -62, 15.7, -60.9, 16.6), ("F", "MRT", -61.3, 14.3, -60.7, 15),
    ("F", "REU", 55, -22, 56, -20), ("F", "MYT", 44.9, -13.1, 45.4, -12.5),
    ("REU", "KER", 68, -51, 71, -48), ("REU", "CRO", 50, -47, 53, -45),
    ("REU", "AMS", 77, -39, 78, -37), ("HOL", "BES", -69, 11, -62, 18),
    ("POR", "AZR", -32, 36, -24, 40), ("POR", "MDR", -18, 29.5, -15, 34),
    ("E", "CNR", -19, 27, -13, 29.6), ("SHN", "ASC", -15, -9, -14, -7),
    ("SHN", "TRC", -13, -41, -9, -36), ("NOR", "BVT", 3, -55, 4, -54),
    ("AFS", "MRN", 37, -48, 39, -46), ("MAU", "ROD", 63, -20, 64, -19),
    ("CHL", "PAQ", -110, -28, -105, -26), ("CHR", "ICO", 96, -13, 97.5, -11),
    ("BIO", "DGA", 72.3, -7.5, 72.6, -7.2), ("KIR", "PHX", -175, -5, -170, -2),
    ("NZL", "TKL", -173, -10, -171, -8), ("HND", "SWN", -84.1, 17.3, -83.8, 17.5),
    ("XWB", "XGZ", 34, 31, 34.7, 31.7), ("MRC", "AOE", -18, 20, -8, 27.6667),
    ("RUS", "UKR", 32.3, 44.2, 36.62, 46.25), ("SDN", "XBY", 27.83, 9.35, 29, 10.17),
    ("SSD", "XBY", 27.83, 9.35, 29, 10.17),
]
# Areas that the outlines lack or draw too small: (latitude, longitude, radius in km).
DISCS = {
    "CVA": (41.903, 12.453, 0.5), "GIB": (36.135, -5.349, 2), "TKL": (-9.17, -171.82, 6),
    "SWN": (17.41, -83.93, 3), "JON": (16.73, -169.53, 2), "HWL": (0.807, -176.617, 2),
    "JAR": (-0.372, -160.0, 2), "PLM": (5.88, -162.08, 3), "MDW": (28.21, -177.37, 3),
    "WAK": (19.29, 166.63, 3),
}
# fmt: on
GROUPS = {"XSD": ("SDN", "SSD", "XBY")}
IN_REGION_1 = [
    "ARM",
    "AZE",
    "GEO",
    "KAZ",
    "KGZ",
    "MNG",
    "RUS",
    "TJK",
    "TKM",
    "TUR",
    "UKR",
    "UZB",
]  # RR 5.3


def read_countries(path: Path) -> dict[str, BaseGeometry]:
    topology = json.loads(path.read_text("utf-8"))
    transform = topology["transform"]
    arcs = [
        np.cumsum(arc, axis=0) * transform["scale"] + transform["translate"]
        for arc in topology["arcs"]
    ]

    def ring(numbers: list[int]) -> BaseGeometry:
        return flat_ring(np.vstack([arcs[n] if n >= 0 else arcs[~n][::-1] for n in numbers]))

    found = defaultdict(list)
    for country in topology["objects"]["countries"]["geometries"]:
        if symbol := symbol_of(country):
            is_single = country["type"] == "Polygon"
            for rings in [country["arcs"]] if is_single else country["arcs"]:
                shapes = sorted(map(ring, rings), key=lambda shape: -shape.area)
                found[symbol].append(shapes[0].difference(union_all(shapes[1:])))
    return {symbol: union_all(parts) for symbol, parts in found.items()}


def symbol_of(country: dict[str, Any]) -> str | None:
    if name := BY_NAME.get(country["properties"]["name"]):
        return name
    if "id" not in country:
        return None
    code = pycountry.countries.lookup(country["id"]).alpha_2
    symbols = [row["symbol"] for row in tables.rows("areas") if row["iso_alpha2"] == code]
    return min(symbols, key=lambda symbol: symbol not in tables.by_symbol("administrations"))


def flat_ring(points: Any) -> BaseGeometry:
    """A ring on the sphere as a polygon on the map, cut at the date line."""
    longitudes = np.unwrap(points[:, 0], period=360)
    corners = list(zip(longitudes, points[:, 1], strict=True))
    if abs(longitudes[-1] - longitudes[0]) > 180:  # it goes round the South Pole
        corners += [(longitudes[-1], -90), (longitudes[0], -90)]
    shape = Polygon(corners + corners[:1] * 2)
    if shape.area < 1e-5:  # an atoll that the source's grid has flattened
        return wrapped(shapely.LineString(corners).buffer(0.004, quad_segs=1))
    return wrapped(shapely.make_valid(shape, method="structure", keep_collapsed=False))


def wrapped(shape: BaseGeometry) -> BaseGeometry:
    return union_all([translate(shape, turn).intersection(WORLD) for turn in (-360, 0, 360)])


def itu_areas(areas: dict[str, BaseGeometry]) -> dict[str, BaseGeometry]:
    for source, symbol, west, south, east, north in PARTS:
        frame = box(west, south, east, north)
        areas[symbol] = areas.get(symbol, Polygon()).union(areas[source].intersection(frame))
        areas[source] = areas[source].difference(frame)
    for symbol, (latitude, longitude, radius) in DISCS.items():
        disc = shapely.Point(longitude, latitude).buffer(radius / 111.2, quad_segs=3)
        disc = scale(disc, 1 / math.cos(math.radians(latitude)))
        areas = {other: shape.difference(disc) for other, shape in areas.items()} | {
            symbol: areas.get(symbol, Polygon()).union(disc)
        }
    return areas


def arc(*corners: tuple[float, float]) -> list[tuple[float, float]]:
    """Great circles through (latitude, longitude) corners, as (x, y) points that never jump."""
    points = []
    for start, end in pairwise(corners):
        line = SPHERE.InverseLine(*start, *end)
        for step in accumulate([line.s13 / 200] * 200, initial=0):
            at = line.Position(step, Geodesic.STANDARD | Geodesic.LONG_UNROLL)
            points.append((at["lon2"], at["lat2"]))
    return points


def regulatory_areas(areas: dict[str, BaseGeometry]) -> dict[str, BaseGeometry]:
    """The three Regions (RR 5.3 to 5.9), the European Maritime Area (5.15) and GE06's area."""
    line_a = [(40, 90), *arc((40, 40), (23.44, 60)), (60, -90)]
    line_b = [(-10, 90), *arc((72, -10), (40, -50), (-10, -20)), (-20, -90)]
    line_c = [(191.02, 90), *arc((65.5, 191.02), (50, 165), (10, 190)), (240, 10), (240, -90)]
    west_of_a = Polygon(line_b + line_a[::-1])
    east_of_a = wrapped(Polygon(line_a + line_c[::-1]))
    # The seas that these countries enclose, and the one north of Russia, go with them.
    arctic = wrapped(
        Polygon([(40, 90), (40, 64), (170, 64), (175, 66), (191.02, 66), (191.02, 90)])
    )
    inland_seas = union_all([box(40, 41, 42, 44), box(46, 38.45, 55, 48), box(53, 37.4, 55, 39)])
    land = union_all([areas[symbol] for symbol in IN_REGION_1])
    region_1 = union_all([west_of_a, land, arctic & east_of_a, inland_seas]) - areas["IRN"]
    region_1 = without_holes(region_1.union(areas["IRQ"]))
    region_3 = east_of_a.union(areas["IRN"]) - region_1
    ge06 = (region_1 & box(-100, -40, 170, 90)).union(areas["IRN"]).union(box(48, 36.5, 55, 39))
    maritime = [(55, 72), (-5, 72), (-5, 67), (-32, 67), (-32, 30), (43, 30), (43, 60), (55, 60)]
    return {
        "1": region_1,
        "2": WORLD - region_1 - region_3,
        "3": region_3,
        "GE06": without_holes(ge06) - areas["MNG"],
        "EMA": Polygon(maritime),
    }


def without_holes(shape: BaseGeometry) -> BaseGeometry:
    return union_all([Polygon(part.exterior) for part in polygons(shape)])


def polygons(shape: BaseGeometry) -> list[Polygon]:
    return [part for part in shapely.get_parts(shape) if isinstance(part, Polygon)]


def enclosing_cap(shape: BaseGeometry) -> list[float]:
    """A centre, as a unit vector, and a radius in km within which the whole shape lies."""
    points = unit_vectors(shapely.get_coordinates(shape))
    centre = (points.min(axis=0) + points.max(axis=0)) / 2
    centre /= np.linalg.norm(centre)
    reach = kilometres(float(np.linalg.norm(points - centre, axis=1).max()))
    return [*(round(float(part), 6) for part in centre), round(reach + 2)]


def main(source: Path) -> None:
    areas = itu_areas(read_countries(source))
    shapes = areas | regulatory_areas(areas)
    for symbol, members in GROUPS.items():
        shapes[symbol] = union_all([areas[member] for member in members])
    index = {symbol: enclosing_cap(shape) for symbol, shape in sorted(areas.items())}
    files = {"areas.json": json.dumps(index).encode()}
    for name, shape in sorted(shapes.items()):
        snapped = shapely.set_precision(shapely.MultiPolygon(polygons(shape)), GRID)
        files[f"{name}.wkb"] = snapped.wkb
    with zipfile.ZipFile(ARCHIVE, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    print("Areas without an outline:", *sorted(set(tables.by_symbol("areas")) - set(shapes)))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
