"""One set of rules for a form, a file, a sheet and a stored draft."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from copy import copy
from datetime import date
from itertools import filterfalse, groupby, islice
from operator import itemgetter
from typing import TYPE_CHECKING

from . import progress, set_aside
from .document import Document, FindingList, Origin, Report
from .findings import Finding, Values
from .i18n import gettext as _
from .items import (
    ALL_ITEMS,
    CLASH,
    CONSTANTS,
    HEAD_ITEMS,
    ITEMS,
    REPEATABLE,
    SET_ASIDE,
    UNSTATED,
    WITH_CARRIER,
    is_other_type,
)
from .needs import is_sideband, situation
from .rules import batches, presence, rules_for, single
from .rules.duplicates import Duplicates
from .rules.station import Sender, Station

if TYPE_CHECKING:
    from .rules.sieves import Suspect

Reading = tuple[Values, list[Finding]]
"""The valid values of a notice, and its findings."""

_DRAFT = Origin.DRAFT  # an enum is slow to give its members
_REMEMBERED_VALUES = 50_000
_IS_SURELY_SOUND = {key: item.kind.surely_sound.fullmatch for key, item in ITEMS.items()}
_OF_A_CIRCLE = frozenset(("t_freq_assgn", "t_lat", "t_long", "t_radius"))


class Checker:
    """Checks the notices that share one HEAD."""

    def __init__(self, head: Values, today: date | None = None) -> None:
        self._sound: set[tuple[str, str]] = set()
        self._by_column = batches.SoundTexts()
        self._respelled: dict[tuple[str, str], str] = {}
        self.head, self.head_findings = self.read_values(head)
        if "t_adm" not in head:
            self.head_findings.append(presence.missing(HEAD_ITEMS["t_adm"]))
        self.sender = Sender(head, self.head, today or date.today())

    def notice(self, given: Values, origin: Origin = Origin.DRAFT) -> Reading:
        """The values to write, and the findings."""
        return self._judge(given, self.read_values(given), origin)

    def _judge(self, given: Values, reading: Reading, origin: Origin) -> Reading:
        if is_other_type(given):
            return {}, [single.other_notice_type(given["t_notice_type"])]
        valid, findings = reading
        case = situation(given, valid, is_draft=origin is _DRAFT)
        plan = presence.plan(case, tuple(given), origin)
        valid.update(plan.implied)
        if plan.unwritten:
            for key in plan.unwritten:
                valid.pop(key, None)
            findings = [finding for finding in findings if finding.field not in plan.unwritten]
        if plan.faults:
            findings += [fault() for fault in plan.faults]
        if case.action in ("ADD", "MODIFY"):
            station = Station(given, valid, self.sender)
            for rule in rules_for(tuple(station.bands), plan.keys):
                if finding := rule(station):
                    findings.append(finding)
        if findings and SET_ASIDE in given:
            set_aside.apply(findings, set_aside.reasons_in(given))
        return valid, findings

    def notices(self, batch: Sequence[Values], origin: Origin) -> Iterator[Reading]:
        """As `notice` for each in turn, but much quicker where many have the same items."""
        faulty: dict[int, Reading] = {}
        sound: dict[int, Values] = {}
        suspects: dict[int, Suspect] = {}
        counted: dict[int, Finding] = {}
        for alike in batches.with_the_same_items(batch, including=_OF_A_CIRCLE):
            if complete := batches.complete(self._faultless(alike, faulty), origin):
                from .rules.sieves import sift  # numpy is slow to import

                sifting = sift(complete, self.sender)
                sound |= complete
                suspects |= sifting.suspects
                counted |= sifting.counted
        for position, given in enumerate(batch):
            if position not in sound:
                yield self._judge(given, faulty.get(position) or self.read_values(given), origin)
                continue
            findings = [counted[position]] if position in counted else []
            if position in suspects:
                circle, rules = suspects[position]
                station = Station(given, sound[position], self.sender, circle)
                for rule in rules:
                    if finding := rule(station):
                        findings.append(finding)
            yield sound[position], findings

    def read_all(self, batch: Sequence[Values]) -> list[Reading]:
        """As `read_values` for each, but a notice that needs no change may stand for itself."""
        read: dict[int, Reading] = {}
        for alike in batches.with_the_same_items(batch):
            faultless = self._faultless(alike, read)
            read |= {position: (values, []) for position, values in faultless.items()}
        return [read.get(at) or self.read_values(given) for at, given in enumerate(batch)]

    def _faultless(self, alike: dict[int, Values], faulty: dict[int, Reading]) -> dict[int, Values]:
        """The values of those in which no value earns a finding. The others go into `faulty`."""
        faultless = alike.copy()
        for position in self._by_column.doubtful(alike):
            valid, findings = self.read_values(alike[position])
            if findings:
                faulty[position] = valid, findings
                del faultless[position]
            else:
                faultless[position] = valid
        return faultless

    def read_values(self, given: Values) -> Reading:
        """Each value by itself, without the rules on items taken together."""
        # Most values recur from notice to notice; only the others are read.
        valid = given.copy()
        findings: list[Finding] = []
        for pair in filterfalse(self._sound.__contains__, given.items()):
            key, text = pair
            if key in _IS_SURELY_SOUND and _IS_SURELY_SOUND[key](text):
                continue
            if not (item := ALL_ITEMS.get(key)):
                continue
            value = self._respelled.get(pair)
            if value is None:
                value, faults = single.read(item, text)
                if faults:
                    findings += faults
                elif value == text and len(self._sound) < _REMEMBERED_VALUES:
                    self._sound.add(pair)
                elif value != text and value and len(self._respelled) < _REMEMBERED_VALUES:
                    self._respelled[pair] = value
            if value is None:
                del valid[key]
            else:
                valid[key] = value
        return valid, findings


def check(
    document: Document,
    reasons: dict[str, str] | None = None,
    hand_on: Callable[[Values], object] | None = None,
) -> Report:
    """`reasons` sets aside, in every notice, the errors with these codes."""
    if not document.is_readable:
        return Report({}, [], document.findings)
    numbered = enumerate(progress.track("checking", document.notices), start=1)
    notices = ((number, given, document.origin_of(number)) for number, given in numbered)
    report = check_notices(Checker(document.head), notices, reasons, hand_on)
    if any(f.code == "missing-section" and f.field == "HEAD" for f in document.findings):
        report.findings = FindingList(f for f in report.findings if f.notice or f.field != "t_adm")
    report.findings.merge(document.findings)
    document.locate(report.findings)
    report.findings.sort(key=lambda finding: (finding.line or 0, finding.notice or 0))
    return report


def check_notices(
    checker: Checker,
    notices: Iterable[tuple[int, Values, Origin]],
    reasons: dict[str, str] | None = None,
    hand_on: Callable[[Values], object] | None = None,
) -> Report:
    """Each notice comes with the number by which findings are to name it.

    `hand_on` takes each notice's valid values in place of the report, which saves memory.
    """
    report = Report(checker.head, [], FindingList(checker.head_findings))
    duplicates = Duplicates()
    checker = copy(checker)  # so that the caller's goes on giving every message
    checker.sender = copy(checker.sender)
    checker.sender.listed = report.findings
    for number, given, (valid, findings) in _checked(checker, notices):
        report.count += 1
        if hand_on:
            hand_on(valid)
        else:
            report.notices.append(given if valid == given else valid)
        findings += duplicates.add(number, valid)
        if findings:
            report.with_findings.add(number)
            if reasons:
                set_aside.apply(findings, reasons)
            for finding in findings:
                finding.notice = number
                report.findings.add(finding)
    if not report.count:
        report.findings.add(Finding("no-notices", "NOTICE", _("There is no notice yet. Add one.")))
    return report


def _checked(
    checker: Checker, notices: Iterable[tuple[int, Values, Origin]]
) -> Iterator[tuple[int, Values, Reading]]:
    for origin, run in groupby(notices, key=itemgetter(2)):
        while batch := list(islice(run, batches.SIZE)):
            numbers, given, _origins = zip(*batch, strict=True)
            yield from zip(numbers, given, checker.notices(given, origin), strict=True)


def as_draft(given: Values, valid: Values, origin: Origin, reasons: dict[str, str]) -> Values:
    """A notice from outside as it is stored: repaired, with its other errors still showing."""
    if origin is Origin.DRAFT:
        return given
    draft = given | valid
    for key in REPEATABLE.intersection(valid):
        if given[key] != valid[key] and single.read(ALL_ITEMS[key], given[key])[1]:
            draft[key] = given[key]  # the valid values are only some of them
    for key, constant in CONSTANTS.items():
        if draft.get(key, "").upper() == constant:
            del draft[key]
    if origin is Origin.FILE and "t_notice_type" not in given:
        draft["t_notice_type"] = UNSTATED
    if "t_freq_carr" in draft and not is_sideband(draft):
        draft[WITH_CARRIER] = "yes"
    if valid.get("t_geo_type") and not draft.keys().isdisjoint(
        presence.OTHER_AREA_KEYS[valid["t_geo_type"]]
    ):
        draft["t_geo_type"] = CLASH.join(["CIRCLE", "ZONE"])
    for key in ("t_long", "t_lat"):
        if given.get(key, "")[:1].isdigit():
            draft[key] = given[key]  # it keeps its warning until someone gives it a sign
    return set_aside.with_reasons(draft, reasons) if reasons else draft
