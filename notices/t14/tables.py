"""The reference tables: the package's own, or an office's replacements in the data folder."""

import csv
import io
import re
from decimal import Decimal
from functools import cache
from itertools import pairwise
from pathlib import Path

from notices.data_folder import data_folder

from .decoding import decode
from .i18n import excerpt
from .i18n import gettext as _
from .limits import Refusal

Row = dict[str, str]
PACKAGED = Path(__file__).parent / "data"

_ANY = r"(?s:.*)"
_TEXT = r"(?s:.+)"
_SYMBOL = r"[A-Z0-9]{1,20}"
_SYMBOLS = r"[A-Z0-9 ]*"
_MHZ = r"[0-9]{1,7}([.,][0-9]{1,9})?"
_CHECKED = r"yes|no"
_FOOTNOTE = r"[0-9A-Za-z][0-9A-Za-z.,-]{0,19}"
_BAND = {
    "rule": r"PLAN_\w+|GE06|IMT|TABLE_21_2|AGREEMENT_9_21|COMMON_FREQUENCY",
    "low_mhz": _MHZ,
    "high_mhz": _MHZ,
    "regions": r"[A-Z0-9][A-Z0-9 ]*",
    "station_classes": _SYMBOLS,
    "provision": _TEXT,
    "checked": _CHECKED,
}
_ALLOCATION = {
    "low_mhz": _MHZ,
    "high_mhz": _MHZ,
    "service": _TEXT,
    "category": r"primary|secondary",
    "qualifier": r"(\(.+|except (aeronautical|land|maritime) mobile(-satellite.*| \(O?R\))?)?",
    "checked": _CHECKED,
}
# For each table, the columns that are used and what a cell of each must look like.
COLUMNS = {
    "administrations": {"symbol": _SYMBOL, "name": _TEXT, "iso_alpha2": _ANY},
    "aliases": {"symbol": _SYMBOL, "kind": _TEXT, "replaced_by": _SYMBOLS, "note": _ANY},
    "allocations": {"region": r"[123]", **_ALLOCATION, "footnotes": rf"({_FOOTNOTE}( +|$))*"},
    "areas": {
        "symbol": _SYMBOL,
        "name": _TEXT,
        "administration": _SYMBOLS,
        "itu_region": r"[123]( [123])*",
        "iso_alpha2": _ANY,
    },
    "bands": _BAND,
    "designators": {"bandwidth_code": _SYMBOL, "emission_class": _TEXT, "use": _TEXT},
    "emission_symbols": {"position": r"[1-5]", "symbol": r"[A-Z0-9]", "description": _TEXT},
    "footnote_allocations": {
        "footnote": _FOOTNOTE,
        **_ALLOCATION,
        "regions": r"([123]( +|$))*",
        "areas": _SYMBOLS,
        "kind": r"additional|alternative|different category",
    },
    "ge06_areas": {"symbol": _SYMBOL, "checked": _CHECKED},
    "natures_of_service": {"symbol": _SYMBOL, "description": _TEXT},
    "non_parties": {"rule": r"PLAN_\w+", "symbol": _SYMBOL},
    "platform_bands": _BAND | {"rule": "PLATFORM"},
    "power_types": {"symbol": _SYMBOL, "description": _TEXT, "usual_for": _ANY},
    "station_classes": {"symbol": _SYMBOL, "description": _TEXT, "service": _TEXT},
}
# Columns that 1.0.0 did not have. `bands.py` says what stands in for one that is missing.
_SOME_COUNTRIES = {"only_some_countries": r"(yes|no)?"}
_OPTIONAL_COLUMNS = {
    "bands": _SOME_COUNTRIES
    | {
        "only_natures": _SYMBOLS,
        "only_above_dbw": r"([+-]?[0-9]{1,3}([.,][0-9]{1,9})?)?",
        "finding_note": _ANY,
    },
    "platform_bands": _SOME_COUNTRIES,
}


class FaultyTable(Exception):
    def __init__(self, path: Path, fault: str) -> None:
        super().__init__(
            _(
                "The table %(path)s cannot be used. %(fault)s "
                "Correct the file, or remove it to use the built-in table."
            )
            % {"path": path, "fault": fault}
        )


def replacement(name: str) -> Path | None:
    path = data_folder() / f"{name}.csv"
    try:
        return path if path.is_file() else None
    except OSError:
        return None


