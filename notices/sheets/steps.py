"""One table on its way to values: join, keep, confirm, read."""

from collections.abc import Iterable

from notices.t14 import limits
from notices.t14.findings import Finding
from notices.t14.i18n import gettext as _

from . import frequencies, joining, keeping
from .choices import Choices, Question
from .confirming import confirm
from .options import column_headed, no_such_column
from .outcome import SheetDocument
from .records import Records, read_records, unused_columns
from .roles import DIRECTION
from .table import Table
from .trying import about_role
from .unnamed import heading_in_words


class Steps:
    """Each step notes in the document what it found, and what it left out."""

    def __init__(self, document: SheetDocument, choices: Choices, others: list[Table]) -> None:
        self.document, self.choices = document, choices
        self.others = others
        """The sheets of the second table's file."""

    def read_list(self, table: Table) -> Records:
        account = self.document.account
        asides = self._note(keeping.select_rows(table), "unused-row")
        account.rows += len(table.rows) + asides
        account.asides += asides
        join = self._join(table)
        self._filter(table, of_second_table=False)
        doubts = confirm(table, self.choices)
        self._leave_out_receivers(table, of_second_table=False)
        if join:
            self._note(join.unmatched())  # rows that are not wanted need no match
        self._filter(table, of_second_table=True)
        self._leave_out_receivers(table, of_second_table=True)
        self.document.questions += [about_role(doubt, table, self.choices) for doubt in doubts]
        kept = len(table.rows)
        spread_rows = frequencies.spread(table)
        account.further_frequencies += len(table.rows) - kept
        records = self._read(table, asked={doubt.column.heading for doubt in doubts})
        records.spread_rows = spread_rows
        return records

    def read_section(self, table: Table) -> Records:
        """A sheet for HEAD, ANTENNA or the like, whose rows are no notices of their own."""
        self._note(keeping.select_rows(table))
        doubts = confirm(table, self.choices)
        self.document.questions += [about_role(doubt, table, self.choices) for doubt in doubts]
        return self._read(table, asked={doubt.column.heading for doubt in doubts})

    def _join(self, table: Table) -> joining.Join | None:
        if not self.others:
            return None
        link = joining.find_link(table, self.others, self.choices.join_on)
        if isinstance(link, joining.Link):
            return joining.join(table, link, self.choices)
        if isinstance(link, Question):
            self.document.questions.append(link)
        else:
            self.document.findings.add(link)
        return None

    def _filter(self, table: Table, *, of_second_table: bool) -> None:
        before = len(table.rows)
        for wanted in self.choices.filters:
            column = column_headed(wanted.heading, table.columns)
            if column and bool(column.match) == of_second_table:
                self._note(keeping.apply_filter(table, column, wanted))
            elif not column and of_second_table:
                self._note([no_such_column(wanted.heading, table.columns, stops=True)])
        self.document.account.filtered += before - len(table.rows)

    def _leave_out_receivers(self, table: Table, *, of_second_table: bool) -> None:
        for column in table.columns:
            if column.role != DIRECTION or bool(column.match) != of_second_table:
                continue
            receivers = keeping.receivers_in(table, column)
            self.document.has_receivers |= bool(receivers)
            if self.choices.keeps_receivers:
                continue
            self._note(keeping.uncalculated(table, column))
            if receivers:
                table.rows = [row for row in table.rows if row not in receivers]
                self.document.account.receivers += len(receivers)
                message = _(
                    "Rows that the column “%(heading)s” marks as receivers are left out: "
                    "%(count)s. If they transmit too, take them back."
                ) % {
                    "heading": heading_in_words(column.heading),
                    "count": limits.spaced(len(receivers)),
                }
                cell = table.address(column, min(receivers))
                self._note([Finding("receivers-left-out", None, message, cell=cell)])

    def _read(self, table: Table, asked: set[str]) -> Records:
        document = self.document
        if len(table.rows) > limits.NOTICES:
            raise limits.too_many_notices()
        document.tables.append(table)
        serving = asked | self._steering(table)
        unused = [finding for finding in unused_columns(table) if finding.value not in serving]
        if table.roles or asked:
            self._note(unused)
        else:
            message = _(
                "This is no notice file, and no column heading is recognised. Give the columns "
                "headings such as t_freq_assgn or Frequency (MHz), or choose their items by hand."
            )
            self._note([Finding("unreadable-file", None, message)])
            document.is_readable, table.rows = False, []
        records = read_records(table, self.choices)
        document.questions += records.reader.questions
        document.conversions += records.reader.conversions
        self._note(records.reader.findings)
        return records

    def _steering(self, table: Table) -> set[str]:
        """The headings of columns that give no item, and still are not left out."""
        named = [column_headed(wanted.heading, table.columns) for wanted in self.choices.filters]
        keys = {column.match.key_heading for column in table.columns if column.match}
        return {column.heading for column in named if column} | keys

    def _note(self, findings: Iterable[Finding], counted: str = "") -> int:
        count = 0
        for finding in findings:
            self.document.findings.add(finding)
            count += finding.code == counted
        return count
