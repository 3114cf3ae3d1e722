"""Columns that tell transmitters from receivers."""

from collections.abc import Iterator

from .. import marks, vocabulary
from ..choices import Choices
from ..grid import text_of
from ..roles import DIRECTION
from ..table import Table
from .claims import Candidate, Claim, Evidence

_OF_DIRECTION = frozenset(["tr", "txrx", "trx", "sens"])
_LETTER_PAIRS = (("t", "r"), ("r", "t"), ("e", "r"))
_ONLY = frozenset(["only", "is", "seul", "seulement", "solo", "receiver", "recepteur", "receptor"])


def claims_of(
    candidate: Candidate, candidates: list[Candidate], table: Table, choices: Choices
) -> Iterator[Claim]:
    column, said = candidate.column, candidate.column.said
    share, meanings = candidate.share(DIRECTION), candidate.meanings(DIRECTION)
    transmits, receives = said.has(vocabulary.TRANSMITTING), said.has(vocabulary.RECEIVING)
    names_both = receives and said.has(vocabulary.EMITTING)
    is_named = names_both or said.has(_OF_DIRECTION) or said.words in _LETTER_PAIRS
    are_flags = all(marks.is_yes_or_no(text) for text in candidate.texts)
    if are_flags:
        if transmits != receives and len(set(said.words) - _ONLY) <= 1:
            # "RX: yes" may only mean that a transmitter also receives.
            is_sure = transmits or said.has(_ONLY)
            evidence = Evidence.NAMED if is_sure else Evidence.ANYWHERE
            if is_sure or _would_leave_out(candidate):
                yield Claim(column, DIRECTION, evidence, is_sure)
    elif is_named and meanings:
        yield Claim(column, DIRECTION, Evidence.NAMED, share > 0.5)
    elif share > 0.5 and len(meanings) > 1:
        if share == 1 or _would_leave_out(candidate):
            yield Claim(column, DIRECTION, Evidence.AFTER, share == 1)
    elif _would_leave_out(candidate):
        in_words = any(map(marks.mentions_receiving, candidate.texts))
        letters = {text.upper() for text in candidate.texts}
        may_be_kind = not candidate.subject or said.has(frozenset(["type", "device"]))
        if in_words and marks.RECEIVER in meanings:
            yield Claim(column, DIRECTION, Evidence.ANYWHERE, share == 1)
        elif may_be_kind and letters in ({"R"}, {"E", "R"}):
            yield Claim(column, DIRECTION, Evidence.ANYWHERE, False)


def _would_leave_out(candidate: Candidate) -> bool:
    """Nothing need be asked where a filter has removed the rows already."""
    cells = set(candidate.table.contents(candidate.column))
    return any(marks.is_receiver(text_of(cell), candidate.column.said) for cell in cells)
