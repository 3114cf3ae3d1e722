"""What a workbook holds and the parser would not give. Rows and columns count from 0."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple


class TooLargeUnpacked(Exception):
    pass


class Area(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass
class SheetCorrections:
    texts: dict[int, dict[int, str]] = field(default_factory=dict)
    """By row and column, what stands in for the parser's value."""
    merged: list[Area] = field(default_factory=list)
    uncalculated: list[Area] = field(default_factory=list)
    """The cells that array formulas without a result would fill."""


@dataclass
class Corrections:
    sheets: defaultdict[int, SheetCorrections] = field(
        default_factory=lambda: defaultdict(SheetCorrections)
    )
    """By the sheet's position in the workbook."""
    copy: bytes | None = None
    """To be parsed in place of the file: the cells that the parser would misread are text in it."""
    counts_from_1904: bool = False
