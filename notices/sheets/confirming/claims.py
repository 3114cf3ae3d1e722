"""Columns that may be marks, and the evidence for what they mark."""

from collections import Counter
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from notices.t14.items import ALL_ITEMS

from .. import marks, vocabulary
from ..cells import is_blank
from ..grid import text_of
from ..headings import is_keyed
from ..roles import DIRECTION, TYPE_OF, is_mark, key_of, roles
from ..table import Column, Table
from .values import bears_out

_MOST_DIFFERENT_MARKS = 40
_NO_SUBJECT = vocabulary.OF_A_MARK | {"of", "de", "the", "la", "direction"}


class Evidence(IntEnum):
    """That a column of marks belongs to a certain other column."""

    HEADING_ALONE = 1
    ANYWHERE = 2
    BEFORE = 3
    AFTER = 4
    NAMED = 5


class Claim(NamedTuple):
    column: Column
    role: str
    evidence: Evidence
    is_sure: bool
    """Otherwise the user is asked."""

    def row_by_row(self, table: Table) -> tuple[str | None, ...]:
        cells = table.contents(self.column)
        meant = {c: marks.meaning(self.role, text_of(c), self.column.said) for c in set(cells)}
        return tuple(map(meant.__getitem__, cells))


@dataclass(eq=False)
class Candidate:
    """A column with only a few different texts."""

    column: Column
    texts: Counter[str]
    table: Table

    def meanings(self, role: str) -> set[str]:
        found = {marks.meaning(role, text, self.column.said) for text in self.texts}
        return {meaning for meaning in found if meaning}

    def share(self, role: str) -> float:
        """Of its filled cells, those that are marks of this kind."""
        said = self.column.said
        fitting = sum(n for text, n in self.texts.items() if marks.meaning(role, text, said))
        return fitting / self.texts.total()

    @cached_property
    def looks_like_marks(self) -> bool:
        if all(text.isdecimal() for text in self.texts):
            return False
        return any(self.share(role) > 0.5 for role in roles() if is_mark(role) and role != "unit")

    @property
    def has_only_letters(self) -> bool:
        """Single letters may be any sort of flag."""
        return all(len(text) == 1 for text in self.texts)

    @cached_property
    def subject(self) -> frozenset[str]:
        """Of "FREQ_UNIT", the word freq."""
        words = {word for word in self.column.said.words if word[1:] and not word.isdecimal()}
        return frozenset(words - _NO_SUBJECT - vocabulary.HEMISPHERES.keys())

    def neighbour(self, step: int, candidates: list["Candidate"]) -> Column | None:
        """The nearest column on one side that is not itself made of marks."""
        passed = [other.column for other in candidates if other.looks_like_marks]
        columns = self.table.columns
        position = columns.index(self.column) + step
        while 0 <= position < len(columns) and columns[position].match is self.column.match:
            if columns[position] not in passed and not is_mark(columns[position].role):
                return columns[position]
            position += step
        return None

    def named_columns(self, candidates: list["Candidate"]) -> list[Column]:
        """Those whose heading has the words of its subject, the likeliest first."""
        marking = [other.column for other in candidates if other.looks_like_marks]
        before = self.neighbour(-1, candidates)
        named = [
            column
            for column in self.table.columns
            if self.subject
            and column is not self.column
            and column not in marking
            and not is_mark(column.role)
            and all(_has_word(column, word) for word in self.subject)
        ]
        return sorted(named, key=lambda c: (not self.is_exactly(c), c is not before, not c.role))

    def is_exactly(self, column: Column) -> bool:
        return len(column.said.words) == len(self.subject)


def candidates_in(table: Table) -> list[Candidate]:
    """Columns without a role, with a mark's role by heading only, or one that the cells refute."""
    found = []
    for column in table.columns:
        is_keyed_type = column.role in TYPE_OF.values() and is_keyed(column.heading)
        if column.is_chosen or is_keyed_type or (table.is_export and column.role):
            continue
        texts = _few_texts(table, column)
        if not texts:
            column.role = "" if is_mark(column.role) else column.role
            continue
        candidate = Candidate(column, texts, table)
        if not column.role or is_mark(column.role) or _is_misnamed(candidate):
            found.append(candidate)
    return found


def _few_texts(table: Table, column: Column) -> Counter[str] | None:
    if len(set(table.cells(column, table.all_rows[:1000]))) > _MOST_DIFFERENT_MARKS:
        return None
    texts = table.texts(column)
    has_signs = "+" in texts or column.said.has(vocabulary.OF_A_SIGN)
    for text in list(texts):
        if is_blank(text) and not (has_signs and marks.sign(text)):
            del texts[text]
    return texts if len(texts) <= _MOST_DIFFERENT_MARKS else None


def _is_misnamed(candidate: Candidate) -> bool:
    """Such as "Power type" over ERP and EIRP, or "Class" over T and R."""
    column = candidate.column
    if column.role == DIRECTION or key_of(column.role) not in ALL_ITEMS:
        return False
    if column.role in ("t_adm_ref_id", "t_remarks") and not is_keyed(column.heading):
        # Any text could be a code or a remark. These would hardly be.
        is_type = candidate.share("t_pwr_eiv") == 1 and not candidate.has_only_letters
        is_repeated = candidate.texts.total() > len(candidate.texts)
        return is_type or (
            column.role != "t_remarks" and is_repeated and candidate.looks_like_marks
        )
    return not bears_out(column.role, list(candidate.texts)) and candidate.looks_like_marks


def _has_word(column: Column, word: str) -> bool:
    for own in column.said.words:
        shorter, longer = sorted((own, word), key=len)
        if own == word or (len(shorter) >= 3 and longer.startswith(shorter)):
            return True
    return word in vocabulary.POWER and column.said.has(vocabulary.POWER)
