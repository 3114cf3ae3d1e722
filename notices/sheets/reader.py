"""From sheets to notices: one row a notice, or one sheet a section."""

from notices.t14 import limits, typed
from notices.t14.conditions import Need
from notices.t14.document import Origin
from notices.t14.findings import Finding, Values
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.identity import target_key
from notices.t14.items import (
    CIRCULATING_SPELLING,
    CLASH,
    HEAD_ITEMS,
    ITEMS,
    SPELLINGS,
    TABLE_SPELLING,
)
from notices.t14.needs import needs, situation
from notices.t14.reader import wrong_count

from .grid import Choices, Grid, text_of
from .headings import COUNT_COLUMN, SPELLING_COLUMN, items_of
from .layout import Table, find_table, labelled_values
from .outcome import SheetDocument as SheetDocument
from .records import (
    Records,
    add_value,
    is_about_file,
    read_records,
    select_rows,
    unused_columns,
)

HELP_SHEET = "T14 codes"
_JOINED_ON = "t_adm_ref_id"
_SIDE_KEYS = {key for key, item in ITEMS.items() if item.section != "NOTICE"}


def read_sheets(grids: list[Grid], choices: Choices) -> SheetDocument:
    return _Assembly(choices).read(grids)


class _Assembly:
    def __init__(self, choices: Choices) -> None:
        self.choices = choices
        self.document = SheetDocument(Origin.SHEET, locate=self._locate)
        self._sources: list[list[tuple[Table, int]]] = []
        """For each notice, the rows it came from."""
        self._head_cells: dict[str, tuple[str, int]] = {}

    def read(self, grids: list[Grid]) -> SheetDocument:
        for name in set(self.choices.skipped_sheets) - {grid.name for grid in grids}:
            message = _("There is no sheet “%(name)s” to leave out. Check its name.")
            raise limits.Refusal(message % {"name": excerpt(name)})
        found = [find_table(grid, self.choices) for grid in grids if grid.name != HELP_SHEET]
        tables = [table for table in found if table]
        if not tables:
            raise limits.Refusal(_("The file has no filled cells. Choose another file."))
        lists, sides, others = self._sort_out(tables)
        for table in lists:
            self._add_notices(self._records(table))
        for table in sides:
            self._join(self._records(table))
        for table in others:
            self._take_head_or_leave(table)
        self._complete()
        return self.document

    def _sort_out(self, tables: list[Table]) -> tuple[list[Table], list[Table], list[Table]]:
        visible = [table for table in tables if not table.grid.is_hidden] or tables
        sides = [t for t in visible if _SIDE_KEYS | {_JOINED_ON} >= t.roles > {_JOINED_ON}]
        rest = [t for t in visible if t not in sides and not is_about_file(t)] or visible
        best = max(rest, key=lambda table: (len(table.roles), len(table.grid.rows)))
        lists = [
            t
            for t in rest
            if t is best or len(t.roles) > max(len(best.roles) / 2, 2) or _is_surely_a_list(t)
        ]
        self.document.sheet_names = [table.grid.name for table in lists]
        others = [table for table in tables if table not in lists and table not in sides]
        skipped = self.choices.skipped_sheets
        return (
            [table for table in lists if table.grid.name not in skipped],
            [table for table in sides if table not in lists and table.grid.name not in skipped],
            [table for table in others if table.grid.name not in skipped],
        )

    def _records(self, table: Table) -> Records:
        document = self.document
        document.tables.append(table)
        if not table.roles:
            message = _(
                "This is no notice file, and no column heading is recognised. Give the columns "
                "headings such as t_freq_assgn or Frequency (MHz), or choose their items by hand."
            )
            document.findings.add(Finding("unreadable-file", None, message))
            document.is_readable = False
            table.rows = list(range(table.first_row, len(table.grid.rows)))[:50]
            list(unused_columns(table))  # it notes an example of each column
            table.rows = []
        else:
            for finding in (*select_rows(table), *unused_columns(table)):
                document.findings.add(finding)
        records = read_records(table, self.choices)
        document.questions += records.reader.questions
        document.conversions += records.reader.conversions
        for finding in records.reader.findings:
            document.findings.add(finding)
        self._take_head(records)
        return records

    def _take_head(self, records: Records) -> None:
        table, document = records.table, self.document
        self._take_labelled(table.grid, range(table.header_row))
        for key in HEAD_ITEMS.keys() & table.roles:
            column = next(column for column in table.columns if column.role == key)
            for values, row in zip(records.values, table.rows, strict=True):
                if key in values:
                    self._set_head(key, values.pop(key), table.grid, row, column.index)
        for column in table.columns:
            if "bdwdth" in column.heading.lower():
                document.spelling = CIRCULATING_SPELLING
            elif "bdwidth" in column.heading.lower():
                document.spelling = document.spelling or TABLE_SPELLING
        stated = set(SPELLINGS).intersection(records.own_column(SPELLING_COLUMN))
        document.spelling = stated.pop() if len(stated) == 1 else document.spelling

    def _take_labelled(self, grid: Grid, rows: range) -> bool:
        found = labelled_values(grid, rows)
        for key, cell, row in found:
            self._set_head(key, typed.understand_one(HEAD_ITEMS[key], text_of(cell)), grid, row, 1)
        return bool(found)

    def _set_head(self, key: str, value: str, grid: Grid, row: int, column: int) -> None:
        if value and self.document.head.get(key) != value:
            add_value(self.document.head, key, value)
            self._head_cells[key] = grid.address(row, column), grid.line(row)

    def _add_notices(self, records: Records) -> None:
        document = self.document
        document.drafts |= {len(document.notices) + position + 1 for position in records.drafts}
        document.notices += records.values
        self._sources += [[(records.table, row)] for row in records.table.rows]
        if len(document.notices) > limits.NOTICES:
            raise limits.too_many_notices()

    def _join(self, records: Records) -> None:
        table = records.table
        numbers: dict[str, list[int]] = {}
        for number, values in enumerate(self.document.notices):
            numbers.setdefault(values.get(_JOINED_ON, ""), []).append(number)
        for values, row in zip(records.values, table.rows, strict=True):
            code = values.pop(_JOINED_ON, "")
            if not code or len(numbers.get(code, ())) != 1:
                message = _(
                    "The code “%(code)s” does not name exactly one notice. "
                    "Give this row the t_adm_ref_id of its notice, or delete the row."
                ) % {"code": excerpt(code)}
                cell, line = table.grid.address(row, 0), table.grid.line(row)
                self.document.findings.add(
                    Finding("unmatched-row", _JOINED_ON, message, line=line, cell=cell)
                )
                continue
            [number] = numbers[code]
            self._sources[number].append((table, row))
            for key, value in values.items():
                add_value(self.document.notices[number], key, value)

    def _take_head_or_leave(self, table: Table) -> None:
        grid = table.grid
        is_narrow = all(sum(cell != "" for cell in row) <= 2 for row in grid.rows)
        if not grid.is_hidden and is_narrow and self._take_labelled(grid, range(len(grid.rows))):
            return
        if grid.is_hidden or not is_about_file(table):
            if grid.is_hidden:
                message = _("The sheet “%(name)s” is hidden and is left out. Unhide it to use it.")
            else:
                message = _(
                    "The sheet “%(name)s” is no list of notices and is left out. "
                    "If it is one, give it the same headings as the others."
                )
            message %= {"name": excerpt(grid.name)}
            self.document.findings.add(Finding("unused-sheet", None, message))
            return
        count = len(self.document.notices)
        for stated in self._records(table).own_column(COUNT_COLUMN)[:1]:
            if stated != str(count):
                cell = grid.address(table.rows[0], 0)
                self.document.findings.add(wrong_count(stated, count, cell=cell))

    def _complete(self) -> None:
        fill = typed.understand(self.choices.fill)
        for key in HEAD_ITEMS.keys() & fill.keys():
            self.document.head.setdefault(key, fill.pop(key))
        action = fill.pop("t_action", "ADD")
        for number, values in enumerate(self.document.notices, start=1):
            if number in self.document.drafts:
                continue
            values.setdefault("t_action", action)
            if fill:
                _infer_area_types(values)
                need = needs(situation(fill | values, _choices_in(fill | values), is_draft=False))
                values |= {
                    k: v for k, v in fill.items() if k not in values and need[k] is not Need.NO
                }
            _infer_area_types(values)

    def _locate(self, findings: list[Finding]) -> None:
        for finding in findings:
            if finding.notice and not finding.line:
                self._point_at_cell(finding, self._sources[finding.notice - 1])
            elif finding.field in self._head_cells and not finding.cell:
                finding.cell, finding.line = self._head_cells[finding.field]
            finding.sheet = finding.sheet or (finding.cell or "").rpartition("!")[0]

    @staticmethod
    def _point_at_cell(finding: Finding, sources: list[tuple[Table, int]]) -> None:
        for table, row in sources:
            for column in table.columns:
                if finding.field in items_of(column.role):
                    finding.cell, finding.line = (
                        table.grid.address(row, column.index),
                        table.grid.line(row),
                    )
                    return
        table, row = sources[0]  # the item has no column
        finding.sheet, finding.line = table.grid.name, table.grid.line(row)


def _is_surely_a_list(table: Table) -> bool:
    """Whatever the other sheets have, these columns make it a list of notices."""
    is_stations = "t_freq_assgn" in table.roles and len(table.roles) >= 5
    return is_stations or {"t_action", "t_trg_adm_ref_id"} <= table.roles


def _choices_in(values: Values) -> Values:
    keys = ("t_action", "t_geo_type", "t_trg_geo_type")
    return {key: values[key] for key in keys if key in values}


def _infer_area_types(values: Values) -> None:
    for name in (str, target_key):
        if name("t_geo_type") not in values:
            is_circle = name("t_long") in values or name("t_lat") in values
            kinds = ["CIRCLE"] * is_circle + ["ZONE"] * (name("t_zone_id") in values)
            if kinds:
                values[name("t_geo_type")] = CLASH.join(kinds)
