"""The reference tables: the package's own, or an office's replacements in the data folder."""

import csv
import io
import re
from decimal import Decimal
from functools import cache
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
_BAND = {
    "rule": r"PLAN_\w+|GE06|IMT|TABLE_21_2|AGREEMENT_9_21|COMMON_FREQUENCY",
    "low_mhz": _MHZ,
    "high_mhz": _MHZ,
    "regions": r"[A-Z0-9][A-Z0-9 ]*",
    "station_classes": _SYMBOLS,
    "provision": _TEXT,
    "checked": _CHECKED,
}
# For each table, the columns that are used and what a cell of each must look like.
COLUMNS = {
    "administrations": {"symbol": _SYMBOL, "name": _TEXT, "iso_alpha2": _ANY},
    "aliases": {"symbol": _SYMBOL, "kind": _TEXT, "replaced_by": _SYMBOLS, "note": _ANY},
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
    "ge06_areas": {"symbol": _SYMBOL, "checked": _CHECKED},
    "natures_of_service": {"symbol": _SYMBOL, "description": _TEXT},
    "non_parties": {"rule": r"PLAN_\w+", "symbol": _SYMBOL},
    "platform_bands": _BAND | {"rule": "PLATFORM"},
    "power_types": {"symbol": _SYMBOL, "description": _TEXT, "usual_for": _ANY},
    "station_classes": {"symbol": _SYMBOL, "description": _TEXT, "service": _TEXT},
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
    return by_symbol("areas").get(symbol, {}).get("name", symbol)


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
    for number, row in table.items():
        faulty = [
            column
            for column, shape in COLUMNS[name].items()
            if not re.fullmatch(shape, row.setdefault(column, ""))
        ]
        if not faulty and "low_mhz" in COLUMNS[name]:
            faulty = _faulty_band_columns(row)
        if faulty:
            raise FaultyTable(
                path,
                _("On line %(line)s, “%(value)s” is not allowed in the column “%(column)s”.")
                % {"line": number, "value": excerpt(row[faulty[0]]), "column": faulty[0]},
            )


def _faulty_band_columns(row: Row) -> list[str]:
    places = {"1", "2", "3", "GE06", "EMA", *by_symbol("areas")}
    sound = {
        "high_mhz": megahertz(row["low_mhz"]) <= megahertz(row["high_mhz"]),
        "regions": places.issuperset(row["regions"].split()),
        "station_classes": set(row["station_classes"].split()) <= set(by_symbol("station_classes")),
    }
    return [column for column, is_sound in sound.items() if not is_sound]
