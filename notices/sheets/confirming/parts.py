"""Coordinates in separate columns for degrees, minutes and seconds."""

from .. import vocabulary
from ..grid import text_of
from ..headings import is_keyed
from ..roles import COORDINATES, is_mark, key_of, part_of
from ..table import Column, Table
from .doubt import Doubt
from .values import sample_of


def settle(table: Table) -> list[Doubt]:
    for key in COORDINATES:
        _tell_whole_from_parts(table, key)
    possible = {key: found for key in COORDINATES if (found := _unnamed_part(table, key))}
    doubts = []
    for key, doubt in possible.items():
        words = set(doubt.column.said.words)
        is_related = any(words & set(c.said.words) for c in table.columns_giving(key))
        if is_related or not words or len(possible) == len(COORDINATES):
            doubts.append(doubt)
    return doubts


def drop_orphans(table: Table) -> None:
    """A part or a mark is nothing without the column that it belongs to."""
    for column in table.columns:
        if part_of(column.role) and not table.main_column(key_of(column.role)):
            column.role = ""


def _tell_whole_from_parts(table: Table, key: str) -> None:
    whole, degrees = table.column_for(key), table.column_for(f"{key}:degrees")
    minutes, seconds = table.column_for(f"{key}:minutes"), table.column_for(f"{key}:seconds")
    if whole and degrees and minutes:
        if not degrees.is_chosen and (whole.is_chosen or is_keyed(whole.heading)):
            degrees.role = ""
        else:
            whole.role, whole = "", None
    if degrees and degrees.role and minutes and minutes.is_guess:
        whole = degrees
    if whole and minutes and not _has_whole_numbers(table, whole) and not minutes.is_chosen:
        whole.role = key
        minutes.role = ""  # the coordinate is complete, and stands beside its own parts
        if seconds:
            seconds.role = ""
    elif whole and minutes:
        whole.role = f"{key}:degrees"
    elif degrees and not minutes and not seconds:
        degrees.role = key
    elif seconds and not table.main_column(key) and seconds.said.has(frozenset("s")):
        seconds.role = key  # "Latitude (S)" is south


def _has_whole_numbers(table: Table, column: Column) -> bool:
    texts = [text.strip("+-°º NSEW") for text in sample_of(table, column)]
    return sum(text.isdecimal() and len(text) <= 3 for text in texts) >= len(texts) / 2


def _unnamed_part(table: Table, key: str) -> Doubt | None:
    """Numbers below 60, straight after whole degrees or whole minutes."""
    giving = table.columns_giving(key)
    if not giving or table.column_for(f"{key}:seconds") or giving[-1] is table.columns[-1]:
        return None
    last = giving[-1]
    following = table.columns[table.columns.index(last) + 1]
    is_free = not following.role and not following.is_chosen and not is_mark(last.role)
    if not is_free or following.said.has(vocabulary.BEARING) or following.said.units[1:]:
        return None
    texts = sample_of(table, following)
    wholes = [text_of(text).replace(",", ".").partition(".")[0].lstrip("-") for text in texts]
    if not texts or not all(len(w) <= 2 and w.isdecimal() and int(w) < 60 for w in wholes):
        return None
    if not sample_of(table, last) or not _has_whole_numbers(table, last):
        return None
    part = "seconds" if part_of(last.role) == "minutes" else "minutes"
    return Doubt(following, (f"{key}:{part}",))
