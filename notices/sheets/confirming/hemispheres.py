"""Columns of N and S, of E and W, and of signs."""

import re
from collections.abc import Iterator

from notices.t14.items import ALL_ITEMS
from notices.t14.values.coordinate import Coordinate

from .. import marks, vocabulary
from ..choices import Choices
from ..grid import Cell, text_of
from ..headings import understand
from ..notes import hemisphere_in
from ..roles import QUADRANT, items_of, key_of
from ..table import Table
from .claims import Candidate, Claim, Evidence

_COORDINATES = ("t_lat", "t_long", "t_trg_lat", "t_trg_long")
_POWERS = ("t_pwr_ant", "t_pwr_dbw")
_OF_A_QUADRANT = vocabulary.OF_A_SIGN | {"hemispheres", "quadrant", "cuadrante"}
_NEGATIVE = re.compile(r"^[-−–]|(?<![A-Z])[SWO](?![A-Z])")
_PLUS_OR_LETTER = re.compile(r"^\+|(?<![A-Z])[NSEWO](?![A-Z])")


def claims_of(
    candidate: Candidate, candidates: list[Candidate], table: Table, choices: Choices
) -> Iterator[Claim]:
    said = candidate.column.said
    if said.has(vocabulary.OF_A_UNIT):
        return
    if said.has(_OF_A_QUADRANT) and candidate.share(QUADRANT) > 0.5:  # else they are bearings
        yield Claim(candidate.column, QUADRANT, Evidence.NAMED, True)
        return
    are_signs = all(marks.sign(text) for text in candidate.texts)
    named = _named_key(candidate, candidates)
    for key in (*_COORDINATES, *_POWERS):
        if not table.main_column(key) or named not in (None, key):
            continue
        if are_signs:
            claim = _as_signs(candidate, candidates, key, is_named=named == key)
        elif key in _COORDINATES:
            claim = _as_letters(candidate, candidates, key, is_named=named == key)
        else:
            claim = None
        if claim:
            yield claim


def is_signed(table: Table, key: str) -> bool:
    """Whether some of a coordinate's own cells put it in a hemisphere."""
    return any(
        _is_negative(cell) or (type(cell) is str and _PLUS_OR_LETTER.search(cell))
        for column in table.columns_giving(key)
        for cell in table.contents(column, table.all_rows)
    )


def _named_key(candidate: Candidate, candidates: list[Candidate]) -> str | None:
    """The item that the heading speaks of."""
    said = candidate.column.said
    for column in candidate.named_columns(candidates):
        if column.role != "position" and key_of(column.role) in (*_COORDINATES, *_POWERS):
            return key_of(column.role)
    for role in (said.role, *(understand(word).role for word in candidate.subject)):
        if role != "position" and key_of(role) in _COORDINATES:
            return key_of(role)
    if said.has(frozenset(["ns", "sn"])):
        return "t_lat"
    letters = {vocabulary.HEMISPHERES.get(word) for word in said.words if word[2:]}
    if letters & {"N", "S"}:
        return "t_lat"
    return "t_long" if letters & {"E", "W"} or said.has(frozenset(["we", "eo"])) else None


def _as_signs(
    candidate: Candidate, candidates: list[Candidate], key: str, *, is_named: bool
) -> Claim | None:
    column = candidate.column
    role = f"{key}:hemisphere" if key in _COORDINATES else f"{key}:sign"
    says_sign = column.said.has(vocabulary.OF_A_SIGN | {"dir"})
    if not any(marks.sign(text) == "-" for text in candidate.texts):
        is_flag = candidate.meanings(role) & {"S", "W"}  # "South: 1"
        return (
            Claim(column, role, Evidence.NAMED, True)
            if is_named and (says_sign or is_flag)
            else None
        )
    if is_named:
        return Claim(column, role, Evidence.NAMED, True)
    if candidate.named_columns(candidates):
        return None  # the sign of something else, such as a duplex offset
    sides = {step: _key_beside(candidate, step, candidates) for step in (-1, 1)}
    if sides[-1] and sides[1] and sides[1] != sides[-1]:
        sides.pop(-_side_of_other_signs(candidate, candidates), None)
    beside = [keys for keys in sides.values() if keys]
    if any(key in keys for keys in beside):
        is_of_power = key in _POWERS and candidate.subject <= vocabulary.POWER
        is_sure = len(beside) == 1 and (not candidate.subject or is_of_power)
        return Claim(column, role, Evidence.AFTER, is_sure)
    if not beside and key in _COORDINATES and not is_signed(candidate.table, key):
        return Claim(column, role, Evidence.ANYWHERE, False)
    return None


def _side_of_other_signs(candidate: Candidate, candidates: list[Candidate]) -> int:
    """A sign between two figures goes the way that the list's other signs go; 0 if none does."""
    for other in candidates:
        if other is not candidate and all(marks.sign(text) for text in other.texts):
            steps = [step for step in (-1, 1) if _key_beside(other, step, candidates)]
            if len(steps) == 1:
                return steps[0]
    return 0


