"""Adding to each row the columns of its row in a second table."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from notices.t14 import limits
from notices.t14.findings import Finding
from notices.t14.i18n import excerpt, ngettext
from notices.t14.i18n import gettext as _
from notices.t14.i18n.punctuation import labelled
from notices.t14.rules.single import NO_RESULT
from notices.t14.values.codes import fold

from .choices import Choices, Question, Sample
from .grid import Cell, Grid, text_of
from .keeping import select_rows, uncalculated
from .layout import apply_choices, find_table
from .options import column_headed, no_such_column
from .table import Column, Match, Table
from .unnamed import heading_in_words

_MOST_PAIRS_OFFERED = 6


class Link(NamedTuple):
    ours: Column
    other: Table
    theirs: Column

    @property
    def name(self) -> str:
        ours, theirs = self.ours.heading, self.theirs.heading
        return ours if fold(ours) == fold(theirs) else f"{ours}={theirs}"


@dataclass
class Join:
    table: Table
    link: Link
    differing: dict[str, tuple[int, int]]
    """By key, two rows of the second table that have it and differ."""

    def unmatched(self) -> Iterator[Finding]:
        """Of the rows that are still kept."""
        table, (ours, other, _theirs) = self.table, self.link
        matched = next((column.match.rows for column in table.columns if column.match), {})
        yield from uncalculated(table, ours)
        for row, cell in zip(table.rows, table.contents(ours), strict=True):
            key = _key(cell)
            if row in matched or key == NO_RESULT:
                continue
            shown = {
                "key": excerpt(key),
                "heading": heading_in_words(ours.heading),
                "table": other.grid.name,
            }
            if key in self.differing:
                first, second = map(other.grid.line, self.differing[key])
                message = _(
                    "In %(table)s, lines %(first)s and %(second)s both have “%(key)s” under "
                    "“%(heading)s”, and they differ. Keep one of them."
                ) % (shown | {"first": first, "second": second})
            else:
                message = (
                    _(
                        "No row of %(table)s has “%(key)s” under “%(heading)s”. "
                        "Add one there, or correct or filter out this row."
                    )
                    % shown
                )
            line, address = table.grid.line(row), table.address(ours, row)
            yield Finding("unmatched-row", None, message, line=line, cell=address)


def second_tables(grids: list[Grid], choices: Choices) -> tuple[list[Table], list[Finding]]:
    """Each visible sheet of the second file, and the rows in them whose values may have shifted."""
    assert choices.second_table
    name = excerpt(choices.second_table.name, 80)
    tables, findings = [], []
    for grid in [grid for grid in grids if not grid.is_hidden] or grids:
        grid.name = f"{name}, {grid.name}" if len(grids) > 1 else name
        # Nothing is known of its columns yet, so no row may be passed over as a note.
        if table := find_table(grid, replace(choices, remembered={})):
            bare = replace(table, columns=[], rows=[])
            findings += [f for f in select_rows(bare) if f.code == "unmatched-row"]
            table.rows = table.all_rows = bare.rows
            tables.append(table)
    if not tables:
        raise limits.Refusal(
            _("%(name)s has no filled cells. Choose another file.") % {"name": name}
        )
    return tables, findings


def find_link(table: Table, others: list[Table], on: str) -> Link | Question | Finding:
    if on:
        return _named_link(table, others, on)
    links = [
        Link(ours, other, theirs)
        for other in others
        for theirs in other.columns
        for ours in table.columns
        if not ours.is_unnamed and fold(ours.heading) and fold(ours.heading) == fold(theirs.heading)
    ]
    if len(links) == 1:
        return links[0]
    links = links or _by_their_cells(table, others)
    if not links:
        message = _(
            "The two tables have no heading in common. Give the column that ties them together "
            "the same heading in both."
        )
        return Finding("unknown-option", None, message)
    options = {link.name: link.name.replace("=", " = ") for link in links}
    written = {link.name: _share_matched(table, link) for link in links[:_MOST_PAIRS_OFFERED]}
    text = _("Which column ties a row to its row in %(table)s?") % {"table": others[0].grid.name}
    flag = " | ".join(f'--on "{name}"' for name in options)
    return Question("join-on", text, options, flag, samples=(Sample("", "", written),))


def _share_matched(table: Table, link: Link) -> str:
    found = len(_matches(table, link)[0])
    return ngettext(
        "%(found)s of %(rows)s rows finds its row",
        "%(found)s of %(rows)s rows find their row",
        found,
    ) % {"found": found, "rows": len(table.rows)}


def join(table: Table, link: Link, choices: Choices) -> Join:
    rows, differing = _matches(table, link)
    match = Match(link.other.grid, link.other.header_row, link.ours.heading, rows)
    for column in link.other.columns:
        heading, number = column.heading, 1
        while column_headed(heading, table.columns):
            number += 1
            heading = f"{column.heading} #{number}"
        if column is not link.theirs:
            added = replace(column, heading=heading, match=match)
            if number > 1:  # what was chosen under this heading meant the list's own column
                added.role, added.is_chosen, added.is_guess = added.said.role, False, True
                apply_choices(added, choices.roles, choices.units)
            table.columns.append(added)
    return Join(table, link, differing)


def _named_link(table: Table, others: list[Table], on: str) -> Link | Finding:
    our_name, _equals, their_name = on.partition("=")
    if not their_name or column_headed(on, table.columns):
        our_name = their_name = on
    ours = column_headed(our_name, table.columns)
    if not ours:
        return no_such_column(our_name, table.columns, stops=True)
    for other in others:
        alike = (c for c in other.columns if fold(c.heading) == fold(their_name))
        if theirs := column_headed(their_name, other.columns) or next(alike, None):
            return Link(ours, other, theirs)
    finding = no_such_column(their_name, [c for other in others for c in other.columns], stops=True)
    finding.message = labelled(others[0].grid.name, finding.message)
    return finding


def _by_their_cells(table: Table, others: list[Table]) -> list[Link]:
    """Pairs of columns in which most of our first cells are keys of theirs."""
    ours = {c: set(table.contents(c, table.rows[:200])) - {""} for c in table.columns}
    links = []
    for other in others:
        for theirs in other.columns:
            keys = set(map(text_of, set(other.contents(theirs))))
            if len(keys) > len(other.rows) / 2:
                for column, cells in ours.items():
                    if sum(text_of(cell) in keys for cell in cells) > len(cells) / 2:
                        links.append(Link(column, other, theirs))
    return links[:_MOST_PAIRS_OFFERED]


def _matches(table: Table, link: Link) -> tuple[dict[int, int], dict[str, tuple[int, int]]]:
    other = link.other
    by_key: dict[str, int] = {}
    differing: dict[str, tuple[int, int]] = {}
    for row, cell in zip(other.rows, other.contents(link.theirs), strict=True):
        key = _key(cell)
        first = by_key.setdefault(key, row)
        if first != row and _texts(other, first) != _texts(other, row):
            differing.setdefault(key, (first, row))
    for key in ("", NO_RESULT, *differing):
        by_key.pop(key, None)
    differing.pop("", None)
    keys = map(_key, table.contents(link.ours))
    rows = {row: by_key[key] for row, key in zip(table.rows, keys, strict=True) if key in by_key}
    return rows, differing


def _key(cell: Cell) -> str:
    """A script writes the number 11 as 11.0."""
    text = text_of(cell)
    return text[:-2] if text.endswith(".0") and text[:-2].isdecimal() else text


def _texts(table: Table, row: int) -> str:
    return "\n".join(map(text_of, table.grid.rows[row])).rstrip()
