"""Columns of values whose heading only hints at their item."""

from contextlib import suppress
from itertools import islice

from notices.t14.items import ALL_ITEMS
from notices.t14.values.base import Ambiguous, BadValue
from notices.t14.values.quantity import Power

from .. import cells, marks, vocabulary
from ..choices import Choices
from ..grid import text_of
from ..headings import is_keyed
from ..roles import is_mark, items_of, key_of, part_of
from ..table import Column, Table
from .doubt import Doubt

_SAMPLE = 40
_WIDEST_CHANNEL_KHZ = 300


def sample_of(table: Table, column: Column) -> list[str]:
    """Its first few different texts."""
    found = table.contents(column, table.all_rows[:2000])
    if not any(cell != "" for cell in found):
        found = table.contents(column, table.all_rows)
    texts = (text for text in map(text_of, dict.fromkeys(found)) if not cells.is_blank(text))
    return list(islice(texts, _SAMPLE))


def holds_numbers(table: Table, column: Column) -> bool:
    texts = sample_of(table, column)
    return sum(map(cells.is_bare_number, texts)) > len(texts) / 2


def bears_out(role: str, texts: list[str]) -> bool:
    """Whether at least half of the texts could be what the role says."""
    return sum(_could_be(role, text) for text in texts) >= len(texts) / 2


def drop_refuted_guesses(table: Table) -> None:
    for column in table.columns:
        if column.is_guess and column.role and not is_mark(column.role):
            texts = sample_of(table, column)
            is_named_item = is_keyed(column.heading)  # its faults are to be shown
            if not texts or not (is_named_item or bears_out(column.role, texts)):
                column.role = ""
    zone = table.column_for("t_zone_id")
    if zone and not zone.is_chosen and not is_keyed(zone.heading) and table.main_column("t_lat"):
        texts = sample_of(table, zone)
        if texts and all(text.isdecimal() for text in texts):
            zone.role = ""  # beside coordinates, it is the zone of a map grid


def prefer_surer_columns(table: Table) -> None:
    """A plain word gives way to an item's key, and a guess to either."""
    taken = [column for column in table.columns if column.role and not is_mark(column.role)]
    for column in taken:
        if column.is_chosen or part_of(column.role) in ("minutes", "seconds"):
            continue
        rivals = [
            other
            for other in taken
            if other is not column
            and other.role
            and part_of(other.role) in ("", "degrees")
            and set(items_of(other.role)) & set(items_of(column.role))
            and _gives_way(column, other)
        ]
        if rivals and not (column.role == "eirp" and _fills_gaps(table, column, rivals[0])):
            column.role = ""


def take_lone_unit(table: Table, choices: Choices) -> list[Doubt]:
    """Where no frequency is found, a column headed only "kHz" may be it."""
    if table.main_column("t_freq_assgn") or "t_freq_assgn" in choices.fill:
        return []
    kind = ALL_ITEMS["t_freq_assgn"].kind
    lone = [
        column
        for column in table.columns
        if not column.role
        and not column.is_chosen
        and len(column.said.words) == 1
        and kind.unit_named(column.said.unit)
        and sample_of(table, column)
    ]
    for column in lone:
        column.unit = column.said.unit
    if len(lone) == 1 and not _may_be_bandwidth(table, lone[0]):
        lone[0].role = "t_freq_assgn"
        return []
    return [Doubt(column, ("t_freq_assgn", "t_bdwidth_cde")) for column in lone]


def ask_about_type_of_station(table: Table, choices: Choices, asked: list[Doubt]) -> list[Doubt]:
    """It may be the class. But lists also call a base station "fixed", so it is never assumed."""
    if table.columns_giving("t_stn_cls") or "t_stn_cls" in choices.fill:
        return []
    if not table.main_column("t_freq_assgn"):
        return []  # such as a list of suppressions, which need no class
    return [
        Doubt(column, ("t_stn_cls",))
        for column in table.columns
        if not column.role
        and not column.is_chosen
        and column.said.has(vocabulary.STATION)
        and column.said.has(vocabulary.SORT)
        and all(doubt.column is not column for doubt in asked)
        and any(_could_be("t_stn_cls", text) for text in sample_of(table, column))
    ]


def drop_guessed_power_without_unit(table: Table, choices: Choices) -> None:
    """A power that is set for all rows needs no question about a column that was only guessed."""
    for column in table.columns:
        key = key_of(column.role)
        if column.is_guess and key in choices.fill and isinstance(ALL_ITEMS[key].kind, Power):
            has_unit = column.unit or is_keyed(column.heading) or table.column_for(f"{key}:unit")
            if not has_unit and holds_numbers(table, column):
                column.role = ""


def _could_be(role: str, text: str) -> bool:
    item = ALL_ITEMS[key_of(role)]
    if part_of(role) or item.kind.units:
        return text[:1].isdigit() or any(map(str.isdigit, marks.without_radiation(text)[0][:12]))
    if role == "hours":
        text = text_of(cells.split_hours(text)[0])
    try:
        pairs = cells.read(item, text, None, {})
    except Ambiguous:
        return True
    with suppress(BadValue):
        return all(ALL_ITEMS[key].kind.read(value.partition("\n")[0]) for key, value in pairs)
    return False


def _gives_way(column: Column, other: Column) -> bool:
    if is_keyed(column.heading) and not column.is_guess:
        return False
    if is_keyed(other.heading) and not other.is_guess:
        return True
    if not column.is_guess:
        return False
    if other.is_guess and is_keyed(column.heading) != is_keyed(other.heading):
        return is_keyed(other.heading)
    return not other.is_guess or (column.role == "eirp" and other.role != "eirp")


def _fills_gaps(table: Table, column: Column, other: Column) -> bool:
    """Some lists have e.r.p. for the lower bands and e.i.r.p. for the higher."""
    return any(
        cells.is_blank(text_of(theirs)) and not cells.is_blank(text_of(own))
        for own, theirs in set(zip(table.contents(column), table.contents(other), strict=True))
    )


def _may_be_bandwidth(table: Table, column: Column) -> bool:
    if column.unit.lower() != "khz" or table.columns_giving("t_bdwidth_cde"):
        return False
    wholes = [text.replace(",", ".").partition(".")[0] for text in sample_of(table, column)]
    return all(len(w) < 4 and w.isdecimal() and int(w) <= _WIDEST_CHANNEL_KHZ for w in wholes)
