"""The office's assignments as they now stand, worked out by replaying the sent notices."""

from dataclasses import dataclass, field
from typing import Any

from django.db.models import Max, Model, QuerySet

from notices.models import Assignment, Link, Listing, Notice, Submission
from notices.store import rows
from notices.store.relations import Marked
from notices.t14.values.codes import fold

State = Assignment.State
_COLUMNS = [
    "id",
    "administration",
    "state",
    "current_id",
    "latest_id",
    "code",
    "folded_code",
    "frequency",
    "other_elements",
    "is_recorded",
    "recorded_id",
    "pending_id",
]


@dataclass
class _Chain:
    links: list[int] = field(default_factory=list)
    in_effect: list[Marked] = field(default_factory=list)
    """Its notices without those returned or withdrawn."""
    withdrawn: tuple[Marked, Marked] | None = None
    """The last notice taken back, and the WITHDRAW that did it."""

    def facts(self) -> tuple[str, int, int, str, str]:
        """The state, the current and the latest notice, the code and the identity."""
        if self.in_effect or not self.withdrawn:
            notices, latest = self.in_effect, self.in_effect[-1]
            state = State.SUPPRESSED if latest.action == "SUPPRESS" else State.STANDING
        else:
            notices, latest = [self.withdrawn[0]], self.withdrawn[1]
            state = State.WITHDRAWN
        current = next((n for n in reversed(notices) if n.action in ("ADD", "MODIFY")), notices[-1])
        # A MODIFY that gives no code leaves the assignment the one it had.
        code = next((code for n in reversed(notices) if (code := n.code or n.target_code)), "")
        identity = current.identity or current.target_identity
        return state.value, current.notice_id, latest.notice_id, code, identity


class _Replay:
    def __init__(self) -> None:
        self.chains: list[_Chain] = []
        self._by_code: dict[str, _Chain] = {}
        self._by_identity: dict[str, _Chain] = {}
        self._returned: dict[str, _Chain] = {}

    def take(self, notice: Marked, is_returned: bool) -> None:
        chain = self._chain_of(notice)
        if not chain and (meant := self._by_returned_mark(notice)):
            chain, is_returned = meant, True  # it quotes what never came to be, so has no effect
        if not chain:
            if is_returned or not notice.action:
                return
            self.chains.append(chain := _Chain())
        chain.links.append(notice.notice_id)
        if is_returned:
            self._returned |= {mark: chain for mark in (notice.code, notice.identity) if mark}
            return
        if notice.action == "WITHDRAW":
            taken_back = chain.in_effect.pop() if chain.in_effect else None
            chain.withdrawn = taken_back or (chain.withdrawn or (notice,))[0], notice
        else:
            chain.in_effect.append(notice)
        code, identity = (
            (notice.code, notice.identity) if notice.action == "ADD" else chain.facts()[3:]
        )
        self._by_code[code] = self._by_identity[identity] = chain

    def _by_returned_mark(self, notice: Marked) -> _Chain | None:
        return self._returned.get(notice.target_code) or self._returned.get(notice.target_identity)

    def _chain_of(self, notice: Marked) -> _Chain | None:
        if notice.action == "ADD":
            return self._holding(self._by_identity, notice.identity, 4)
        return self._holding(self._by_code, notice.target_code, 3) or self._holding(
            self._by_identity, notice.target_identity, 4
        )

    @staticmethod
    def _holding(chains: dict[str, _Chain], mark: str, fact: int) -> _Chain | None:
        """The chain that has this code or identity now, and did not just have it once."""
        chain = chains.get(mark) if mark else None
        return chain if chain and chain.facts()[fact] == mark else None


def next_sent_order() -> int:
    """The number that puts a submission after all others of its day."""
    return int(Submission.objects.aggregate(last=Max("sent_order"))["last"] or 0) + 1


def replay(administration: str) -> None:
    sent = Listing.objects.filter(
        submission__t_adm=administration, submission__sent_on__isnull=False
    )
    state, outcomes = _Replay(), {}
    for *marks, outcome in sent.order_by(
        "submission__sent_on", "submission__sent_order", "submission_id", "position"
    ).values_list(*Marked._fields, "notice__outcome"):
        outcomes[marks[0]] = outcome or "pending"
        state.take(Marked._make(marks), outcome == Notice.Outcome.RETURNED)
    assignments, links = set(), set()
    for chain in state.chains:
        *facts, code, identity = chain.facts()
        frequency, _bar, others = identity.partition("|")
        last = {outcomes[n.notice_id]: n.notice_id for n in chain.in_effect}
        is_older = any(n.action != "ADD" for n in chain.in_effect[:1])
        answers = is_older or "recorded" in last, last.get("recorded"), last.get("pending")
        assignments.add(
            (chain.links[0], administration, *facts, code, fold(code), frequency, others, *answers)
        )
        links |= {
            (notice, chain.links[0], order, outcomes[notice])
            for order, notice in enumerate(chain.links)
        }
    own_links = Link.objects.filter(assignment__administration=administration)
    _bring_in_line(own_links, ["notice_id", "assignment_id", "order", "effect"], links)
    _bring_in_line(Assignment.objects.filter(administration=administration), _COLUMNS, assignments)


def _bring_in_line(stored: QuerySet[Any], columns: list[str], wanted: set[Any]) -> None:
    model: type[Model] = stored.model
    present = set(stored.values_list(*columns))
    rows.delete(model, columns[0], [row[0] for row in present - wanted])
    rows.insert(model, columns, sorted(wanted - present))
