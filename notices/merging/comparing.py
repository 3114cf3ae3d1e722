"""A whole list against the register: what is unchanged, new, changed and missing."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from notices.t14 import progress, set_aside
from notices.t14.checker import Checker
from notices.t14.document import Origin
from notices.t14.findings import Values
from notices.t14.identity import identity, target_identity
from notices.t14.items import ASKED_KEYS, ITEMS, TARGET_KEYS

from .covering import Coverage
from .doubts import in_doubt
from .rule import MergeRule
from .stations import Kind, kind_of, sort_out, with_radius
from .typical import CODE, Merger, Typical, order_of, take_off_shared_codes

_COMPARED = [key for key in ASKED_KEYS if key not in ("t_action", "t_d_adm_ntc", *TARGET_KEYS)]


class Difference(NamedTuple):
    key: str
    old: str
    new: str


class Match(NamedTuple):
    assignment: int
    typical: Typical
    """What the assignment is to be, with its rows. The values have no target yet."""
    differences: list[Difference]


@dataclass
class Comparison:
    unchanged: list[Match] = field(default_factory=list)
    changed: list[Match] = field(default_factory=list)
    new: list[Typical] = field(default_factory=list)
    """Also faulty rows that name no assignment, and rows that are no ADD, as they stand."""
    missing: list[int] = field(default_factory=list)
    in_doubt: list[int] = field(default_factory=list)
    """Assignments that only a faulty row may mean. They never count as missing."""


def compare(
    notices: Sequence[Values],
    head: Values,
    registered: dict[int, Values],
    rule: MergeRule | None = None,
    reasons: dict[str, str] | None = None,
    origin_of: Callable[[int], Origin] = lambda number: Origin.SHEET,
) -> Comparison:
    """`registered` has each standing assignment's latest values and its code, by its number."""
    comparer = _Comparer(notices, Checker(head), registered)
    if rule:
        comparer.take_stations(rule, reasons or {}, origin_of)
    else:
        comparer.take_notices(reasons or {}, origin_of)
    return comparer.finish()


def differences(old: Values, new: Values) -> list[Difference]:
    return [
        Difference(key, old.get(key, ""), new.get(key, ""))
        for key in _COMPARED
        if old.get(key) != new.get(key) and _meant(key, old) != _meant(key, new)
    ]


def _meant(key: str, values: Values) -> object:
    text = values.get(key, "")
    if ITEMS[key].repeatable and key != "t_remarks":
        return set(text.split("\n"))
    return text.rstrip("-") if key == "t_emi_cls" else text