def _key_beside(candidate: Candidate, step: int, candidates: list[Candidate]) -> set[str]:
    neighbour = candidate.neighbour(step, candidates)
    return set(items_of(neighbour.role) if neighbour else ()) & {*_COORDINATES, *_POWERS}


def _as_letters(
    candidate: Candidate, candidates: list[Candidate], key: str, *, is_named: bool
) -> Claim | None:
    column, table, role = candidate.column, candidate.table, f"{key}:hemisphere"
    axis, share = marks.axis_of(key), candidate.share(role)
    says_hemisphere = column.said.has(vocabulary.OF_A_SIGN)
    has_bearings = any(marks.is_bearing(axis, text) for text in candidate.texts) and share < 0.9
    if share <= 0.5 or has_bearings:
        is_announced = is_named and (says_hemisphere or column.said.has(frozenset(["dir"])))
        may_be_codes = len(candidate.texts) <= 2 and not any(map(_is_angle, candidate.texts))
        if is_announced and (share or may_be_codes) and not is_signed(table, key):
            return Claim(column, role, Evidence.HEADING_ALONE, False)
        return None
    if is_named:
        return Claim(column, role, Evidence.NAMED, True)
    evidence = _place_of(candidate, candidates, key)
    letters = candidate.meanings(role)
    is_told = says_hemisphere or not candidate.subject or not candidate.has_only_letters
    if letters == {axis[0]}:  # it changes nothing, and may be a column of "no"
        is_beside = evidence is not Evidence.ANYWHERE and not is_signed(table, key)
        is_meant = is_told or _has_twin(candidate, candidates, key, evidence)
        is_clear = says_hemisphere or (is_beside and is_meant)
        return Claim(column, role, evidence, True) if is_clear and share == 1 else None
    if says_hemisphere:
        return Claim(column, role, Evidence.NAMED, True)
    if is_signed(table, key):
        if _agrees_with_signs(candidate, key):
            return None  # it changes nothing
        is_near = evidence is not Evidence.ANYWHERE or not candidate.subject
        return Claim(column, role, evidence, False) if len(letters) > 1 and is_near else None
    if share < 1 or column.said.has(vocabulary.BEARING) or _is_in_heading(table, key):
        return Claim(column, role, evidence, False)
    has_twin = _has_twin(candidate, candidates, key, evidence)
    if has_twin and evidence is not Evidence.ANYWHERE:
        return Claim(column, role, evidence, True)
    is_sure = len(letters) > 1 or has_twin or (is_told and evidence is not Evidence.ANYWHERE)
    has_rival = any(
        other is not candidate and other.share(role) == 1 and other.meanings(role) != {axis[0]}
        for other in candidates
    )
    return Claim(
        column, role, evidence, is_sure and not has_rival and not _may_be_yes_no(candidate)
    )


def _is_in_heading(table: Table, key: str) -> bool:
    owner, kind = table.main_column(key), ALL_ITEMS[key].kind
    return bool(owner and isinstance(kind, Coordinate) and hemisphere_in(owner.heading, kind))


def _may_be_yes_no(candidate: Candidate) -> bool:
    """S and N are also sí and no, or sim and não."""
    letters = {text.upper() for text in candidate.texts}
    is_romance = any(column.said.has(vocabulary.WEST_IS_O) for column in candidate.table.columns)
    return is_romance and bool(candidate.subject) and letters <= {"S", "N"}


def _is_angle(text: str) -> bool:
    return len(text) > 1 and text.lstrip("+-")[:1].isdigit()


def _place_of(candidate: Candidate, candidates: list[Candidate], key: str) -> Evidence:
    if key in _key_beside(candidate, -1, candidates):
        return Evidence.AFTER
    return Evidence.BEFORE if key in _key_beside(candidate, 1, candidates) else Evidence.ANYWHERE


def _has_twin(
    candidate: Candidate, candidates: list[Candidate], key: str, evidence: Evidence
) -> bool:
    """A column of S alone is a hemisphere if the longitude has one in the same place."""
    other_key = key.replace("lat", "long") if key.endswith("lat") else key.replace("long", "lat")
    position = candidate.table.columns.index(candidate.column)
    for other in candidates:
        if other is not candidate and other.share(f"{other_key}:hemisphere") == 1:
            is_next = abs(candidate.table.columns.index(other.column) - position) == 1
            is_placed_alike = _place_of(other, candidates, other_key) is evidence
            if is_next or (is_placed_alike and evidence is not Evidence.ANYWHERE):
                return True
    return False


def _agrees_with_signs(candidate: Candidate, key: str) -> bool:
    table = candidate.table
    owner = table.main_column(key)
    assert owner
    letters = Claim(candidate.column, f"{key}:hemisphere", Evidence.ANYWHERE, True).row_by_row(
        table
    )
    return all(
        _is_negative(cell) == (letter in "SWO")
        for cell, letter in zip(table.contents(owner), letters, strict=True)
        if letter and text_of(cell)
    )


def _is_negative(cell: Cell) -> bool:
    return bool(_NEGATIVE.search(cell)) if isinstance(cell, str) else cell < 0
