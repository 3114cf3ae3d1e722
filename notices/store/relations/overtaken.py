"""Drafts whose assignment has changed, or been answered, since they were started."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from django.db.models import Min
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from notices.models import Link, Notice, Revision
from notices.register.taking_in import Changes, changes_since
from notices.store import drafts, rows
from notices.t14.checker import Checker
from notices.t14.findings import Finding, Suggestion, Values
from notices.t14.i18n import excerpt
from notices.t14.i18n.punctuation import with_semicolons
from notices.t14.identity import as_target, elements_of
from notices.t14.items import ITEMS, STARTED_FROM, TARGET_BY, TARGET_KEYS, WITH_CARRIER
from notices.t14.needs import is_sideband, target_method

from .in_register import Entry, RegisterLookup, already_recorded
from .marks import Marked

_LONGEST_NUMBER = 18


class _Start(NamedTuple):
    """The sent notice from which a draft was started."""

    notice_id: int
    assignment_id: int
    outcome: str
    code: str
    identity: str
    target_code: str


class _Case(NamedTuple):
    notice: Marked
    entry: Entry
    start_id: int


def findings(
    administration: str,
    notices: list[Marked],
    register: RegisterLookup,
    values: Mapping[int, Values],
) -> dict[int, Finding]:
    follow_ups = [notice for notice in notices if notice.action in ("MODIFY", "WITHDRAW")]
    if not follow_ups:
        return {}
    starts = _starts(administration, follow_ups, values)
    register.include(start.assignment_id for start in starts.values())
    found = {}
    cases, without_start = [], []
    for notice in follow_ups:
        start, entry = starts.get(notice.notice_id), register.target_of(notice)
        if start and not entry and _quotes(notice, start):
            entry = register.numbered(start.assignment_id)  # it has another code or identity now
        if not entry:
            continue
        if start and start.assignment_id != entry.id:
            start = None  # the draft has been given another target
        if notice.action == "WITHDRAW":
            if start and (finding := _about_withdrawal(notice, entry, start)):
                found[notice.notice_id] = finding
        elif not (entry.stands and entry.has_values):
            continue
        elif start:
            cases.append(_Case(notice, entry, start.notice_id))
        elif entry.current_id != entry.id:
            without_start.append(_Case(notice, entry, 0))
    cases += _started_by_the_clock(without_start)
    for chunk in rows.chunks(case for case in cases if case.start_id != case.entry.current_id):
        found |= _about_modifications(chunk, values)
    return found


def _starts(
    administration: str, notices: list[Marked], values: Mapping[int, Values]
) -> dict[int, _Start]:
    """By draft, where its start is in the register."""
    found: dict[int, _Start] = {}
    for chunk in rows.chunks(notice.notice_id for notice in notices):
        texts = {n: values[n].get(STARTED_FROM, "") for n in chunk if n in values}
        stored = Notice.objects.filter(pk__in=[n for n in chunk if n not in values])
        texts.update(stored.values_list("pk", "started_from"))
        numbers = {
            draft: int(text)
            for draft, text in texts.items()
            if text.isdecimal() and len(text) <= _LONGEST_NUMBER
        }
        links = Link.objects.filter(pk__in=set(numbers.values())).values_list(
            "assignment__administration",
            "notice_id",
            "assignment_id",
            "notice__outcome",
            "notice__listing__code",
            "notice__listing__identity",
            "notice__listing__target_code",
        )
        starts = [_Start._make(fields) for sender, *fields in links if sender == administration]
        by_number = {start.notice_id: start for start in starts}
        found |= {draft: by_number[n] for draft, n in numbers.items() if n in by_number}
    return found


def _quotes(notice: Marked, start: _Start) -> bool:
    if notice.target_code and notice.target_code == (start.code or start.target_code):
        return True
    return bool(notice.target_identity) and notice.target_identity == start.identity


def _started_by_the_clock(cases: list[_Case]) -> Iterable[_Case]:
    """A typed or imported MODIFY starts from the last notice whose file is older than itself."""
    for chunk in rows.chunks(cases):
        revisions = Revision.objects.filter(notice__in=[case.notice.notice_id for case in chunk])
        made_at = dict(revisions.values_list("notice_id").annotate(first=Min("change__made_at")))
        links = Link.objects.filter(
            assignment__in={case.entry.id for case in chunk},
            effect__in=[Link.Effect.PENDING, Link.Effect.RECORDED],
            notice__t_action__in=["ADD", "MODIFY"],
            notice__submission__files__is_sent=True,
        ).order_by("order")
        chains = defaultdict(list)
        for assignment_id, notice_id, written_at in links.values_list(
            "assignment_id", "notice_id", "notice__submission__files__made_at"
        ):
            chains[assignment_id].append((notice_id, written_at))
        for case in chunk:
            if started_at := made_at.get(case.notice.notice_id):
                older = [n for n, written_at in chains[case.entry.id] if written_at < started_at]
                if older:
                    yield case._replace(start_id=older[-1])


def _about_withdrawal(notice: Marked, entry: Entry, start: _Start) -> Finding | None:
    if start.outcome == Notice.Outcome.RECORDED and entry.stands:
        return already_recorded(entry)
    if entry.pending_id in (None, start.notice_id):
        return None
    message = _(
        "Since this withdrawal was started, another notice has become the last about %(name)s "
        "that is with the Bureau. That one would be taken back. Check that you mean it."
    )
    aimed_anew = {STARTED_FROM: str(entry.pending_id), "t_action": "WITHDRAW"}
    offer = Suggestion(_("Withdraw that notice"), _new_target(notice, entry) | aimed_anew)
    return Finding(
        "target-changed",
        notice.target_field,
        message % {"name": entry.name},
        suggestions=(offer,),
    )


def _about_modifications(cases: list[_Case], values: Mapping[int, Values]) -> dict[int, Finding]:
    needed = {case.start_id for case in cases} | {case.entry.current_id for case in cases}
    needed |= {case.notice.notice_id for case in cases if case.notice.notice_id not in values}
    given = {draft.id: draft.values for draft in drafts.load(needed)}
    checker = Checker({})
    found = {}
    for notice, entry, start_id in cases:
        own = values[notice.notice_id] if notice.notice_id in values else given[notice.notice_id]
        start = _station(checker, given[start_id], notice.target_code)
        now = _station(checker, given[entry.current_id], entry.code)
        # A MODIFY that gives no code leaves the assignment the one it has.
        drafted = _station(checker, own, "") | ({} if notice.code else {"t_adm_ref_id": entry.code})
        changes = changes_since(start, now, drafted)
        target = _new_target(notice, entry)
        if changes.missed or changes.contested:
            found[notice.notice_id] = _changed(entry, changes, target, drafted)
        elif target:
            found[notice.notice_id] = _renamed(entry, target)
    return found


def _station(checker: Checker, given: Values, code: str) -> Values:
    """As it is written. Faulty text stays, since it too is a change that someone made."""
    valid, faults = checker.notice(given)
    faulty = {f.field: given[f.field] for f in faults if f.field and f.field in given}
    return {"t_adm_ref_id": given.get("t_trg_adm_ref_id", code)} | faulty | valid


def _new_target(notice: Marked, entry: Entry) -> Values:
    """The target as it must now be quoted; nothing if the draft's is still right."""
    if notice.target_code in ("", entry.code) and notice.target_identity in ("", entry.identity):
        return {}
    known = elements_of(entry.identity) if entry.identity else {}
    if entry.code:
        known["t_adm_ref_id"] = entry.code
    target = as_target(known)
    return dict.fromkeys(TARGET_KEYS, "") | target | {TARGET_BY: target_method(target)}


