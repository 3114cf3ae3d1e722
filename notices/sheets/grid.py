"""A sheet's cells."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from notices.t14 import limits
from notices.t14.i18n import gettext as _

from .choices import HABITS as HABITS
from .choices import Choices as Choices
from .choices import Question as Question

Cell = str | float
"""A float is a number that the workbook itself held, so its decimal mark is not in doubt."""


@dataclass
class Grid:
    name: str
    rows: list[Sequence[Cell]]
    lines: list[int] | None = None
    """In a text file, the line on which each row starts."""
    separator: str = ""
    is_hidden: bool = False
    counts_from_1904: bool = False
    """Day 0 of its dates is 1 January 1904, as in old workbooks from a Mac."""

    def address(self, row: int, column: int) -> str:
        cell = f"{column_letters(column)}{row + 1}"
        return f"{self.name}!{cell}" if self.name else cell

    def line(self, row: int) -> int:
        return self.lines[row] if self.lines else row + 1


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell.strip()
    text = repr(cell)
    return (f"{Decimal(text):f}" if "e" in text else text).removesuffix(".0")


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
