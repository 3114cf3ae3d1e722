"""A question about what a column is, with each answer tried on a few of its rows."""

from dataclasses import replace

from notices.t14.i18n import excerpt
from notices.t14.i18n import gettext as _

from . import marks
from .asking import SAMPLES, described
from .choices import Choices, Question, Sample
from .columns import ColumnReader
from .confirming import Doubt
from .grid import text_of
from .layout import apply_choices
from .roles import DIRECTION, TYPE_OF, key_of, part_of, roles
from .table import Column, Table
from .unnamed import heading_in_words

_FIGURE_OF = {kind: key for key, kind in TYPE_OF.items()}


def about_role(doubt: Doubt, table: Table, choices: Choices) -> Question:
    column = doubt.column
    options = {role: roles()[role] for role in doubt.roles}
    if doubt.can_be_left_out:
        options[""] = _("Something else; leave it out")
    keys = list(dict.fromkeys(_FIGURE_OF.get(role, key_of(role)) for role in doubt.roles))
    samples = []
    for row in _telling_rows(table, column):
        written = {role: _outcome(table, column, role, row, keys, choices) for role in options}
        samples.append(
            Sample(table.address(column, row), excerpt(table.text(column, row)), written)
        )
    if doubt.can_be_left_out:
        text = _("The column “%(heading)s” may change what is written. What does it hold?")
    else:
        text = _("Is the column “%(heading)s” e.r.p. or e.i.r.p.?")
    return Question(
        "role",
        text % {"heading": heading_in_words(column.heading)},
        options,
        " | ".join(f'--column "{column.heading}={role}"' for role in options),
        column.heading,
        None if keys == [DIRECTION] else keys[0],
        table.heading_address(column),
        tuple(samples),
    )


def _telling_rows(table: Table, column: Column) -> list[int]:
    """The first row of each different cell, receivers first."""
    first: dict[str, int] = {}
    for row, cell in zip(table.rows, table.contents(column), strict=True):
        if cell != "" and len(first) < 40:
            first.setdefault(text_of(cell), row)
    texts = sorted(first, key=lambda text: not marks.is_receiver(text, column.said))
    return sorted(first[text] for text in texts[:SAMPLES])


def _outcome(
    table: Table, column: Column, role: str, row: int, keys: list[str], choices: Choices
) -> str:
    if keys == [DIRECTION]:
        is_left_out = role and marks.is_receiver(table.text(column, row), column.said)
        return _("The row is left out") if is_left_out else _("A notice")
    columns = [replace(other) for other in table.columns]
    apply_choices(columns[table.columns.index(column)], {column.heading: role}, choices.units)
    if part_of(role) == "minutes":
        for other in columns:
            other.role = f"{other.role}:degrees" if other.role == key_of(role) else other.role
    trial = replace(table, columns=columns, rows=[row], split_cells={})
    pairs = [
        (key, values[0])
        for _series, given in ColumnReader(trial, choices).values()
        for key, values in given.items()
        if key in keys
    ]
    return described(tuple(pairs)) or _("Nothing")