def _up_to_date(entry: Entry, target: Values) -> Values:
    # The editor puts the focus on the last item of an offer, so that one must be visible.
    return target | {STARTED_FROM: str(entry.current_id), "t_action": "MODIFY"}


def _changed(entry: Entry, changes: Changes, target: Values, drafted: Values) -> Finding:
    def offer(label: str, taken: Values) -> Suggestion:
        if taken.get("t_freq_carr") and not is_sideband(drafted | taken):
            taken = taken | {WITH_CARRIER: "yes"}
        return Suggestion(label, _up_to_date(entry, target) | taken)

    sentences = [_("%(name)s has changed since this notice was started.") % {"name": entry.name}]
    if changes.missed:
        sentence = _("This notice would undo what the register now has: %(values)s.")
        sentences.append(sentence % {"values": _listed(changes.missed)})
    offers = [offer(_("Take that change in"), changes.missed | changes.contested)]
    if changes.contested:
        sentence = _("This notice has a value of its own where the register now has: %(values)s.")
        sentences.append(sentence % {"values": _listed(changes.contested)})
        offers.append(offer(_("Keep my values where both changed"), changes.missed))
    message = " ".join(sentences)
    return Finding("target-changed", "t_action", message, suggestions=tuple(offers))


def _renamed(entry: Entry, target: Values) -> Finding:
    message = _(
        "Since this notice was started, the code or the identifying elements of %(name)s have "
        "changed. Quote them as they are now."
    )
    offer = Suggestion(_("Take that change in"), _up_to_date(entry, target))
    return Finding(
        "target-changed", "t_action", message % {"name": entry.name}, suggestions=(offer,)
    )


def _listed(values: Values) -> str:
    shown = []
    for key, text in values.items():
        item = ITEMS[key]
        value = (
            excerpt(text.replace("\n", ", ")) + f" {item.unit}"
            if text
            else pgettext("no value", "none")
        )
        shown.append(f"{_(item.label)} {value.strip()}")
    return with_semicolons(shown)
