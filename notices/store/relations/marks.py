"""The codes and identifying elements by which notices are compared."""

from typing import NamedTuple

from django.db.models import QuerySet

from notices.models import Listing


class Marked(NamedTuple):
    """A notice, as far as others can clash with it."""

    notice_id: int
    submission_id: int
    position: int
    action: str
    code: str
    identity: str
    target_code: str
    target_identity: str

    @property
    def marks(self) -> tuple[str, str, str, str]:
        """In the order of MARK_KINDS."""
        added = self.identity if self.action == "ADD" else ""
        return self.code, added, self.target_code, self.target_identity

    @property
    def target_field(self) -> str:
        """Where a finding about the target is shown."""
        return "t_trg_adm_ref_id" if self.target_code else "t_trg_freq_assgn"


class MarkKind(NamedTuple):
    column: str
    """Of a listing."""
    field: str
    """Where a finding about it is shown."""


MARK_KINDS = (
    MarkKind("code", "t_adm_ref_id"),
    MarkKind("identity", "t_freq_assgn"),
    MarkKind("target_code", "t_trg_adm_ref_id"),
    MarkKind("target_identity", "t_trg_freq_assgn"),
)


def marked(listings: QuerySet[Listing]) -> list[Marked]:
    return list(map(Marked._make, listings.values_list(*Marked._fields)))
