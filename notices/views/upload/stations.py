"""The stations for which one merged notice stands."""

from typing import NamedTuple

from django.core.paginator import Page, Paginator
from django.http import QueryDict

from notices.t14.document import Document, Report, StationRow
from notices.t14.findings import Values
from notices.t14.items import ITEMS

_PAGE_SIZE = 8
_POWERS = ("t_pwr_dbw", "t_pwr_ant", "t_gain_max")
_SHOWN = ("t_adm_ref_id", "t_lat", "t_long", "t_radius", *_POWERS, "t_d_inuse")


class Column(NamedTuple):
    key: str
    unit: str


class Cell(NamedTuple):
    text: str
    is_highest_power: bool
    is_earliest_date: bool


class Line(NamedTuple):
    sheet: str
    line: int | None
    cells: list[Cell]


class Chosen(NamedTuple):
    number: int
    values: Values
    stations: list[StationRow]
    columns: list[Column]
    lines: list[Line]
    page: "Page[StationRow]"


def chosen_notice(document: Document, report: Report, data: QueryDict) -> Chosen | None:
    """Any other change may renumber the notices, so the choice lasts only while it is paged."""
    text = data.get("paged_notice" if "stations_page" in data else "notice", "")[:9]
    if not document.merging or not text.isdecimal() or not 0 < int(text) <= len(report.notices):
        return None
    number = int(text)
    stations = sorted(document.merging.stations(number - 1), key=_deciding_first)
    keys = [key for key in _SHOWN if any(key in station.values for station in stations)]
    page = Paginator(stations, _PAGE_SIZE).get_page(data.get("stations_page", "")[:9])
    names_sheets = len({station.sheet for station in stations}) > 1
    power = next((key for key in _POWERS if key in keys), None)
    lines = []
    for station in page:
        cells = [
            Cell(
                station.values.get(key, ""),
                station.is_highest_power and key == power,
                station.is_earliest_date and key == "t_d_inuse",
            )
            for key in keys
        ]
        lines.append(Line(station.sheet if names_sheets else "", station.line, cells))
    columns = [Column(key, ITEMS[key].unit) for key in keys]
    return Chosen(number, report.notices[number - 1], stations, columns, lines, page)


def _deciding_first(station: StationRow) -> tuple[bool, bool]:
    return not station.is_highest_power, not station.is_earliest_date
