"""What the replay takes in, and what it gives."""

from enum import StrEnum
from typing import NamedTuple

ADD, MODIFY, SUPPRESS, WITHDRAW = "ADD", "MODIFY", "SUPPRESS", "WITHDRAW"


class Sent(NamedTuple):
    """A sent notice with the Bureau's answer. When that answer was noted plays no part."""

    id: int
    action: str
    code: str = ""
    identity: str = ""
    target_code: str = ""
    target_identity: str = ""
    answer: str = ""
    """Empty while it is with the Bureau, then `recorded` or `returned`."""
    started_from: int | None = None
    """The notice that it was drafted from, if any."""

    @property
    def is_recorded(self) -> bool:
        return self.answer == "recorded"

    @property
    def is_returned(self) -> bool:
        return self.answer == "returned"


class State(StrEnum):
    STANDING = "standing"
    SUPPRESSED = "suppressed"
    WITHDRAWN = "withdrawn"
    RETURNED = "returned"


class Effect(StrEnum):
    """What has become of one notice."""

    PENDING = "pending"
    RECORDED = "recorded"
    RETURNED = "returned"
    WITHDRAWN = "withdrawn"
    TOOK_BACK = "took-back"
    VOID = "void"


class Trouble(NamedTuple):
    problem: str
    """A key of `PROBLEMS`."""
    notice: int
    other: int | None = None
    """The other entry concerned."""


class Entry(NamedTuple):
    """An assignment as the register shows it. Notices are given by their numbers."""

    id: int
    """That of its first notice."""
    state: State
    code: str
    identity: str
    current: int
    """The notice that gives its values once all that is pending has been recorded."""
    has_values: bool
    """False where no notice gives them. `current` then only names the assignment."""
    latest: int
    is_recorded: bool
    recorded: int | None
    pending: int | None
    effects: dict[int, Effect]
    """For each notice of its chain, in the order of sending."""
    trouble: Trouble | None
