"""From sheets to notices: one row a notice, or one sheet a section."""

from notices.t14 import limits, typed
from notices.t14.document import Conversion, Origin
from notices.t14.findings import Finding
from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _
from notices.t14.items import CIRCULATING_SPELLING, HEAD_ITEMS, ITEMS, SPELLINGS, TABLE_SPELLING
from notices.t14.reader import wrong_count
from notices.t14.values.codes import nearest

from . import describing, finishing, joining, options
from .blaming import Place, point_at_cell
from .choices import Choices
from .grid import Grid, text_of
from .layout import find_table, labelled_values
from .outcome import Row
from .outcome import SheetDocument as SheetDocument
from .qualities import MarkFault
from .records import Records, add_value, is_about_file
from .roles import COUNT_COLUMN, SPELLING_COLUMN, items_of
from .steps import Steps
from .table import Column, Table

HELP_SHEET = "T14 codes"
_CODE = "t_adm_ref_id"
_SIDE_KEYS = {key for key, item in ITEMS.items() if item.section != "NOTICE"} | {"unit"}


def read_sheets(
    grids: list[Grid], choices: Choices, second: list[Grid] | None = None
) -> SheetDocument:
    """`second` has the sheets of `choices.second_table`."""
    return _Assembly(choices, second).read(grids)


