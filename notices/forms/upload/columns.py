"""Saying by hand what a column holds, and on which heading two tables are joined."""

from dataclasses import replace
from typing import NamedTuple

from django.utils.translation import gettext as _

from notices.sheets.choices import Choices
from notices.sheets.outcome import SheetDocument
from notices.sheets.roles import items_of, roles
from notices.sheets.table import Column
from notices.sheets.unnamed import heading_in_words
from notices.t14.items import ALL_ITEMS

from .control import Control, id_for
from .fields import AUTOMATIC, field_name

_MOST_COLUMNS_SHOWN = 300


class ColumnRow(NamedTuple):
    column: Column
    name: str
    role: Control
    unit: Control | None


def columns_of(document: SheetDocument) -> dict[str, Column]:
    """By heading. Of sheets with the same heading, the first in which it has a value counts."""
    columns: dict[str, Column] = {}
    for table in document.tables:
        for column in table.columns:
            if column.heading not in columns or not columns[column.heading].example:
                columns[column.heading] = column
    return columns


def column_rows(choices: Choices, document: SheetDocument) -> list[ColumnRow]:
    filled = [c for c in columns_of(document).values() if c.example or c.is_chosen]
    return [_row(column, choices) for column in filled[:_MOST_COLUMNS_SHOWN]]


def role_control(heading: str, role: str, label: str, automatic: str = "") -> Control:
    options = {AUTOMATIC: automatic or _("As the file suggests"), "": _("Leave it out")} | roles()
    return Control(field_name("role", heading), label, role, options)


def unit_control(subject: str, role: str, unit: str, automatic: str = "") -> Control:
    """The subject is a heading or an item key."""
    name = _(ALL_ITEMS[subject].label) if subject in ALL_ITEMS else heading_in_words(subject)
    options = {"": automatic or _("As the file suggests")} | {each: each for each in _units(role)}
    label = _("Unit of “%(heading)s”") % {"heading": name}
    return Control(field_name("unit", subject), label, unit, options)


def join_controls(join_on: str, ours: list[str], theirs: list[str]) -> list[Control]:
    our_heading, _equals, their_heading = join_on.partition("=")
    our_options = {"": _("The one that both tables have")} | {
        name: heading_in_words(name) for name in ours
    }
    their_options = {"": _("The same heading")} | {name: heading_in_words(name) for name in theirs}
    return [
        Control("join:ours", _("Heading to join on"), our_heading, our_options),
        Control("join:theirs", _("Its heading in the second table"), their_heading, their_options),
    ]


def _row(column: Column, choices: Choices) -> ColumnRow:
    heading, name = column.heading, heading_in_words(column.heading)
    as_read = "" if heading in choices.roles else roles().get(column.role, _("(not used)"))
    role = role_control(heading, choices.roles.get(heading, AUTOMATIC), name, as_read)
    role = replace(role, id=id_for(role.name, "column"))
    if not _units(column.role):
        return ColumnRow(column, name, role, None)
    as_read = "" if heading in choices.units else column.unit
    unit = unit_control(heading, column.role, choices.units.get(heading, ""), as_read)
    return ColumnRow(column, name, role, replace(unit, id=id_for(unit.name, "column")))


def _units(role: str) -> tuple[str, ...]:
    keys = items_of(role)
    if len(keys) != 1 or ":" in role or keys[0] not in ALL_ITEMS:
        return ()
    return ALL_ITEMS[keys[0]].kind.units
