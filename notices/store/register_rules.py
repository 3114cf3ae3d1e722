"""What the register has to say about a draft."""

from collections import defaultdict
from typing import TYPE_CHECKING, NamedTuple

from django.db.models import Q
from django.utils.translation import gettext as _

from notices.models import Assignment
from notices.t14.findings import Finding, Suggestion
from notices.t14.identity import differing_elements, elements_of, target_key
from notices.t14.items import ITEMS
from notices.t14.values.codes import fold

if TYPE_CHECKING:
    from .relations import Marked


class Entry(NamedTuple):
    id: int
    state: str
    code: str
    folded_code: str
    frequency: str
    other_elements: str
    current_id: int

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
    def __init__(self, administration: str, notices: "list[Marked] | None") -> None:
        """Loads what may concern these notices, or everything."""
        assignments = Assignment.objects.filter(administration=administration)
        if notices is not None:
            codes = {fold(code) for n in notices for code in (n.code, n.target_code) if code}
            own = [n.identity.partition("|") for n in notices if n.identity]
            aimed = [n.target_identity.partition("|") for n in notices if n.target_identity]
            assignments = assignments.filter(
                Q(folded_code__in=codes)
                | Q(frequency__in={parts[0] for parts in own + aimed})
                | Q(other_elements__in={parts[2] for parts in aimed})
            )
        entries = list(map(Entry._make, assignments.values_list(*Entry._fields)))
        # Of two with the same code, the standing one, and then the newer, is meant.
        entries.sort(key=lambda entry: (entry.stands, entry.id))
        self._by_code = {entry.code: entry for entry in entries if entry.code}
        self._by_identity = {entry.identity: entry for entry in entries if entry.frequency}
        self._by_folded_code = {e.folded_code: e for e in entries if e.folded_code and e.stands}
        self._by_other_elements = {entry.other_elements: entry for entry in entries if entry.stands}
        self._by_frequency: dict[str, list[Entry]] = defaultdict(list)
        for entry in entries:
            if entry.stands and entry.frequency:
                self._by_frequency[entry.frequency].append(entry)
        self._is_empty = not entries

    def target_of(self, notice: "Marked") -> Entry | None:
        return self._by_code.get(notice.target_code) or self._by_identity.get(
            notice.target_identity
        )

    def findings(self, notice: "Marked") -> list[Finding]:
        if self._is_empty:
            return []
        finding = self._repeats(notice) if notice.action == "ADD" else self._about_target(notice)
        return [finding] if finding else []

    def _repeats(self, notice: "Marked") -> Finding | None:
        if (entry := self._by_identity.get(notice.identity)) and entry.stands:
            message = _(
                "The register already has this assignment, as %(name)s. "
                "To change it, choose Modify in the register."
            )
            return Finding("already-registered", "t_freq_assgn", message % {"name": entry.name})
        if (entry := self._by_code.get(notice.code)) and entry.stands:
            message = _("An assignment in the register has the code %(name)s. Choose another code.")
            return Finding("already-registered", "t_adm_ref_id", message % {"name": entry.name})
        return None

    def _about_target(self, notice: "Marked") -> Finding | None:
        entry, aimed = self.target_of(notice), notice.target_identity
        field = "t_trg_adm_ref_id" if notice.target_code else "t_trg_freq_assgn"
        if entry and not entry.stands:
            if entry.state == Assignment.State.WITHDRAWN:
                message = _("%(name)s has already been withdrawn. Check the target.")
            elif notice.action == "WITHDRAW":
                return None  # it takes the suppression back
            else:
                message = _("%(name)s has already been suppressed. Check the target.")
            return Finding("target-ended", field, message % {"name": entry.name})
        if entry and notice.target_code and entry.code and entry.code != notice.target_code:
            return _other_code(entry)
        if not entry:
            return self._near_miss(notice)
        is_misquoted = entry.identity and aimed not in ("", entry.identity)
        return _other_elements(entry, aimed) if is_misquoted else None

    def _near_miss(self, notice: "Marked") -> Finding | None:
        if entry := self._by_folded_code.get(fold(notice.target_code)):
            return _other_code(entry)
        if not (aimed := notice.target_identity):
            return None
        frequency, _bar, other_elements = aimed.partition("|")
        for entry in self._by_frequency.get(frequency, ()):
            if len(differing_elements(aimed, entry.identity)) == 1:
                return _other_elements(entry, aimed)
        entry = self._by_other_elements.get(other_elements)
        return _other_elements(entry, aimed) if entry else None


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
