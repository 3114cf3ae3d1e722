"""A heading proposes and the cells confirm.

A column that changes the meaning of another is used or asked about, and never just left out.
"""

from ..choices import Choices
from ..roles import TYPE_OF, is_mark
from ..table import Table
from . import hemispheres, parts, radiation, receivers, units, values
from .claims import Claim, Evidence, candidates_in
from .doubt import Doubt

__all__ = ["Doubt", "confirm"]


def confirm(table: Table, choices: Choices) -> list[Doubt]:
    """Gives each column its final role. One that is in doubt is left without."""
    table.is_confirmed = True
    candidates = candidates_in(table)
    by_heading = [(candidate.column, candidate.column.role) for candidate in candidates]
    for candidate in candidates:
        candidate.column.role = ""
    values.drop_refuted_guesses(table)
    values.prefer_surer_columns(table)
    doubts = values.take_lone_unit(table, choices)
    radiation.take_plain_power(table, candidates, choices)
    doubts += parts.settle(table)
    units.resolve_chosen(table)
    claims = [
        claim
        for candidate in candidates
        for judge in (hemispheres, units, radiation, receivers)
        for claim in judge.claims_of(candidate, candidates, table, choices)
    ]
    doubts += _award(claims, table)
    for column, role in by_heading:
        is_free = not column.role and all(doubt.column is not column for doubt in doubts)
        if is_free and not column.is_guess and (not is_mark(role) or role in TYPE_OF.values()):
            column.role = role  # it is no mark after all, so its faults are the item's
    values.drop_guessed_power_without_unit(table, choices)
    parts.drop_orphans(table)
    doubts += values.ask_about_type_of_station(table, choices, doubts)
    return doubts + radiation.doubts(table, choices)


def _award(claims: list[Claim], table: Table) -> list[Doubt]:
    """Each role goes to the column with the best evidence, if there is just one."""
    doubts: list[Doubt] = []
    for evidence in sorted(Evidence, reverse=True):
        asked = [doubt.column for doubt in doubts]
        open_claims = [
            claim
            for claim in claims
            if claim.evidence is evidence
            and not claim.column.role
            and claim.column not in asked
            and not table.column_for(claim.role)
        ]
        for claim in open_claims:
            if claim.column.role or table.column_for(claim.role):
                continue
            own = [other for other in open_claims if other.column is claim.column]
            rivals = [other for other in open_claims if other.role == claim.role]
            if len(own) == 1 and claim.is_sure and _say_the_same(rivals, table):
                claim.column.role = claim.role
            elif claim is own[0]:
                doubts.append(Doubt(claim.column, tuple(other.role for other in own)))
    return doubts


def _say_the_same(rivals: list[Claim], table: Table) -> bool:
    sure = [claim for claim in rivals if claim.is_sure]
    return len(sure) == 1 or len({claim.row_by_row(table) for claim in sure}) == 1