@cache
def rows(name: str) -> tuple[Row, ...]:
    own = replacement(name)
    path = own or PACKAGED / f"{name}.csv"
    try:
        text = decode(path.read_bytes()).text.lstrip("\n")
        separator = max(",;\t", key=text.partition("\n")[0].count)
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        lines = [(reader.line_num, [cell.strip() for cell in line]) for line in reader]
    except (OSError, Refusal, csv.Error) as error:
        raise FaultyTable(path, f"{error}.") from None
    lines = [(number, cells) for number, cells in lines if any(cells)]
    if len(lines) < 2:
        raise FaultyTable(path, _("It has no rows."))
    headings = [heading.lower() for heading in lines[0][1]]
    table = {number: dict(zip(headings, cells, strict=False)) for number, cells in lines[1:]}
    if own:
        for number, cells in lines:
            if any(cells[len(headings) :]):
                raise FaultyTable(
                    path, _("Line %(line)s has more cells than headings.") % {"line": number}
                )
        _validate(name, path, headings, table)
    return tuple(table.values())


@cache
def by_symbol(name: str) -> dict[str, Row]:
    return {row["symbol"]: row for row in rows(name)}


@cache
def column_by_symbol(name: str, column: str) -> dict[str, str]:
    return {row["symbol"]: row[column] for row in rows(name)}


def area_name(symbol: str) -> str:
    """In the reader's language."""
    row = by_symbol("areas").get(symbol)
    return _(row["name"]) if row else symbol


def megahertz(cell: str) -> Decimal:
    return Decimal(cell.replace(",", "."))


def verify_replacements() -> None:
    """Raise FaultyTable for the first of the office's tables that cannot be used."""
    for name in COLUMNS:
        if replacement(name):
            rows(name)


def _validate(name: str, path: Path, headings: list[str], table: dict[int, Row]) -> None:
    for column in COLUMNS[name]:
        if column not in headings:
            raise FaultyTable(path, _("It has no column “%(column)s”.") % {"column": column})
    optional = _OPTIONAL_COLUMNS.get(name, {})
    shapes = COLUMNS[name] | {column: optional[column] for column in headings if column in optional}
    for number, row in table.items():
        faulty = [
            column
            for column, shape in shapes.items()
            if not re.fullmatch(shape, row.setdefault(column, ""))
        ]
        if not faulty and "category" in COLUMNS[name]:
            faulty = _faulty_allocation_columns(row)
        elif not faulty and "low_mhz" in COLUMNS[name]:
            faulty = _faulty_band_columns(row)
        if faulty:
            raise FaultyTable(
                path,
                _("On line %(line)s, “%(value)s” is not allowed in the column “%(column)s”.")
                % {"line": number, "value": excerpt(row[faulty[0]]), "column": faulty[0]},
            )
    if name == "allocations":
        for region in "123":
            _validate_region(path, region, table)


def _validate_region(path: Path, region: str, table: dict[int, Row]) -> None:
    """A gap or an overlap would give wrong warnings, or hide right ones."""
    lines = {
        (megahertz(row["low_mhz"]), megahertz(row["high_mhz"])): number
        for number, row in reversed(table.items())
        if row["region"] == region
    }
    if not lines:
        raise FaultyTable(path, _("It has no rows for Region %(region)s.") % {"region": region})
    for (low, high), (next_low, next_high) in pairwise(sorted(lines)):
        if high != next_low:
            fault = _(
                "The band on line %(line)s ends at %(high)s MHz, but the next, on line %(next)s, "
                "starts at %(low)s MHz. A Region's bands must have no gap and no overlap."
            )
            numbers = {"line": lines[low, high], "next": lines[next_low, next_high]}
            raise FaultyTable(path, fault % (numbers | {"high": high, "low": next_low}))


def _faulty_allocation_columns(row: Row) -> list[str]:
    sound = {"high_mhz": megahertz(row["low_mhz"]) < megahertz(row["high_mhz"])}
    if "areas" in row and "regions" in row:
        areas = set(row["areas"].split())
        sound["areas"] = areas <= by_symbol("areas").keys() and bool(areas or row["regions"])
    return [column for column, is_sound in sound.items() if not is_sound]


def _faulty_band_columns(row: Row) -> list[str]:
    is_agreement = row["rule"] == "AGREEMENT_9_21"  # no other rule heeds a nature or a power
    natures = set(by_symbol("natures_of_service")) if is_agreement else set()
    places = {"1", "2", "3", "GE06", "EMA", *by_symbol("areas")}
    sound = {
        "high_mhz": megahertz(row["low_mhz"]) <= megahertz(row["high_mhz"]),
        "regions": places.issuperset(row["regions"].split()),
        "station_classes": set(row["station_classes"].split()) <= set(by_symbol("station_classes")),
        "only_natures": set(row.get("only_natures", "").split()) <= natures,
        "only_above_dbw": is_agreement or not row.get("only_above_dbw"),
    }
    return [column for column, is_sound in sound.items() if not is_sound]
