"""Columns that say whether a power is e.r.p. or e.i.r.p., or a gain in dBd or dBi."""

from collections.abc import Iterator

from .. import marks, vocabulary
from ..choices import Choices
from ..layout import apply_choices
from ..roles import TYPE_OF
from ..table import Table
from .claims import Candidate, Claim, Evidence
from .doubt import Doubt
from .values import holds_numbers

_OF_RADIATION = vocabulary.ERP | vocabulary.EIRP | vocabulary.POWER | {"eiv"}


def take_plain_power(table: Table, candidates: list[Candidate], choices: Choices) -> None:
    """A column headed only "Power" is the radiated power if another says e.r.p. or e.i.r.p."""
    is_told = any(c.share("t_pwr_eiv") == 1 and not c.has_only_letters for c in candidates)
    if not is_told or table.main_column("t_pwr_dbw"):
        return
    plain = [
        column
        for column in table.columns
        if not column.role
        and not column.is_chosen
        and column.said.has(vocabulary.POWER)
        and set(column.said.words) <= vocabulary.POWER | vocabulary.UNITS | {"in", "en", "value"}
        and holds_numbers(table, column)
    ]
    if len(plain) == 1:
        plain[0].role, plain[0].is_guess = "t_pwr_dbw", True
        apply_choices(plain[0], {}, choices.units)


def claims_of(
    candidate: Candidate, candidates: list[Candidate], table: Table, choices: Choices
) -> Iterator[Claim]:
    column = candidate.column
    for key, role in TYPE_OF.items():
        owner = table.main_column(key)
        if not owner or candidate.share(f"{key}:unit") > 0.5:  # "dBW e.i.r.p." is a unit
            continue
        share, meanings = candidate.share(role), candidate.meanings(role)
        is_named = (
            column.said.role == role
            or owner in candidate.named_columns(candidates)[:1]
            or (key == "t_pwr_dbw" and column.said.has(_OF_RADIATION))
        )
        is_beside = candidate.neighbour(-1, candidates) is owner
        evidence = Evidence.AFTER if is_beside else Evidence.ANYWHERE
        if is_named and (share > 0.5 or marks.ISOTROPIC in meanings):
            yield Claim(column, role, Evidence.NAMED, share > 0.5)
        elif is_named and key == "t_gain_max" and _announces_a_type(candidate):
            yield Claim(column, role, Evidence.HEADING_ALONE, False)
        elif any(text[1:] and marks.reference(role, text) for text in candidate.texts):
            if key == "t_pwr_dbw" and share > 0.5:
                yield Claim(column, role, evidence, True)
            elif marks.ISOTROPIC in meanings and (key == "t_pwr_dbw" or share == 1):
                yield Claim(column, role, evidence, share == 1)
        elif share == 1 and marks.ISOTROPIC in meanings and (is_beside or len(meanings) > 1):
            yield Claim(column, role, evidence, is_beside and len(meanings) > 1)


def _announces_a_type(candidate: Candidate) -> bool:
    """Such as "Gain reference" over two codes of the office's own."""
    says_type = candidate.column.said.has(frozenset(["type", "ref", "reference"]))
    return says_type and "gain" in candidate.subject and len(candidate.texts) <= 2


def doubts(table: Table, choices: Choices) -> list[Doubt]:
    return _of_either_type(table) or _of_plain_power(table, choices)


def _of_plain_power(table: Table, choices: Choices) -> list[Doubt]:
    """Where no power is found, a column headed "Power" may be any of three."""
    if any(table.main_column(key) or key in choices.fill for key in ("t_pwr_ant", "t_pwr_dbw")):
        return []
    for column in table.columns:
        is_free = not column.role and not column.is_chosen
        is_power = column.said.has(vocabulary.POWER) and not column.said.has(vocabulary.RECEIVING)
        if is_free and is_power and holds_numbers(table, column):
            return [Doubt(column, ("t_pwr_ant", "erp", "eirp"))]
    return []


def _of_either_type(table: Table) -> list[Doubt]:
    """A heading such as "ERP/EIRP" needs something to tell the two apart."""
    column = table.column_for("t_pwr_dbw") or table.column_for("eirp")
    if not column or (column.is_chosen and column.role == "eirp") or table.column_for("t_pwr_eiv"):
        return []
    if not (column.said.has(vocabulary.ERP) and column.said.has(vocabulary.EIRP)):
        return []
    for told in filter(None, [column, table.column_for("t_pwr_dbw:unit")]):
        if all(marks.without_radiation(text)[1] for text in table.texts(told) if text):
            return []
    return [Doubt(column, ("erp", "eirp"), can_be_left_out=False)]
