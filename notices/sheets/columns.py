"""Reading whole columns, each different cell once."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress
from operator import ne, not_
from typing import cast

from notices.t14 import progress
from notices.t14.document import Conversion
from notices.t14.findings import Finding
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS
from notices.t14.values import dates
from notices.t14.values.base import Ambiguous
from notices.t14.values.coordinate import DECIMAL_DEGREES, Coordinate
from notices.t14.values.quantity import Gain, Power

from . import asking, cells, marks, qualities, vocabulary
from .choices import Choices, Question
from .confirming import confirm
from .grid import Cell, text_of
from .habits import habit_for
from .headings import is_keyed
from .notes import hemisphere_in, take_notes
from .qualities import Contradiction, MarkFault, Qualities, Side
from .roles import TYPE_OF, items_of, part_of
from .series import Entry, Marked, add_marks, cell_of, series_in
from .series import Series as Series
from .table import Column, Table
from .unnamed import heading_in_words

Meanings = dict[Entry, cells.Pairs]
ByKey = dict[str, list[str]]
"""For each item that a series gives, its value in every row, or empty text."""
_LONG = 1000


class ColumnReader:
    def __init__(self, table: Table, choices: Choices) -> None:
        self.table, self.choices = table, choices
        self.questions: list[Question] = []
        self.findings: list[Finding] = []
        self.conversions: list[Conversion] = []
        self.assumed: list[Column] = []
        """The columns whose unit nothing states."""
        self.faults: dict[tuple[str, str], MarkFault] = {}
        """By item and stored text, where the fault lies in a mark and not in the item's cell."""
        self.qualities: dict[Column, Qualities] = {}
        """What holds for each column's cells where no mark says otherwise."""
        if not table.is_confirmed:
            confirm(table, choices)
        self.series = list(series_in(table))

    def read(self) -> Iterator[tuple[Series, Meanings]]:
        """Each series, with what each of its different cells gives."""
        for series, by_key in self.values():
            meanings: Meanings = {}
            for position, entry in enumerate(series.cells):
                meanings[entry] = _pairs_at(by_key, position)
            yield series, meanings

    def values(self) -> Iterator[tuple[Series, ByKey]]:
        for number, series in enumerate(self.series):
            progress.tell("reading", number, len(self.series))
            by_key = self._read(series)
            self._list_conversions(series, by_key)
            yield series, by_key

    def contents(self, column: Column) -> list[Cell]:
        return self.table.contents(column)

    def _read(self, series: Series) -> ByKey:
        habits = self._take_notes(series)
        add_marks(series, self.table)
        usual = self.qualities[series.column] = self._usual_qualities(series)
        if not self._takes_short_way(series, usual):
            return _by_key(series.cells, self._meanings(series, series.cells, usual, habits))
        plain = self._read_plain(series, usual.unit)
        left = list(compress(range(len(plain)), map(not_, plain)))
        others = [series.cells[position] for position in left]
        by_key = {series.item.key: plain}
        for key, values in _by_key(others, self._meanings(series, others, usual, habits)).items():
            column = by_key.setdefault(key, [""] * len(plain))
            for position, value in zip(left, values, strict=True):
                column[position] = value
        return by_key

    def _read_plain(self, series: Series, unit: str | None) -> list[str]:
        kind = series.item.kind
        if isinstance(kind, Coordinate) and _is_long_and_decimal(series):
            from . import decimal_degrees  # numpy is slow to import

            return decimal_degrees.packed(kind, self._texts(series))
        return cells.read_plain(series.item, series.cells, unit)  # type: ignore[arg-type]

    def _takes_short_way(self, series: Series, usual: Qualities) -> bool:
        """Where nearly all cells differ, reading each is quicker than looking it up."""
        first = series.cells[:1000]
        is_qualified = series.marks or self._words(series) or usual != Qualities(usual.unit)
        is_varied = len(set(first)) > 0.9 * len(first)
        return is_varied and cells.has_short_way(series.item) and not is_qualified

    def _meanings(
        self, series: Series, entries: list[Entry], usual: Qualities, habits: dict[str, str]
    ) -> Meanings:
        words = self._words(series)
        by_marks: dict[tuple[Cell, ...], Qualities] = {}
        meanings: Meanings = dict.fromkeys(entries, ())
        for entry in meanings:
            cell, own = cell_of(entry), usual
            if cell == "":
                continue
            if isinstance(entry, Marked):
                if entry.marks not in by_marks:
                    by_marks[entry.marks] = self._with_marks(series, usual, entry.marks)
                own = by_marks[entry.marks]
            if words:
                cell = qualities.in_codes(series.item, cell, words)
            pairs = self._read_cell(series, entry, cell, own, habits)
            meanings[entry] = qualities.rounded(pairs) if self.choices.should_round else pairs
        if isinstance(series.item.kind, dates.Date):
            self._doubt_day_numbers(series, meanings)
        elif series.item.key == "t_adm_ref_id":
            self._tell_of_no_break_spaces(series, meanings)
        return meanings

    def _read_cell(
        self, series: Series, entry: Entry, cell: Cell, own: Qualities, habits: dict[str, str]
    ) -> cells.Pairs:
        while True:
            try:
                return qualities.read(series.item, cell, own, habits)
            except Ambiguous as doubt:
                habits[doubt.topic] = self._settle(series, entry, doubt)
            except Contradiction as contradiction:
                text = f"{text_of(cell)} {contradiction.fault.mark} ?"
                self.faults[series.item.key, text] = contradiction.fault
                return ((series.item.key, text),)

    def _take_notes(self, series: Series) -> dict[str, str]:
        column = series.column
        noted = take_notes(series.item, column.heading, series.cells)  # type: ignore[arg-type]
        series.cells = noted.cells  # type: ignore[assignment]
        for note in noted.ignored:
            if note.replace(" ", "") != column.unit or not series.item.kind.units:
                message = _(
                    "The note “%(note)s” in the heading “%(heading)s” is not acted on. "
                    "Check the values, and convert the column if the note changes their meaning."
                ) % {
                    "note": excerpt(note),
                    "heading": excerpt(heading_in_words(column.heading), 80),
                }
                self._warn_of_heading("ignored-note", series, message)
        return noted.habits

    def _words(self, series: Series, *, of_marks: bool = False) -> dict[str, str]:
        """The office's words for the item's own cells, or those for its marks."""
        return {
            text.strip().casefold(): code
            for key in items_of(series.column.role)
            for text, code in self.choices.words.get(key, {}).items()
            if of_marks == any(marks.meaning(c.role, code, c.said) for c in series.marks)
        }

    def _with_marks(self, series: Series, usual: Qualities, found: tuple[Cell, ...]) -> Qualities:
        words = self._words(series, of_marks=True)
        for column, text in zip(series.marks, map(text_of, found), strict=True):
            usual = usual.with_mark(column, text, words.get(text.casefold(), text))
        return usual

    def _usual_qualities(self, series: Series) -> Qualities:
        column, key = series.column, series.item.key
        if isinstance(series.item.kind, Coordinate):
            sides = {key: self._side(series, key) for key in items_of(column.role)}
            return Qualities(sides={key: side for key, side in sides.items() if side})
        usual = Qualities(self._unit(series))
        is_set_isotropic = self.choices.fill.get(TYPE_OF.get(key, ""), "").upper() == "I"
        if key == "t_gain_max" and is_set_isotropic:
            return replace(usual, unit="dBi")
        if key == "t_pwr_dbw" and column.role != "erp":
            is_told = column.said.has(vocabulary.EIRP) and not column.said.has(vocabulary.ERP)
            return replace(usual, is_isotropic=column.role == "eirp" or is_told or is_set_isotropic)
        return usual

    def _side(self, series: Series, key: str) -> Side | None:
        column, kind = series.column, ALL_ITEMS[key].kind
        assert isinstance(kind, Coordinate)
        named = None if column.is_unnamed else hemisphere_in(column.heading, kind)
        if named and named.letter in "SWO":
            return Side(named.letter, is_convention=named.is_convention)
        letter = self.choices.hemispheres.get(key, "").upper()
        if letter not in ("S", "W"):
            return None
        if column.role != "position" and any(text_of(c)[:1] == "-" for c in series.own_cells()):
            message = _(
                "The column “%(heading)s” has minus signs, yet its unsigned cells are also put in "
                "the hemisphere %(letter)s, as chosen. Check that this is meant."
            ) % {"heading": excerpt(heading_in_words(column.heading), 80), "letter": letter}
            self._warn_of_heading("ignored-note", series, message)
        return Side(letter)

    def _unit(self, series: Series) -> str | None:
        kind, column = series.item.kind, series.column
        if not kind.units or kind.unit_named(column.unit):
            return kind.unit_named(column.unit)
        bare = next(
            (entry for entry in dict.fromkeys(series.cells) if self._lacks_unit(series, entry)),
            None,
        )
        if bare is None:
            return None
        has_gap = any(part_of(mark.role) == "unit" for mark in series.marks)
        is_implied = is_keyed(column.heading) and series.item.unit
        if is_implied and not column.unit and not has_gap:
            return kind.units[0]
        self.assumed.append(column)
        if column.unit or has_gap or isinstance(kind, Power):
            self.questions.append(asking.about_unit(series, bare, self.table))
        elif not isinstance(kind, Gain):
            message = _(
                "The column “%(heading)s” names no unit and is read as %(unit)s. "
                "If that is wrong, add the unit to its heading."
            ) % {"heading": heading_in_words(column.heading), "unit": kind.units[0]}
            self._warn_of_heading("assumed-unit", series, message)
        elif "t_gain_type" not in self.table.roles | self.choices.fill.keys():
            message = _(
                "The column “%(heading)s” names no unit and is read as gain over a dipole, dBd. "
                "If it is in dBi, add that to its heading."
            ) % {"heading": heading_in_words(column.heading)}
            self._warn_of_heading("assumed-unit", series, message)
        return kind.units[0]

    @staticmethod
    def _lacks_unit(series: Series, entry: Entry) -> bool:
        if isinstance(entry, Marked):
            for column, mark in zip(series.marks, entry.marks, strict=True):
                if part_of(column.role) == "unit" and not cells.is_blank(text_of(mark)):
                    return False
        return cells.is_bare_number(marks.without_radiation(text_of(cell_of(entry)))[0])

    def _settle(self, series: Series, entry: Entry, doubt: Ambiguous) -> str:
        if doubt.topic in self.choices.habits:
            return self.choices.habits[doubt.topic]
        chosen = self.choices.hemispheres.get("t_long", "").upper()
        if doubt.topic == "letter-o" and chosen:
            return "west" if chosen == "W" else "east"
        if habit := habit_for(doubt, series, self.series, self.table):
            return habit
        self.questions.append(asking.about_habit(series, entry, doubt, self.table))
        return next(iter(doubt.readings))

    def _doubt_day_numbers(self, series: Series, meanings: Meanings) -> None:
        numbers = [cell for cell in meanings if dates.is_day_number(text_of(cell_of(cell)))]
        if numbers and all(dates.may_lack_its_zero(text_of(cell_of(cell))) for cell in numbers):
            message = _(
                "In the column “%(heading)s”, %(value)s is read as a spreadsheet's day number: "
                "%(date)s. If it is 0%(value)s without its zero, write the dates as YYYY-MM-DD."
            ) % {
                "heading": excerpt(heading_in_words(series.column.heading), 80),
                "value": text_of(cell_of(numbers[0])),
                "date": asking.shown(meanings[numbers[0]]),
            }
            self._warn_of_heading("day-number", series, message)

    def _tell_of_no_break_spaces(self, series: Series, meanings: Meanings) -> None:
        texts = (text_of(cell_of(entry)) for entry in meanings)
        if code := next((text for text in texts if "\N{NO-BREAK SPACE}" in text), None):
            message = _(
                "In the column “%(heading)s”, no-break spaces are read as plain spaces, as in "
                "“%(value)s”. Replace them in the list too, so that its codes match the notices."
            ) % {
                "heading": excerpt(heading_in_words(series.column.heading), 80),
                "value": excerpt(code.replace("\N{NO-BREAK SPACE}", " ")),
            }
            self._warn_of_heading("invisible-character", series, message)

    def _warn_of_heading(self, code: str, series: Series, message: str) -> None:
        cell = self.table.heading_address(series.column)
        self.findings.append(Finding(code, series.item.key, message, cell=cell))

    def _texts(self, series: Series) -> list[str]:
        if self.table.grid_of(series.column).separator and not series.marks:
            return cast("list[str]", series.cells)  # a text file has no other cells
        return list(map(text_of, map(cell_of, series.cells)))

    def _list_conversions(self, series: Series, by_key: ByKey) -> None:
        if not by_key or (series.item.repeatable and series.item.key not in self.choices.words):
            return
        found = self._texts(series)
        values = next(iter(by_key.values()))
        if values == found:
            return
        changed = [
            position
            for position in compress(range(len(found)), map(ne, found, values))
            if values[position] and values[position] != found[position].upper()
        ]
        examples: dict[Entry, tuple[str, str, str]] = {}
        for position in changed[:200]:
            if len(examples) < 5 and series.cells[position] not in examples:
                row = self.table.rows[position]
                examples[series.cells[position]] = (
                    self.table.address(series.column, row),
                    excerpt(self.table.as_written(series.column, row, series.marks)),
                    asking.shown(_pairs_at(by_key, position)),
                )
        if changed:
            heading, listed = heading_in_words(series.column.heading), list(examples.values())
            self.conversions.append(Conversion(series.item.key, heading, len(changed), listed))


def _is_long_and_decimal(series: Series) -> bool:
    first = (text_of(cell_of(entry)) for entry in series.cells[:_LONG])
    return sum(bool(DECIMAL_DEGREES.fullmatch(text)) for text in first) > 0.9 * _LONG


def _by_key(entries: list[Entry], meanings: Meanings) -> ByKey:
    values: dict[str, dict[Entry, str]] = {}
    for entry, pairs in meanings.items():
        for key, value in pairs:
            if key not in values:
                values[key] = dict.fromkeys(meanings, "")
            values[key][entry] = value
    return {key: list(map(own.__getitem__, entries)) for key, own in values.items()}


def _pairs_at(by_key: ByKey, position: int) -> cells.Pairs:
    return tuple((key, values[position]) for key, values in by_key.items() if values[position])
