"""The table's rows for each Region and band.

Reading all of them takes longer than checking a notice, so the packaged file is only split into
bands, and a band's rows are read when it is asked for.
"""

import csv
from collections.abc import Callable
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from .. import tables


class Column(NamedTuple):
    """One Region's column of the table."""

    edges: list[Decimal]
    rows_of: Callable[[int], list[tables.Row]]
    """The rows of the band that starts at the edge with this number."""


@cache
def column(region: str) -> Column:
    return replaced_column(region) if tables.replacement("allocations") else _packaged(region)


def replaced_column(region: str) -> Column:
    """From a table in any order and spelling."""
    by_low: dict[Decimal, list[tables.Row]] = {}
    for row in tables.rows("allocations"):
        if row["region"] == region:
            by_low.setdefault(tables.megahertz(row["low_mhz"]), []).append(row)
    lows = sorted(by_low)
    end = tables.megahertz(by_low[lows[-1]][0]["high_mhz"])
    return Column([*lows, end], lambda band: by_low[lows[band]])


def _packaged(region: str) -> Column:
    headings, by_region = _packaged_lines()
    bands = list(by_region[region].values())

    def rows_of(band: int) -> list[tables.Row]:
        return list(csv.DictReader(bands[band], headings))

    return Column([*map(Decimal, by_region[region]), Decimal(rows_of(-1)[0]["high_mhz"])], rows_of)


@cache
def _packaged_lines() -> tuple[list[str], dict[str, dict[str, list[str]]]]:
    """The headings, and the lines by Region and lower edge. The file is in that order."""
    headings, *lines = (tables.PACKAGED / "allocations.csv").read_text("utf-8").splitlines()
    by_region: dict[str, dict[str, list[str]]] = {"1": {}, "2": {}, "3": {}}
    for line in lines:
        region, low, _rest = line.split(",", 2)
        by_region[region].setdefault(low, []).append(line)
    return headings.split(","), by_region