class _Assembly:
    def __init__(self, choices: Choices, second: list[Grid] | None) -> None:
        self.choices = choices
        self.document = SheetDocument(Origin.SHEET, locate=self._locate)
        others, shifted = joining.second_tables(second, choices) if second is not None else ([], [])
        for finding in shifted:
            self.document.findings.add(finding)
        self.steps = Steps(self.document, choices, others)
        self._side_rows: dict[Row, list[Row]] = {}
        """For a list's row, its rows in the sheets for ANTENNA and COORD."""
        self._rows_as_read: list[Row] = []
        """Merging gives the document other rows, and still locates findings through these."""
        self._spread_rows: set[Row] = set()
        self._head_places: dict[str, Place] = {}
        self._faults: dict[tuple[str, str], MarkFault] = {}
        self._assumed: list[Column] = []

    def read(self, grids: list[Grid]) -> SheetDocument:
        document = self.document
        found = [find_table(grid, self.choices) for grid in grids if grid.name != HELP_SHEET]
        tables = [table for table in found if table]
        if not tables:
            raise limits.Refusal(_("The file has no filled cells. Choose another file."))
        lists, sides, others = self._sort_out(tables)
        self._heed_skipped_sheets([grid.name for grid in grids])
        for table in lists:
            document.headings += [
                c.heading for c in table.columns if c.heading not in document.headings
            ]
            self._add_notices(self._take_notes(self.steps.read_list(table)))
        for table in sides:
            self._add_section(self._take_notes(self.steps.read_section(table)))
        for table in others:
            self._take_head_or_leave(table)
        for finding in options.unheeded(self.choices, document.tables, self._assumed):
            document.findings.add(finding)
        self._complete()
        self._take_codes_off_spread_rows()
        if not any(table.is_export for table in lists):
            self._count_repeats_once()
        self._rows_as_read = document.rows
        document.account.notices = len(document.notices)
        document.unknown_words = describing.unknown_words(document.notices, list(document.sources))
        return document

    def _sort_out(self, tables: list[Table]) -> tuple[list[Table], list[Table], list[Table]]:
        visible = [table for table in tables if not table.grid.is_hidden] or tables
        sides = [t for t in visible if _SIDE_KEYS | {_CODE} >= _items_in(t) > {_CODE}]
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

    def _heed_skipped_sheets(self, names: list[str]) -> None:
        read = [n for n in self.document.sheet_names if n and n not in self.choices.skipped_sheets]
        for name in self.choices.skipped_sheets:
            if name not in names:
                stops = len(read) > 1 or bool(nearest(name, read))
                finding = options.no_such_sheet(name, list(filter(None, names)), stops=stops)
                self.document.findings.add(finding)

    def _take_notes(self, records: Records) -> Records:
        document, reader = self.document, records.reader
        self._faults |= reader.faults
        self._assumed += reader.assumed
        for key, sources in describing.sources_in(reader).items():
            document.sources[key] = list(dict.fromkeys(document.sources.get(key, []) + sources))
        document.unsigned += [
            k for k in describing.unsigned_in(reader) if k not in document.unsigned
        ]
        self._take_head(records)
        return records

    def _take_head(self, records: Records) -> None:
        table, document = records.table, self.document
        self._take_labelled(table.grid, range(table.header_row))
        for key in HEAD_ITEMS:
            if column := table.column_for(key):
                for values, row in zip(records.values, table.rows, strict=True):
                    if (value := values.pop(key, "")) and document.head.get(key) != value:
                        self._set_head(
                            key, value, Place(table.address(column, row), table.grid.line(row))
                        )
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
            value = typed.understand_one(HEAD_ITEMS[key], text_of(cell))
            self._set_head(key, value, Place(grid.address(row, 1), grid.line(row)))
        return bool(found)

    def _set_head(self, key: str, value: str, place: Place) -> None:
        if value and self.document.head.get(key) != value:
            add_value(self.document.head, key, value)
            self._head_places[key] = place

    def _add_notices(self, records: Records) -> None:
        document, table = self.document, records.table
        document.drafts |= {len(document.notices) + position + 1 for position in records.drafts}
        document.notices += records.values
        document.rows += [Row(table, row) for row in table.rows]
        self._spread_rows |= {Row(table, row) for row in records.spread_rows}
        if len(document.notices) > limits.NOTICES:
            raise limits.too_many_notices()

    def _add_section(self, records: Records) -> None:
        table, document = records.table, self.document
        positions: dict[str, list[int]] = {}
        for position, values in enumerate(document.notices):
            positions.setdefault(values.get(_CODE, ""), []).append(position)
        for values, row in zip(records.values, table.rows, strict=True):
            code = values.pop(_CODE, "")
            named = {document.rows[position] for position in positions.get(code, ())}
            if not code or len(named) != 1:
                message = _(
                    "The code “%(code)s” does not name exactly one notice. "
                    "Give this row the t_adm_ref_id of its notice, or delete the row."
                ) % {"code": excerpt(code)}
                cell, line = table.grid.address(row, 0), table.grid.line(row)
                document.findings.add(
                    Finding("unmatched-row", _CODE, message, line=line, cell=cell)
                )
                continue
            self._side_rows.setdefault(named.pop(), []).append(Row(table, row))
            for position in positions[code]:
                for key, value in values.items():
                    add_value(document.notices[position], key, value)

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
        for stated in self._take_notes(self.steps.read_section(table)).own_column(COUNT_COLUMN)[:1]:
            if stated != str(count):
                cell = grid.address(table.rows[0], 0)
                self.document.findings.add(wrong_count(stated, count, cell=cell))

    def _complete(self) -> None:
        document = self.document
        fill = finishing.common_values(self.choices.fill)
        for key in HEAD_ITEMS.keys() & fill.keys():
            document.head.setdefault(key, fill.pop(key))
        # A radiated power that is set for all rows serves only those that cannot derive theirs.
        last_resort = fill.pop("t_pwr_dbw", "") if self.choices.derives_erp else ""
        self._complete_with(finishing.Completer(fill))
        if self.choices.derives_erp:
            self._derive_erp()
        if last_resort:
            self._complete_with(finishing.Completer({"t_pwr_dbw": last_resort}))

    def _complete_with(self, completer: finishing.Completer) -> None:
        numbered, drafts = enumerate(self.document.notices, start=1), self.document.drafts
        completer.complete_all(values for number, values in numbered if number not in drafts)

    def _derive_erp(self) -> None:
        count, examples = 0, []
        for values, row in zip(self.document.notices, self.document.rows, strict=True):
            if (power := finishing.derived_erp(values)) is not None:
                values["t_pwr_dbw"] = power
                count += 1
                if count <= 5:
                    summed = f"{values['t_pwr_ant']} dBW + {values['t_gain_max']} dB"
                    examples.append((row.table.grid.address(row.number, 0), summed, power))
        if count:
            heading = _("power to the antenna plus gain")
            self.document.conversions.append(Conversion("t_pwr_dbw", heading, count, examples))

    def _take_codes_off_spread_rows(self) -> None:
        if not self._spread_rows:
            return
        told = set()
        for values, row in zip(self.document.notices, self.document.rows, strict=True):
            if row in self._spread_rows and (code := values.pop(_CODE, "")) and row not in told:
                told.add(row)
                message = _(
                    "The row has several frequencies, and its code “%(code)s” cannot serve them "
                    "all, so their notices have none. Number them, or give each a row and a code."
                ) % {"code": excerpt(code)}
                finding = Finding("shared-code", _CODE, message)
                point_at_cell(finding, [row], {})
                self.document.findings.add(finding)

    def _count_repeats_once(self) -> None:
        document = self.document
        repeats = finishing.repeats_in(document.notices)
        if not repeats:
            return
        rows = document.rows
        kept = [position for position in range(len(rows)) if position not in repeats]
        place_of = {position: place for place, position in enumerate(kept)}
        for position, first in repeats.items():
            document.repeated_rows.setdefault(place_of[first], []).append(rows[position])
        document.notices = [document.notices[position] for position in kept]
        document.rows = [rows[position] for position in kept]
        document.account.repeats = len(repeats)
        position, first = next(iter(repeats.items()))
        message = _(
            "Rows that give the very same notice as an earlier row count once: %(count)s. "
            "The first is line %(line)s, which repeats line %(earlier)s."
        ) % {
            "count": limits.spaced(len(repeats)),
            "line": rows[position].line,
            "earlier": rows[first].line,
        }
        sheet, line = rows[position].table.grid.name, rows[position].line
        document.findings.add(Finding("repeated-rows", None, message, sheet=sheet, line=line))

    def _locate(self, findings: list[Finding]) -> None:
        for finding in findings:
            if finding.code == "no-notices" and self.document.account.rows:
                finding.message = _("Every row is left out. Check the filters and the receivers.")
            elif finding.notice and not finding.line:
                row = self._rows_as_read[finding.notice - 1]
                point_at_cell(finding, [row, *self._side_rows.get(row, ())], self._faults)
            elif finding.field in self._head_places and not finding.cell:
                finding.cell, finding.line = self._head_places[finding.field]
            finding.sheet = finding.sheet or (finding.cell or "").rpartition("!")[0]


def _items_in(table: Table) -> set[str]:
    return {key for role in table.roles for key in items_of(role)}


def _is_surely_a_list(table: Table) -> bool:
    """Whatever the other sheets have, these columns make it a list of notices."""
    is_stations = "t_freq_assgn" in table.roles and len(table.roles) >= 5
    return is_stations or {"t_action", "t_trg_adm_ref_id"} <= table.roles
