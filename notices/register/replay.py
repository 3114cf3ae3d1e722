"""From one administration's sent notices to its register."""

from collections.abc import Iterable

from . import problems
from .entries import ADD, WITHDRAW, Entry, Sent, State, Trouble
from .life import Life


def replay(notices: Iterable[Sent]) -> list[Entry]:
    """The notices come in the order of sending. One without an action is passed over."""
    lives = _Lives()
    for notice in notices:
        if notice.action:
            lives.take(notice)
    return _compared(_joined(lives.all, lives.place))


class _Lives:
    """Finds the assignment that each notice is about."""

    def __init__(self) -> None:
        self.all: list[Life] = []
        self.place: dict[int, int] = {}
        """Each notice's place in the order of sending."""
        # All that have ever been known by a code or an identity.
        self._by_code: dict[str, list[Life]] = {}
        self._by_identity: dict[str, list[Life]] = {}

    def take(self, notice: Sent) -> None:
        self.place[notice.id] = len(self.place)
        life = None if notice.action == ADD else self._quoted_by(notice)
        if life is None:
            self.all.append(life := Life(notice))
        life.take(notice)
        if life.first.action == WITHDRAW:
            return  # it tells nothing of the assignment, so nothing can build on it
        _index(self._by_code, life, (notice.code, life.code))
        _index(self._by_identity, life, (notice.identity, life.identity))
        if notice is life.first and notice.action != ADD:
            _index(self._by_code, life, (notice.target_code,))
            _index(self._by_identity, life, (notice.target_identity,))

    def _quoted_by(self, notice: Sent) -> Life | None:
        known = self._by_code.get(notice.target_code, []) + self._by_identity.get(
            notice.target_identity, []
        )
        fit = self._fit_of_withdrawal if notice.action == WITHDRAW else self._fit_of_change
        return max(known, key=lambda life: fit(life, notice), default=None)

    def _fit_of_change(self, life: Life, notice: Sent) -> tuple[int, ...]:
        """The code counts before the identity, then being recorded, then being the newer."""
        return *life.answers_to(notice), life.is_recorded, self.place[life.first.id]

    def _fit_of_withdrawal(self, life: Life, notice: Sent) -> tuple[int, ...]:
        """Whether it stands plays no part, or a return would aim the withdrawal at another."""
        aim = life.aim_of(notice)
        if aim is None:
            return ()
        code, identity = notice.target_code, notice.target_identity
        return (
            bool(code) and code in (life.code, aim.code, aim.target_code),
            bool(identity) and identity in (life.identity, aim.identity, aim.target_identity),
            aim.id == notice.started_from,
            self.place[aim.id],
        )


def _index(index: dict[str, list[Life]], life: Life, marks: tuple[str, ...]) -> None:
    for mark in marks:
        if mark and life not in (known := index.setdefault(mark, [])):
            known.append(life)


def _joined(lives: list[Life], place: dict[int, int]) -> list[Entry]:
    """What is added again after its end, or after a return, continues the earlier chain."""
    joined: dict[int, Entry] = {}
    ended_by_identity: dict[str, Entry] = {}
    ended_by_code: dict[str, Entry] = {}
    returned_by_notice: dict[int | None, Entry] = {}
    for life in lives:
        entry = life.entry()
        for earlier in (
            returned_by_notice.get(life.first.started_from) if life.first.action == ADD else None,
            ended_by_identity.get(entry.identity),
            ended_by_code.get(entry.code),
        ):
            if earlier and joined[earlier.id] is earlier and _continues(entry, earlier, place):
                entry = entry._replace(id=earlier.id, effects=earlier.effects | entry.effects)
                break
        joined[entry.id] = entry
        if entry.state is State.STANDING:
            continue
        if entry.identity:
            ended_by_identity[entry.identity] = entry
        if entry.state is State.RETURNED:
            returned_by_notice[entry.current] = entry
        # Otherwise the code is free, and another station may have been given it.
        if entry.code and (entry.state is State.RETURNED or not entry.identity):
            ended_by_code[entry.code] = entry
    return list(joined.values())


def _continues(entry: Entry, earlier: Entry, place: dict[int, int]) -> bool:
    """Not where that would hide a contradiction, or a notice that can still be withdrawn."""
    if earlier.trouble and problems.PROBLEMS[earlier.trouble.problem].is_contradiction:
        return False
    if earlier.pending is not None and entry.state is not State.STANDING:
        return False
    return place[next(reversed(earlier.effects))] < place[entry.id]


def _compared(entries: list[Entry]) -> list[Entry]:
    """Adds the problems that lie between two entries."""
    by_code: dict[str, Entry] = {}
    by_identity: dict[str, Entry] = {}
    clashes: dict[int, list[Trouble]] = {}
    for entry in entries:
        if entry.state is not State.STANDING:
            continue
        for problem, holders, mark in (
            (problems.SAME_IDENTITY, by_identity, entry.identity),
            (problems.SAME_CODE, by_code, entry.code),
        ):
            if mark and (first := holders.setdefault(mark, entry)) is not entry:
                clashes.setdefault(entry.id, []).append(Trouble(problem, entry.current, first.id))
                clashes.setdefault(first.id, []).append(Trouble(problem, first.current, entry.id))
    compared = []
    for entry in entries:
        if entry.id in clashes:
            entry = entry._replace(trouble=problems.gravest(clashes[entry.id]))
        elif _is_returned_add(entry) and entry.identity in by_identity:
            entry = entry._replace(trouble=None)  # it repeated one that stands
        compared.append(entry)
    return compared


def _is_returned_add(entry: Entry) -> bool:
    return entry.state is State.RETURNED and entry.trouble == Trouble(
        problems.RETURNED, entry.current
    )
