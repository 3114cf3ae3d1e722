"""What a list became: its notices, where each value came from, and the fate of every row."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from notices.t14.document import Document
from notices.t14.i18n import gettext as _
from notices.t14.i18n import ngettext
from notices.t14.limits import spaced

from .choices import Question

if TYPE_CHECKING:
    from .layout import Table


@dataclass
class RowAccount:
    """Every row's fate.

    notices = rows - asides - filtered - receivers + further_frequencies - repeats
              - merged + merged_into - registered + without_row
    """

    rows: int = 0
    asides: int = 0
    """Notes, totals and other rows that hold no station."""
    filtered: int = 0
    receivers: int = 0
    further_frequencies: int = 0
    """Notices beyond one a row, from cells with several frequencies."""
    repeats: int = 0
    notices: int = 0
    merged: int = 0
    merged_into: int = 0
    registered: int = 0
    """Rows that a comparison found in the register as they are."""
    without_row: int = 0
    """Notices that a comparison made for assignments which the list no longer has."""

    @property
    def is_one_to_one(self) -> bool:
        return self == RowAccount(rows=self.notices, notices=self.notices)

    def steps(self) -> list[str]:
        """From the rows to the notices, without the steps that changed nothing."""
        steps = [
            (_("rows: %(count)s"), self.rows),
            (_("left out as holding no station: %(count)s"), self.asides),
            (_("left out by a filter: %(count)s"), self.filtered),
            (_("left out as receivers: %(count)s"), self.receivers),
            (_("further frequencies in a cell: %(count)s"), self.further_frequencies),
            (_("counted once, as they repeat another: %(count)s"), self.repeats),
            (_("already in the register: %(count)s"), self.registered),
        ]
        lines = [text % {"count": spaced(count)} for text, count in steps if count]
        if self.merged:
            counts = {"rows": spaced(self.merged), "notices": spaced(self.merged_into)}
            # Translators: both are numbers: of rows, and of the notices made of them.
            merged = ngettext(
                "%(rows)s merged into %(notices)s", "%(rows)s merged into %(notices)s", self.merged
            )
            lines.append(merged % counts)
        if self.without_row:
            lines.append(
                _("no longer in the list: %(count)s") % {"count": spaced(self.without_row)}
            )
        return [*lines, _("notices: %(count)s") % {"count": spaced(self.notices)}]


class Source(NamedTuple):
    """A column from which an item is read."""

    heading: str
    reading: str
    """How its cells are taken, such as "W, e.i.r.p." or "hemisphere from “NS”". May be empty."""


class UnknownWord(NamedTuple):
    """One of the office's own words, which `Choices.words` could turn into a code."""

    key: str
    text: str
    rows: int


class Row(NamedTuple):
    table: "Table"
    number: int
    """Its place in the table's grid, from 0."""

    @property
    def line(self) -> int:
        return self.table.grid.line(self.number)


@dataclass
class SheetDocument(Document):
    tables: list["Table"] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    sheet_names: list[str] = field(default_factory=list)
    """The sheets that hold notices, skipped ones included."""
    rows: list[Row] = field(default_factory=list)
    """For each notice, the row that gave it; of several that were merged, the first."""
    repeated_rows: dict[int, list[Row]] = field(default_factory=dict)
    """By a notice's position, the later rows that gave the very same."""
    account: RowAccount = field(default_factory=RowAccount)
    sources: dict[str, list[Source]] = field(default_factory=dict)
    """By item key. An item that is absent here was filled in, derived or implied."""
    unknown_words: list[UnknownWord] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)
    """Of the list itself, without a second table's: they tell one kind of list from another."""
    has_receivers: bool = False
    """Some rows are marked as receivers, whether or not they were taken back."""
    unsigned: list[str] = field(default_factory=list)
    """The keys of coordinates that no sign, letter or heading puts in a hemisphere."""
