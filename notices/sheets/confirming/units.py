"""Columns of units, such as kHz, W or dBi."""

from collections.abc import Iterator

from notices.t14.items import ALL_ITEMS

from .. import vocabulary
from ..choices import Choices
from ..headings import is_keyed, understand
from ..roles import is_mark, key_of
from ..table import Column, Table
from .claims import Candidate, Claim, Evidence
from .values import holds_numbers


def resolve_chosen(table: Table) -> None:
    """The role "unit" stands for the unit of the column before."""
    for before, column in zip([None, *table.columns], table.columns, strict=False):
        if column.role == "unit":
            is_taken = before and _takes_units(before)
            column.role = f"{key_of(before.role)}:unit" if before and is_taken else ""


def claims_of(
    candidate: Candidate, candidates: list[Candidate], table: Table, choices: Choices
) -> Iterator[Claim]:
    column = candidate.column
    if column.said.has(vocabulary.OF_A_SIGN):
        return
    says_unit = column.said.has(vocabulary.OF_A_UNIT)
    named = _named_owner(candidate, candidates)
    before = candidate.neighbour(-1, candidates)
    for owner in filter(_takes_units, table.columns):
        role = f"{key_of(owner.role)}:unit"
        share = candidate.share(role)
        if share <= 0.5:
            is_announced = says_unit and (named is owner or (not named and before is owner))
            if is_announced and (share or not _states_unit(owner)) and len(candidate.texts) <= 6:
                yield Claim(column, role, Evidence.HEADING_ALONE, False)
        elif named is owner:
            yield Claim(column, role, Evidence.NAMED, True)
        elif named and (named.role or candidate.is_exactly(named) or named is before):
            continue
        elif before is owner and not candidate.subject and (says_unit or not _states_unit(owner)):
            yield Claim(column, role, Evidence.AFTER, True)
        elif claim := _by_its_cells(candidate, owner, before):
            yield claim


def _by_its_cells(candidate: Candidate, owner: Column, before: Column | None) -> Claim | None:
    """The heading does not tie the column to this owner."""
    column, table, role = candidate.column, candidate.table, f"{key_of(owner.role)}:unit"
    says_unit = column.said.has(vocabulary.OF_A_UNIT)
    evidence = Evidence.AFTER if before is owner else Evidence.ANYWHERE
    follows_figures = before and before is not owner and holds_numbers(table, before)
    is_anothers = follows_figures and before and (not before.role or _takes_units(before))
    has_other_subject = says_unit and bool(candidate.subject)
    may_be_flags = candidate.has_only_letters and not says_unit
    if not holds_numbers(table, owner):
        return None
    if _states_unit(owner):
        stated = ALL_ITEMS[key_of(owner.role)].kind.unit_named(owner.unit)
        differs = stated and stated != "dB" and candidate.meanings(role) != {stated}
        if stated == "dB" and not is_anothers:
            return Claim(column, role, evidence, True)  # dB says less than dBi or dBd
        is_loose = not (is_anothers or has_other_subject or may_be_flags)
        return Claim(column, role, evidence, False) if differs and is_loose else None
    if may_be_flags and candidate.subject and evidence is Evidence.ANYWHERE:
        return None  # the owner gets a warning or a question of its own
    return Claim(column, role, evidence, not (is_anothers or has_other_subject or may_be_flags))


def _named_owner(candidate: Candidate, candidates: list[Candidate]) -> Column | None:
    if named := candidate.named_columns(candidates):
        return named[0]
    table = candidate.table
    if key := key_of(understand(" ".join(sorted(candidate.subject))).role):
        return table.main_column(key)
    if candidate.subject and candidate.subject <= vocabulary.POWER:
        powers = [c for c in map(table.main_column, ("t_pwr_ant", "t_pwr_dbw")) if c]
        before = candidate.neighbour(-1, candidates)
        return powers[0] if len(powers) == 1 else before if before in powers else None
    return None


def _takes_units(column: Column) -> bool:
    item = ALL_ITEMS.get(key_of(column.role))
    return bool(item and item.kind.units) and not is_mark(column.role)


def _states_unit(column: Column) -> bool:
    is_implied = is_keyed(column.heading) and ALL_ITEMS[key_of(column.role)].unit
    return bool(column.unit or is_implied)
