"""Reading whole columns: a cell in doubt is read as the others in its column were written."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

from notices.t14 import progress
from notices.t14.document import Conversion
from notices.t14.findings import Finding
from notices.t14.i18n import excerpt, gettext_noop
from notices.t14.i18n import gettext as _
from notices.t14.items import ALL_ITEMS, Item
from notices.t14.values import dates
from notices.t14.values.base import Ambiguous, BadValue
from notices.t14.values.coordinate import Coordinate
from notices.t14.values.hours import Hours
from notices.t14.values.quantity import Gain, Power

from . import cells
from .grid import HABITS, Cell, Choices, Question, text_of
from .headings import PARTS, is_keyed
from .layout import Column, Table
from .notes import take_notes

_DOUBTS = {
    "dates": gettext_noop(
        "In the column “%(heading)s”, is the day or the month first in %(value)s?"
    ),
    "decimal": gettext_noop(
        "In the column “%(heading)s”, does %(value)s have a decimal mark or a thousands separator?"
    ),
    "coordinates": gettext_noop(
        "In the column “%(heading)s”, is %(value)s in degrees, or packed without its leading zeros?"
    ),
    "hours": gettext_noop("In the column “%(heading)s”, which time does %(value)s mean?"),
}
_READ_AS = {"designator": "t_emi_cls", "position": "t_lat"}


@dataclass
class Series:
    """The cells that give one item."""

    item: Item
    column: Column
    cells: list[Cell]


class ColumnReader:
    def __init__(self, table: Table, choices: Choices) -> None:
        self.table, self.choices = table, choices
        self.questions: list[Question] = []
        self.findings: list[Finding] = []
        self.conversions: list[Conversion] = []
        self.series = list(self._all_series())

    def read(self) -> Iterator[tuple[Series, dict[Cell, cells.Pairs]]]:
        """Each series, with what each of its different cells gives."""
        for number, series in enumerate(self.series):
            progress.tell("reading", number, len(self.series))
            yield series, self._read(series)

    def contents(self, column: Column) -> list[Cell]:
        raw = self.table.cells(column)
        is_from_text = bool(self.table.grid.separator)
        meant = {cell: cells.content(cell, is_from_text=is_from_text) for cell in set(raw)}
        return list(map(meant.__getitem__, raw))

    def _all_series(self) -> Iterator[Series]:
        columns = self.table.columns
        for column, following in zip(columns, [*columns[1:], None], strict=True):
            key, _colon, part = _READ_AS.get(column.role, column.role).partition(":")
            if key == "hours":
                halves = list(map(cells.split_hours, self.contents(column)))
                yield Series(ALL_ITEMS["t_op_hh_fr"], column, [half[0] for half in halves])
                yield Series(ALL_ITEMS["t_op_hh_to"], column, [half[1] for half in halves])
            elif part == "degrees":
                yield Series(ALL_ITEMS[key], column, self._joined_parts(key))
            elif key in ALL_ITEMS and not part:
                found = self.contents(column)
                if following and following.role == "unit":
                    found = [
                        f"{text_of(cell)} {unit}" if cell != "" and unit != "" else cell
                        for cell, unit in zip(found, self.contents(following), strict=True)
                    ]
                yield Series(ALL_ITEMS[key], column, found)

    def _joined_parts(self, key: str) -> list[Cell]:
        by_role = {column.role: column for column in reversed(self.table.columns)}
        blank: list[Cell] = [""] * len(self.table.rows)
        parts = [by_role.get(f"{key}:{part}") for part in PARTS]
        return list(map(cells.join_coordinate, *(self.contents(c) if c else blank for c in parts)))

    def _read(self, series: Series) -> dict[Cell, cells.Pairs]:
        habits = self._take_notes(series)
        distinct = Counter(series.cells)
        del distinct[""]
        unit = self._unit(series, distinct)
        meanings: dict[Cell, cells.Pairs] = {"": ()}
        for cell in distinct:
            try:
                meanings[cell] = cells.read(series.item, cell, unit, habits)
            except Ambiguous as doubt:
                habits[doubt.topic] = self._settle(series, cell, doubt)
                meanings[cell] = cells.read(series.item, cell, unit, habits)
        if isinstance(series.item.kind, dates.Date):
            self._doubt_day_numbers(series, meanings)
        changed = [
            cell
            for cell in distinct
            if [value for _key, value in meanings[cell]] != [text_of(cell)]
            and not series.item.repeatable
            and self._shown(meanings[cell]) != text_of(cell).upper()
        ]
        if changed:
            examples = [
                (self._address(series, cell), excerpt(text_of(cell)), self._shown(meanings[cell]))
                for cell in changed[:5]
            ]
            total = sum(distinct[cell] for cell in changed)
            self.conversions.append(
                Conversion(series.item.key, series.column.heading, total, examples)
            )
        return meanings

    def _take_notes(self, series: Series) -> dict[str, str]:
        column = series.column
        series.cells, habits, ignored = take_notes(series.item, column.heading, series.cells)
        for note in ignored:
            if note.replace(" ", "") != column.unit or not series.item.kind.units:
                message = _(
                    "The note “%(note)s” in the heading “%(heading)s” is not acted on. "
                    "Check the values, and convert the column if the note changes their meaning."
                ) % {"note": excerpt(note), "heading": excerpt(column.heading, 80)}
                self._warn_of_heading("ignored-note", series, message)
        return habits

    def _doubt_day_numbers(self, series: Series, meanings: dict[Cell, cells.Pairs]) -> None:
        numbers = [cell for cell in meanings if dates.is_day_number(text_of(cell))]
        if numbers and all(dates.may_lack_its_zero(text_of(cell)) for cell in numbers):
            message = _(
                "In the column “%(heading)s”, %(value)s is read as a spreadsheet's day number: "
                "%(date)s. If it is 0%(value)s without its zero, write the dates as YYYY-MM-DD."
            ) % {
                "heading": excerpt(series.column.heading, 80),
                "value": text_of(numbers[0]),
                "date": self._shown(meanings[numbers[0]]),
            }
            self._warn_of_heading("day-number", series, message)

    def _warn_of_heading(self, code: str, series: Series, message: str) -> None:
        cell = self.table.grid.address(max(self.table.header_row, 0), series.column.index)
        self.findings.append(Finding(code, series.item.key, message, cell=cell))

    @staticmethod
    def _shown(pairs: cells.Pairs) -> str:
        return excerpt(" ".join(value for _key, value in pairs))

    def _address(self, series: Series, cell: Cell) -> str:
        row = self.table.rows[series.cells.index(cell)]
        return self.table.grid.address(row, series.column.index)

    def _unit(self, series: Series, distinct: Counter[Cell]) -> str | None:
        kind, column = series.item.kind, series.column
        if not kind.units or kind.unit_named(column.unit):
            return kind.unit_named(column.unit)
        bare = next((cell for cell in distinct if cells.is_bare_number(text_of(cell))), None)
        if bare is None:
            return None
        shown = {"heading": column.heading, "unit": kind.units[0], "value": excerpt(text_of(bare))}
        is_implied = is_keyed(column.heading) and series.item.unit
        if column.unit or (isinstance(kind, Power) and not is_implied):
            text = _("In the column “%(heading)s”, what is the unit of %(value)s?") % shown
            flag = f"--unit {series.item.key}={'|'.join(kind.units)}"
            self._ask(series, bare, "unit", text, {unit: unit for unit in kind.units}, flag)
        elif not is_implied and not isinstance(kind, Gain):
            message = _(
                "The column “%(heading)s” names no unit and is read as %(unit)s. "
                "If that is wrong, add the unit to its heading."
            )
            self._warn_of_heading("assumed-unit", series, message % shown)
        return kind.units[0]

    def _settle(self, series: Series, cell: Cell, doubt: Ambiguous) -> str:
        topic = doubt.topic
        if topic in self.choices.habits:
            return self.choices.habits[topic]
        # Latitude and longitude are written alike, as are start and stop.
        kind = type(series.item.kind)
        pooled = kind in (Coordinate, Hours)
        kin = [s for s in self.series if s is series or (pooled and type(s.item.kind) is kind)]
        others = [s for s in kin if s is not series]
        proven = _habits_in([series], topic) or _habits_in(others, topic)
        if len(proven) == 1:
            return proven.pop()
        if not proven and self._is_usual_beyond_doubt(doubt, kin):
            return str(doubt.usual)
        options = {
            habit: _(label) + (f": {doubt.readings[habit]}" if habit in doubt.readings else "")
            for habit, label in HABITS[topic].items()
            if habit in doubt.readings or topic == "coordinates"
        }
        text = _(_DOUBTS[topic]) % {"heading": series.column.heading, "value": text_of(cell)}
        self._ask(series, cell, topic, text, options, f"--{topic} {'|'.join(options)}")
        return next(iter(doubt.readings))

    def _is_usual_beyond_doubt(self, doubt: Ambiguous, kin: list[Series]) -> bool:
        if doubt.topic == "hours" and doubt.usual == "hours":
            return any(text_of(cell) == "24" for series in kin for cell in set(series.cells))
        if doubt.topic != "decimal" or doubt.usual != "point":
            return False
        # 166.250 has a decimal point, unless the sheet comes from where commas are used.
        numeric = [series for series in self.series if cells.has_decimal_mark(series.item)]
        marks = _habits_in(numeric, "decimal")
        return marks == {"point"} or (not marks and self.table.grid.separator != ";")

    def _ask(
        self, series: Series, cell: Cell, topic: str, text: str, options: dict[str, str], flag: str
    ) -> None:
        address = self._address(series, cell)
        heading, key = series.column.heading, series.item.key
        self.questions.append(Question(topic, text, options, flag, heading, key, address))


def _habits_in(kin: list[Series], topic: str) -> set[str]:
    found = set()
    for series in kin:
        for cell in set(series.cells) - {""}:
            with suppress(BadValue):
                habit = series.item.kind.habit(text_of(cell))
                if habit and habit[0] == topic and (topic != "decimal" or isinstance(cell, str)):
                    found.add(habit[1])
    return found
