"""What every way in produces, and what a check makes of it."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, NamedTuple, Protocol

from . import limits
from .findings import Finding, Values
from .items import ALL_ITEMS
from .lines import KEYS_IN


class Origin(Enum):
    FILE = "file"
    """Everything counts as it stands."""
    SHEET = "sheet"
    """The constants may be left out."""
    DRAFT = "draft"
    """Besides, a value in a hidden field is no fault."""


_Kind = tuple[str, str | None, str]
"""What `kind_of` returns."""


class FindingList(list[Finding]):
    """Keeps a bounded number of each kind, and counts them all."""

    def __init__(self, findings: Iterable[Finding] = ()) -> None:
        super().__init__()
        self.totals: Counter[_Kind] = Counter()
        self.topic_totals: Counter[tuple[_Kind, str]] = Counter()
        """Those of `totals` that have a topic, by kind and topic."""
        for finding in findings:
            self.add(finding)

    def add(self, finding: Finding) -> None:
        kind = kind_of(finding)
        total = self.totals[kind] = self.totals[kind] + 1
        is_kept = total <= limits.FINDINGS_OF_A_KIND
        if finding.topic:
            of_topic = self.topic_totals[kind, finding.topic] + 1
            self.topic_totals[kind, finding.topic] = of_topic
            is_kept = is_kept or of_topic <= limits.FINDINGS_OF_A_TOPIC
        if is_kept:
            self.append(finding)

    def has_enough(self, finding: Finding) -> bool:
        """Whether this one, which has no topic and no repair, will only be counted."""
        total = self.totals.get((finding.code, finding.field, finding.severity), 0)
        return total >= limits.FINDINGS_OF_A_KIND

    def merge(self, other: "FindingList") -> None:
        self.extend(other)
        self.totals.update(other.totals)
        self.topic_totals.update(other.topic_totals)

    @property
    def omitted(self) -> int:
        return self.totals.total() - len(self)

    def count_of(self, *standings: str) -> int:
        return sum(total for kind, total in self.totals.items() if kind[2] in standings)


def kind_of(finding: Finding) -> _Kind:
    """The code, the item, and "error", "warning" or "repair"."""
    is_known = finding.field in ALL_ITEMS or finding.field in KEYS_IN
    standing = finding.severity if finding.repair is None else "repair"
    return finding.code, finding.field if is_known else None, standing


class Conversion(NamedTuple):
    """A change of unit or notation in a sheet's column, with its first few results."""

    key: str
    heading: str
    cells: int
    examples: list[tuple[str, str, str]]
    """The cell, its text, and what that became."""


class StationRow(NamedTuple):
    """One of the rows for which a notice stands."""

    sheet: str
    line: int
    values: Values
    is_highest_power: bool
    is_earliest_date: bool


class Merging(Protocol):
    """How a document's notices came from its rows, once `merging.documents` has rewritten it."""

    as_read: "Document"
    typicals: list[Any]
    """For each notice, its `merging.typical.Typical`, which this layer cannot import."""

    def stations(self, position: int) -> list[StationRow]: ...

    def origin_of(self, number: int) -> Origin: ...


@dataclass
class Document:
    origin: Origin
    head: Values = field(default_factory=dict)
    notices: list[Values] = field(default_factory=list)
    findings: FindingList = field(default_factory=FindingList)
    """What was noticed in reading, before any rule ran."""
    spelling: str | None = None
    drafts: set[int] = field(default_factory=set)
    """The numbers of the rows of a sheet that were exported as unfinished drafts."""
    conversions: list[Conversion] = field(default_factory=list)
    locate: Callable[[list[Finding]], None] = lambda findings: None
    """Gives each finding its line or cell."""
    is_readable: bool = True
    text: str = ""
    """Of a notice file, to show beside its findings."""
    merging: Merging | None = field(default=None, kw_only=True)

    def origin_of(self, number: int) -> Origin:
        if self.merging:
            return self.merging.origin_of(number)
        return Origin.DRAFT if number in self.drafts else self.origin


@dataclass
class Report:
    head: Values
    notices: list[Values]
    """For each notice, the valid values that apply, with repairs made: what would be written.

    Empty if they were handed on one by one.
    """
    findings: FindingList
    count: int = 0
    with_findings: set[int] = field(default_factory=set)

    @property
    def can_be_written(self) -> bool:
        """After repairs."""
        return not self.findings.count_of("error")


class Group(NamedTuple):
    findings: list[Finding]
    total: int

    @property
    def first(self) -> Finding:
        return self.findings[0]


def grouped(findings: FindingList) -> list[Group]:
    """Findings of one kind and topic together: errors, then repairs, then warnings."""
    kinds: dict[_Kind, dict[str, list[Finding]]] = {}
    for finding in findings:
        kinds.setdefault(kind_of(finding), {}).setdefault(finding.topic, []).append(finding)
    groups = []
    for kind in sorted(kinds, key=lambda kind: kind[2]):
        totals = {topic: findings.topic_totals[kind, topic] for topic in kinds[kind] if topic}
        totals[""] = findings.totals[kind] - sum(totals.values())
        of_kind = [Group(alike, totals[topic]) for topic, alike in kinds[kind].items()]
        groups += sorted(of_kind, key=lambda group: -group.total)
    return groups
