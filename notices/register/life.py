"""The state machine: one assignment, from its ADD or from before our records, to its end."""

from . import problems
from .entries import ADD, MODIFY, SUPPRESS, WITHDRAW, Effect, Entry, Sent, State, Trouble


class Life:
    def __init__(self, first: Sent) -> None:
        self.first = first
        self.notices: list[Sent] = []
        self._aims: dict[int, Sent] = {}
        """For each WITHDRAW, the notice that it is aimed at."""
        self._withdrawn: set[int] = set()
        self._start()

    def take(self, notice: Sent) -> None:
        """Notices come in the order of sending."""
        if notice.action == WITHDRAW and (aim := self.aim_of(notice)):
            self._aims[notice.id] = aim
            if not notice.is_returned and not aim.is_recorded:
                # What follows must be as if that notice had never been sent.
                self._withdrawn.add(aim.id)
                self._start()
                for earlier in self.notices:
                    self._step(earlier)
        self.notices.append(notice)
        self._step(notice)

    def aim_of(self, withdrawal: Sent) -> Sent | None:
        """The last notice not yet withdrawn, answered or not: its answer may have come later.

        Only a withdrawal drafted from an earlier notice shows that the later ones were out of
        the way by then.
        """
        left = [n for n in self.notices if n.action != WITHDRAW and n.id not in self._withdrawn]
        for notice in reversed(left):
            if notice.id == withdrawal.started_from:
                return notice
            if not notice.is_returned and notice not in self._aims.values():
                break
        return left[-1] if left else None

    def answers_to(self, notice: Sent) -> tuple[bool, bool]:
        """Whether the Bureau may know it by the code, and by the identity, that a notice quotes."""
        if self.state is not State.STANDING:
            return False, False
        return (
            bool(notice.target_code) and notice.target_code in self._codes,
            bool(notice.target_identity) and notice.target_identity in self._identities,
        )

    def entry(self) -> Entry:
        troubles = self._troubles + self._open_questions()
        return Entry(
            id=self.first.id,
            state=self.state,
            code=self.code,
            identity=self.identity,
            current=self._current.id,
            has_values=self._has_values,
            latest=self._latest.id,
            is_recorded=self.is_recorded,
            recorded=self._recorded,
            pending=self._pending,
            effects=self._effects,
            trouble=problems.gravest(troubles),
        )

    def _start(self) -> None:
        """Before its first notice."""
        first = self.first
        self.is_recorded = first.action in (MODIFY, SUPPRESS)
        if self.is_recorded:
            self.state = State.STANDING
        else:  # unless an ADD takes effect
            self.state = State.RETURNED if first.is_returned else State.WITHDRAWN
        self._has_values = first.action == ADD
        self.code = first.code if first.action == ADD else first.target_code
        self.identity = first.identity if first.action == ADD else first.target_identity
        # As recorded, and as each pending notice would have them.
        self._codes: tuple[str, ...] = (self.code,)
        self._identities: tuple[str, ...] = (self.identity,)
        self._current = self._latest = first
        self._recorded: int | None = None
        self._pending: int | None = None
        self._unmended: int | None = None
        self._effects: dict[int, Effect] = {}
        self._troubles: list[Trouble] = []

    def _step(self, notice: Sent) -> None:
        if notice.action == WITHDRAW:
            effect = self._withdraw(notice)
        elif notice.is_returned:
            effect = Effect.RETURNED
            is_wanted = notice.action == ADD or self.state is State.STANDING
            if is_wanted and notice.id not in self._withdrawn:
                self._unmended = notice.id
        elif notice.id in self._withdrawn:
            effect = Effect.WITHDRAWN
        elif notice.is_recorded:
            effect = self._record(notice)
        else:
            effect = self._await(notice)
        self._effects[notice.id] = effect

    def _record(self, notice: Sent) -> Effect:
        """The Bureau's word counts, even where our other records speak against it."""
        is_held = self.state is State.STANDING or (self.is_recorded and notice.action == SUPPRESS)
        if notice.action != ADD and not is_held:
            self._troubles.append(Trouble(problems.RECORDED_WITHOUT_ASSIGNMENT, notice.id))
        self._apply(notice)
        self._codes, self._identities = (self.code,), (self.identity,)
        self.is_recorded = notice.action != SUPPRESS
        self._recorded = notice.id if self.is_recorded else None
        self._pending = None  # whatever was sent before it has been overtaken
        return Effect.RECORDED

    def _await(self, notice: Sent) -> Effect:
        self._pending = notice.id
        if notice.action == ADD or notice is self.first or any(self.answers_to(notice)):
            self._apply(notice)
            return Effect.PENDING
        rests_on_returned = self.state is State.RETURNED or any(
            earlier.is_returned and _is_quoted(earlier, notice) for earlier in self.notices
        )
        problem = problems.RESTS_ON_RETURNED if rests_on_returned else problems.TARGET_ENDED
        self._troubles.append(Trouble(problem, notice.id))
        return Effect.VOID

    def _apply(self, notice: Sent) -> None:
        self._latest, self._unmended = notice, None
        # A notice that gives no code leaves the assignment the one it had.
        self.code = notice.code or self.code or notice.target_code
        if notice.action == SUPPRESS:
            self.state = State.SUPPRESSED
            self.identity = self.identity or notice.target_identity
            return
        self.state = State.STANDING
        self.identity = notice.identity or self.identity
        self._current, self._has_values = notice, True
        if notice.action == MODIFY:
            self._codes += (self.code,)
            self._identities += (self.identity,)

    def _withdraw(self, notice: Sent) -> Effect:
        aim = self._aims.get(notice.id)
        if notice.is_returned:
            if notice is self.first or (aim and aim.id == self._pending):
                self._unmended = notice.id
            return Effect.RETURNED
        if notice is self.first:
            return Effect.TOOK_BACK  # a notice from before our records
        if aim is None:
            self._troubles.append(Trouble(problems.NOTHING_TO_WITHDRAW, notice.id))
        elif aim.is_recorded:
            self._troubles.append(Trouble(problems.WITHDRAWN_BUT_RECORDED, notice.id))
        elif not aim.is_returned:
            if self.state is State.WITHDRAWN:
                self._latest = notice
            return Effect.TOOK_BACK
        return Effect.VOID

    def _open_questions(self) -> list[Trouble]:
        found = [] if self._unmended is None else [Trouble(problems.RETURNED, self._unmended)]
        last = self.notices[-1]
        aim = self._aims.get(last.id)
        # Sent after the return came in, it meant the notice before. Nothing says which it was.
        may_have_missed = aim and aim.is_returned and last.started_from != aim.id
        if may_have_missed and not last.is_returned and self._pending is not None:
            found.append(Trouble(problems.WITHDRAWAL_UNCLEAR, last.id))
        return found


def _is_quoted(earlier: Sent, notice: Sent) -> bool:
    by_code = bool(earlier.code) and earlier.code == notice.target_code
    return by_code or (bool(earlier.identity) and earlier.identity == notice.target_identity)