class _Comparer:
    def __init__(
        self, notices: Sequence[Values], checker: Checker, registered: dict[int, Values]
    ) -> None:
        self._notices, self._checker, self._registered = notices, checker, registered
        self._result = Comparison()
        self._by_code = {values[CODE]: n for n, values in registered.items() if CODE in values}
        self._by_identity = {identity(values): n for n, values in registered.items()}
        self._by_identity.pop("", None)
        self._claimed: set[int] = set()
        self._sound: list[Typical] = []
        self._faulty: list[Typical] = []
        self._unclear: list[Typical] = []
        """Rows whose action cannot be read. They may mean anything but a change."""
        self._is_merging = False

    def take_notices(self, reasons: dict[str, str], origin_of: Callable[[int], Origin]) -> None:
        for position, given in enumerate(progress.track("checking", self._notices)):
            valid, findings = self._checker.notice(given, origin_of(position + 1))
            set_aside.apply(findings, reasons)
            if valid.get("t_action", "ADD") != "ADD":
                self._pass_on(position)
            elif "t_action" in given and "t_action" not in valid:
                self._unclear.append(Typical(given.copy(), [position], is_merged=False))
            elif any(finding.is_error and finding.repair is None for finding in findings):
                self._faulty.append(Typical(given.copy(), [position], is_merged=False))
            else:
                values = {key: valid[key] for key in ASKED_KEYS if key in valid}
                self._sound.append(Typical(values, [position], is_merged=False))

    def take_stations(
        self, rule: MergeRule, reasons: dict[str, str], origin_of: Callable[[int], Origin]
    ) -> None:
        self._is_merging = True
        sorting = sort_out(self._notices, self._checker, reasons, origin_of)
        for position in sorting.others:
            self._pass_on(position)
        for position in sorting.faulty:
            values = with_radius(self._notices[position]).copy()
            self._faulty.append(Typical(values, [position], is_merged=False))
        by_kind: dict[Kind, dict[int, Values]] = {}
        for number, values in self._registered.items():
            if number not in self._claimed:
                by_kind.setdefault(kind_of(values), {})[number] = values
        merger = Merger(rule, self._checker.sender.administration)
        for kind in progress.track("comparing", sorting.rows_by_kind):
            coverage = Coverage(by_kind.get(kind, {}), merger, rule.largest_km or 0)
            left = [station for station in sorting.stations(kind) if not coverage.take(station)]
            for holder in coverage.holders:
                if holder.stations:
                    self._match(holder.number, holder.as_typical())
            self._sound += merger.merge(left)
        self._sound.sort(key=order_of)
        kept = frozenset(self._registered[number].get(CODE, "") for number in self._claimed)
        take_off_shared_codes(self._sound, kept)

    def finish(self) -> Comparison:
        result = self._result
        unknown = self._match_all(self._sound, lambda values: values)
        # A faulty station among merged ones is not their whole circle, so it changes none.
        faulty = self._faulty if self._is_merging else self._match_all(self._faulty, self._readable)
        faulty = faulty + self._unclear
        result.new += unknown + faulty
        unclaimed = {n: values for n, values in self._registered.items() if n not in self._claimed}
        readable = [self._readable(typical.values) for typical in faulty]
        doubtful = in_doubt(unclaimed, readable, is_merging=self._is_merging)
        result.in_doubt = sorted(doubtful)
        result.missing = sorted(unclaimed.keys() - doubtful)
        for matches in (result.unchanged, result.changed):
            matches.sort(key=lambda match: match.assignment)
        return result

    def _readable(self, given: Values) -> Values:
        return self._checker.read_values(given)[0]

    def _match_all(
        self, typicals: list[Typical], read: Callable[[Values], Values]
    ) -> list[Typical]:
        """By code first, so that two that swapped their places are each known. Returns the rest."""
        without_code = []
        for typical in typicals:
            if not self._claim(self._by_code.get(typical.values.get(CODE, "")), typical):
                without_code.append(typical)
        return [
            typical
            for typical in without_code
            if not self._claim(self._by_identity.get(identity(read(typical.values))), typical)
        ]

    def _claim(self, number: int | None, typical: Typical) -> bool:
        if number is None or number in self._claimed:
            return False
        if CODE in self._registered[number]:  # a list without codes takes none away
            typical.values.setdefault(CODE, self._registered[number][CODE])
        self._match(number, typical)
        return True

    def _match(self, number: int, typical: Typical) -> None:
        self._claimed.add(number)
        found = differences(self._registered[number], typical.values)
        matches = self._result.changed if found else self._result.unchanged
        matches.append(Match(number, typical, found))

    def _pass_on(self, position: int) -> None:
        """A row that says itself what is to happen to its target."""
        values = self._readable(self._notices[position])
        target = self._by_code.get(values.get("t_trg_adm_ref_id", ""))
        target = self._by_identity.get(target_identity(values)) if target is None else target
        if target is None and values["t_action"] == "MODIFY":
            target = self._already_moved(values)
        typical = Typical(self._notices[position].copy(), [position], is_merged=False)
        if target is None:
            self._result.new.append(typical)
            return
        self._claimed.add(target)
        is_in_effect = values["t_action"] == "MODIFY" and not differences(
            self._registered[target], {CODE: self._registered[target].get(CODE, "")} | values
        )
        if is_in_effect:
            self._result.unchanged.append(Match(target, typical, []))
        else:
            self._result.new.append(typical)

    def _already_moved(self, modify: Values) -> int | None:
        """Once a MODIFY is sent, its target goes by the new code and elements."""
        number = self._by_identity.get(identity(modify))
        if number is None or number in self._claimed:
            return None
        return number
