"""The register of one administration, as a list is compared with it. Drafts do not count."""

from dataclasses import dataclass, field

from django.db.models import Max, Q

from notices.models import Assignment, Link
from notices.store.register import loading
from notices.store.transactions import snapshot
from notices.t14 import progress
from notices.t14.findings import Values
from notices.t14.identity import identity, target_identity

ENDINGS = ("SUPPRESS", "WITHDRAW")


@dataclass
class Names:
    """The codes and the identifying elements of some assignments."""

    codes: set[str] = field(default_factory=set)
    identities: set[str] = field(default_factory=set)

    def add(self, code: str, elements: str) -> None:
        if code:
            self.codes.add(code)
        if elements:
            self.identities.add(elements)

    def include(self, values: Values) -> bool:
        return values.get("t_adm_ref_id") in self.codes or identity(values) in self.identities

    def include_target_of(self, values: Values) -> bool:
        is_by_code = values.get("t_trg_adm_ref_id") in self.codes
        return is_by_code or target_identity(values) in self.identities


@dataclass
class Register:
    standing: dict[int, loading.Entry] = field(default_factory=dict)
    """By number, with the values last notified: a pending change counts as made."""
    returned: Names = field(default_factory=Names)
    """Those whose ADD the Bureau returned."""
    being_suppressed: Names = field(default_factory=Names)
    last_sent: dict[str, Names] = field(default_factory=dict)
    """For SUPPRESS and WITHDRAW, the targets about which it was the last notice sent."""


def load(administration: str) -> Register:
    register = Register(last_sent={action: Names() for action in ENDINGS})
    assignments = Assignment.objects.filter(administration=administration)
    standing = assignments.filter(state=Assignment.State.STANDING).order_by("pk")
    is_returned = Q(state=Assignment.State.RETURNED)
    is_being_suppressed = Q(state=Assignment.State.SUPPRESSED, pending__isnull=False)
    with snapshot():
        for entry in progress.counted("reading", loading.entries(standing), standing.count()):
            register.standing[entry.assignment.id] = entry
        for assignment in assignments.filter(is_returned).iterator():
            register.returned.add(assignment.code, assignment.identity)
        for assignment in assignments.filter(is_being_suppressed).iterator():
            register.being_suppressed.add(assignment.code, assignment.identity)
        _note_endings(register, administration)
    return register


def _note_endings(register: Register, administration: str) -> None:
    endings = (
        Link.objects.filter(assignment__administration=administration, notice__t_action__in=ENDINGS)
        .exclude(effect=Link.Effect.RETURNED)
        .annotate(last_order=Max("assignment__links__order"))
        .values_list(
            "order",
            "last_order",
            "notice__t_action",
            "notice__listing__target_code",
            "notice__listing__target_identity",
        )
    )
    for order, last_order, action, code, elements in endings:
        if order == last_order:
            register.last_sent[action].add(code, elements)
    # A code may have been given again, to an assignment that stands.
    suppressed = register.last_sent["SUPPRESS"]
    for entry in register.standing.values():
        suppressed.codes.discard(entry.assignment.code)
        suppressed.identities.discard(entry.assignment.identity)
