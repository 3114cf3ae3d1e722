"""What the register has to say about a draft."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from notices.models import Assignment
from notices.store import rows
from notices.t14.findings import Finding, Suggestion
from notices.t14.identity import differing_elements, elements_of, target_key
from notices.t14.items import ITEMS
from notices.t14.values.codes import fold

from .marks import Marked


class _Parts(NamedTuple):
    """An identity as the register stores it."""

    frequency: str
    other_elements: str

    @classmethod
    def of(cls, identity: str) -> "_Parts":
        frequency, _bar, other_elements = identity.partition("|")
        return cls(frequency, other_elements)


class Entry(NamedTuple):
    id: int
    state: str
    code: str
    folded_code: str
    frequency: str
    other_elements: str
    current_id: int
    pending_id: int | None
    is_recorded: bool
    has_values: bool

    @property
    def identity(self) -> str:
        return f"{self.frequency}|{self.other_elements}" if self.frequency else ""

    @property
    def name(self) -> str:
        return self.code or f"{self.frequency} MHz"

    @property
    def stands(self) -> bool:
        return self.state == Assignment.State.STANDING


class RegisterLookup:
    def __init__(self, administration: str, notices: list[Marked] | None) -> None:
        """Loads what may concern these notices, or everything."""
        assignments = Assignment.objects.filter(administration=administration)
        self._all = assignments
        self._has_all = notices is None
        if notices is not None:
            codes = {fold(code) for n in notices for code in (n.code, n.target_code) if code}
            identities = {n.identity for n in notices} | {n.target_identity for n in notices}
            frequencies = {_Parts.of(identity).frequency for identity in identities if identity}
            assignments = assignments.filter(
                Q(folded_code__in=codes) | Q(frequency__in=frequencies)
            )
        entries = _entries(assignments)
        # Of two with the same code, the standing one, and then the newer, is meant.
        entries.sort(key=lambda entry: (entry.stands, entry.id))
        self._by_number = {entry.id: entry for entry in entries}
        self._by_code = {entry.code: entry for entry in entries if entry.code}
        self._by_identity = {entry.identity: entry for entry in entries if entry.frequency}
        self._by_folded_code = {e.folded_code: e for e in entries if e.folded_code and e.stands}
        self._by_other_elements: dict[str, Entry | None] = {
            entry.other_elements: entry for entry in entries if entry.stands and self._has_all
        }
        self._by_frequency: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            if entry.stands and entry.frequency:
                self._by_frequency[entry.frequency].append(entry)
        self._is_empty = self._has_all and not entries

    def target_of(self, notice: Marked) -> Entry | None:
        by_code = self._by_code.get(notice.target_code)
        return by_code or self._by_identity.get(notice.target_identity)

    def include(self, numbers: Iterable[int]) -> None:
        """Loads these assignments too, for `numbered`."""
        for chunk in rows.chunks(set(numbers) - self._by_number.keys()):
            for entry in _entries(Assignment.objects.filter(pk__in=chunk)):
                self._by_number[entry.id] = entry

    def numbered(self, number: int) -> Entry | None:
        return self._by_number.get(number)

    def repeats(self, notice: Marked) -> list[Finding]:
        """Whether the notice takes what another standing assignment has."""
        if self._is_empty:
            return []
        if notice.action == "ADD":
            return self._added_again(notice)
        return self._moved_onto_another(notice) if notice.action == "MODIFY" else []

    def _added_again(self, notice: Marked) -> list[Finding]:
        if (entry := self._by_identity.get(notice.identity)) and entry.stands:
            message = _(
                "The register already has this assignment, as %(name)s. "
                "To change it, choose Modify in the register."
            )
            return [Finding("already-registered", "t_freq_assgn", message % {"name": entry.name})]
        if (entry := self._by_code.get(notice.code)) and entry.stands:
            return [_code_taken(entry)]
        return []

    def _moved_onto_another(self, notice: Marked) -> list[Finding]:
        target = self.target_of(notice)
        if not target and self._near_miss(notice):
            return []  # the other assignment may be the very one that is meant
        if not (notice.target_code or notice.target_identity):
            return []
        found = []
        entry = self._by_identity.get(notice.identity)
        if entry and entry.stands and entry != target:
            message = _(
                "Another assignment in the register, %(name)s, has this frequency, class, "
                "emission, bandwidth, hours and area. Change one of them, or check the target."
            )
            found.append(
                Finding("already-registered", "t_freq_assgn", message % {"name": entry.name})
            )
        entry = self._by_code.get(notice.code)
        if entry and entry.stands and entry != target:
            found.append(_code_taken(entry))
        return found

    def about_target(self, notice: Marked) -> Finding | None:
        if self._is_empty or notice.action == "ADD":
            return None
        entry, aimed = self.target_of(notice), notice.target_identity
        takes_back = notice.action == "WITHDRAW" and entry and entry.pending_id is not None
        if entry and not entry.stands:
            return None if takes_back else _ended(entry, notice.target_field)
        if entry and notice.action == "WITHDRAW" and not takes_back and entry.is_recorded:
            return already_recorded(entry)
        if entry and notice.target_code and entry.code and entry.code != notice.target_code:
            return _other_code(entry)
        if not entry:
            return self._near_miss(notice)
        is_misquoted = entry.identity and aimed not in ("", entry.identity)
        return _other_elements(entry, aimed) if is_misquoted else None

    def _near_miss(self, notice: Marked) -> Finding | None:
        if entry := self._by_folded_code.get(fold(notice.target_code)):
            return _other_code(entry)
        if not (aimed := notice.target_identity):
            return None
        parts = _Parts.of(aimed)
        for entry in self._by_frequency.get(parts.frequency, ()):
            if len(differing_elements(aimed, entry.identity)) == 1:
                return _other_elements(entry, aimed)
        entry = self._on_another_frequency(parts.other_elements)
        return _other_elements(entry, aimed) if entry else None

    def _on_another_frequency(self, other_elements: str) -> Entry | None:
        """Only the newest is loaded, since all channels of a series share these elements."""
        if not self._has_all and other_elements not in self._by_other_elements:
            alike = self._all.filter(other_elements=other_elements, state=Assignment.State.STANDING)
            newest = _entries(alike.order_by("-pk")[:1])
            self._by_other_elements[other_elements] = newest[0] if newest else None
        return self._by_other_elements.get(other_elements)


def _entries(assignments: QuerySet[Assignment]) -> list[Entry]:
    return list(map(Entry._make, assignments.values_list(*Entry._fields)))


def already_recorded(entry: Entry) -> Finding:
    message = _(
        "The Bureau has recorded %(name)s, so it is too late to withdraw the notice. "
        "Suppress the assignment to end it, or modify it to change it back."
    )
    offer = Suggestion(_("Suppress it instead"), {"t_action": "SUPPRESS"})
    return Finding(
        "target-recorded",
        "t_action",
        message % {"name": entry.name},
        value="WITHDRAW",
        suggestions=(offer,),
    )


def _ended(entry: Entry, field: str) -> Finding:
    if entry.state == Assignment.State.WITHDRAWN:
        message = _("%(name)s has already been withdrawn. Check the target.")
    elif entry.state == Assignment.State.RETURNED:
        message = _("The Bureau returned %(name)s, so it does not stand. Send it again as an ADD.")
    else:
        message = _("%(name)s has already been suppressed. Check the target.")
    return Finding("target-ended", field, message % {"name": entry.name})


def _code_taken(entry: Entry) -> Finding:
    message = _("An assignment in the register has the code %(name)s. Choose another code.")
    return Finding("already-registered", "t_adm_ref_id", message % {"name": entry.name})


def _other_code(entry: Entry) -> Finding:
    message = _("The register has this target under the code %(name)s. Quote the code exactly.")
    offer = Suggestion(entry.code, {"t_trg_adm_ref_id": entry.code})
    return Finding(
        "target-nearly-matches",
        "t_trg_adm_ref_id",
        message % {"name": entry.name},
        suggestions=(offer,),
    )


def _other_elements(entry: Entry, aimed: str) -> Finding:
    elements = elements_of(entry.identity)
    key = differing_elements(entry.identity, aimed)[0]
    message = _(
        "The target nearly matches %(name)s in the register, which has %(value)s as “%(item)s”. "
        "If you mean that one, quote it exactly."
    ) % {"name": entry.name, "item": _(ITEMS[key].label), "value": elements[key]}
    offer = Suggestion(
        _("Quote %(name)s") % {"name": entry.name},
        {target_key(name): text for name, text in elements.items()},
    )
    return Finding("target-nearly-matches", target_key(key), message, suggestions=(offer,))
