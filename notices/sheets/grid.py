"""A sheet's cells, and what the user may decide about reading them."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from notices.t14 import limits
from notices.t14.findings import Values
from notices.t14.i18n import gettext as _
from notices.t14.i18n import gettext_noop

Cell = str | float
"""A float is a number that the workbook itself held, so its decimal mark is not in doubt."""

HABITS = {
    "dates": {
        "dmy": gettext_noop("Day first"),
        "mdy": gettext_noop("Month first"),
        "ymd": gettext_noop("Year first"),
    },
    "decimal": {"point": gettext_noop("Decimal point"), "comma": gettext_noop("Decimal comma")},
    "coordinates": {
        "decimal": gettext_noop("Whole degrees"),
        "packed": gettext_noop("Degrees, minutes and seconds, without leading zeros"),
    },
    "hours": {
        "hours": gettext_noop("Whole hours"),
        "hhmm": gettext_noop("Hours and minutes, without leading zeros"),
        "days": gettext_noop("Fractions of a day"),
    },
}
"""By topic, the ways in which a column may be written."""


@dataclass
class Grid:
    name: str
    rows: list[Sequence[Cell]]
    lines: list[int] | None = None
    """In a text file, the line on which each row starts."""
    separator: str = ""
    is_hidden: bool = False

    def address(self, row: int, column: int) -> str:
        cell = f"{column_letters(column)}{row + 1}"
        return f"{self.name}!{cell}" if self.name else cell

    def line(self, row: int) -> int:
        return self.lines[row] if self.lines else row + 1


@dataclass
class Choices:
    administration: str = ""
    encoding: str = ""
    roles: dict[str, str] = field(default_factory=dict)
    """By heading, what a column holds; empty text leaves it out."""
    units: dict[str, str] = field(default_factory=dict)
    """By heading or item key."""
    habits: dict[str, str] = field(default_factory=dict)
    """By topic, the reading of cells that their column cannot decide."""
    fill: Values = field(default_factory=dict)
    """One value for all rows that lack the item."""
    skipped_sheets: tuple[str, ...] = ()
    remembered: dict[str, tuple[dict[str, str], dict[str, str]]] = field(default_factory=dict)
    """By the signature of a row of headings, the roles and units chosen for it before."""


class Question(NamedTuple):
    topic: str
    text: str
    options: dict[str, str]
    flag: str
    heading: str = ""
    key: str | None = None
    cell: str | None = None


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    return f"{Decimal(repr(cell)):f}".removesuffix(".0")


def column_letters(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def check_extent(rows: int, columns: int, cells: int) -> None:
    if columns > limits.COLUMNS or cells > limits.CELLS or rows > limits.ROWS:
        raise too_wide()


def too_wide() -> limits.OverLimit:
    return limits.OverLimit(
        _(
            "The table is too large: the limits are %(columns)s columns, %(rows)s rows and "
            "%(cells)s cells. A stray cell far from the table is the usual cause. Press Ctrl+End "
            "to find it, or copy the table alone into a new workbook."
        )
        % {
            "columns": limits.spaced(limits.COLUMNS),
            "rows": limits.spaced(limits.ROWS),
            "cells": limits.spaced(limits.CELLS),
        }
    )
