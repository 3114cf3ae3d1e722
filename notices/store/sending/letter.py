"""Finding the sent notices that the codes in a letter from the Bureau stand for."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from notices.models import Listing, Submission
from notices.t14.values.codes import fold

# From the coarsest to the finest, since a code may itself hold a comma or a space.
_SEPARATORS = (r"\t", r"[,;]", r"\s+")


class Candidate(NamedTuple):
    notice_id: int
    action: str
    position: int
    submission_name: str
    administration: str
    sent_on: date
    outcome: str


class Match(NamedTuple):
    pasted: str
    code: str
    notices: list[Candidate]


@dataclass
class Reading:
    plain: list[Match] = field(default_factory=list)
    """The code is that of one notice that can take the answer."""
    doubtful: list[Match] = field(default_factory=list)
    """It fits several, or is spelt otherwise, so the user has to choose."""
    answered: list[Match] = field(default_factory=list)
    unmatched: list[str] = field(default_factory=list)


def read(text: str, within: Submission | None = None, *, replace: bool = False) -> Reading:
    """Notices that have an answer are passed over, unless `replace` is set."""
    by_code = _sent_by_code(within)
    spellings = defaultdict(list)
    for code in by_code:
        if folded := fold(code):
            spellings[folded].append(code)

    def codes_for(piece: str) -> list[str]:
        return [piece] if piece in by_code else spellings.get(fold(piece), [])

    def pieces_of(part: str, separators: tuple[str, ...]) -> list[str]:
        if not separators or part in by_code:
            return [part]
        parts = filter(None, map(str.strip, re.split(separators[0], part)))
        pieces = [piece for smaller in parts for piece in pieces_of(smaller, separators[1:])]
        if any(piece in by_code for piece in pieces):
            return pieces
        if codes_for(part):
            return [part]
        # Words are split only to find a code; a list is split so that each miss is named.
        return pieces if len(separators) > 1 or any(map(codes_for, pieces)) else [part]

    lines = filter(None, map(str.strip, text.splitlines()))
    reading = Reading()
    for piece in dict.fromkeys(p for line in lines for p in pieces_of(line, _SEPARATORS)):
        if not codes_for(piece):
            reading.unmatched.append(piece)
        for code in codes_for(piece):
            open_to_it = [notice for notice in by_code[code] if replace or not notice.outcome]
            if not open_to_it:
                reading.answered.append(Match(piece, code, by_code[code]))
            elif len(open_to_it) == 1 and piece == code:
                reading.plain.append(Match(piece, code, open_to_it))
            else:
                reading.doubtful.append(Match(piece, code, open_to_it))
    return reading


def _sent_by_code(within: Submission | None) -> dict[str, list[Candidate]]:
    sent = Listing.objects.filter(submission__sent_on__isnull=False)
    if within:
        sent = sent.filter(submission=within)
    stored = sent.order_by("submission__sent_on", "submission__sent_order", "position").values_list(
        "code",
        "target_code",
        "notice__link__assignment__code",
        "notice_id",
        "action",
        "position",
        "submission__name",
        "submission__t_adm",
        "submission__sent_on",
        "notice__outcome",
    )
    found = defaultdict(list)
    for code, target_code, code_in_register, *facts in stored:
        # A notice that quotes the elements is still known by its assignment's code.
        own_codes = {code, target_code} - {""}
        for known_as in own_codes or {code_in_register}:
            if known_as:
                found[known_as].append(Candidate._make(facts))
    return dict(found)
