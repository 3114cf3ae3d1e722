"""Rules about notices in the same file."""

from typing import NamedTuple

from ..findings import Finding, Values
from ..i18n import gettext as _
from ..identity import identity, target_identity


class Marks(NamedTuple):
    """What no two notices of a file should share. Empty text is shared with nothing."""

    code: str
    added: str
    target_code: str
    target_elements: str


def marks_of(valid: Values) -> Marks:
    if valid.get("t_action") == "ADD":
        return Marks(valid.get("t_adm_ref_id", ""), identity(valid), "", "")
    return Marks(
        valid.get("t_adm_ref_id", ""), "", valid.get("t_trg_adm_ref_id", ""), target_identity(valid)
    )


class Duplicates:
    def __init__(self) -> None:
        self._first: tuple[dict[str, int], ...] = ({}, {}, {}, {})

    def add(self, number: int, valid: Values) -> list[Finding]:
        earlier = [
            first.setdefault(mark, number) if mark else number
            for first, mark in zip(self._first, marks_of(valid), strict=True)
        ]
        if min(earlier) == number:
            return []
        return findings_for([None if other == number else other for other in earlier])


def findings_for(earlier: list[int | None]) -> list[Finding]:
    """From the number of the earlier notice, if any, that shares each of the Marks."""
    code, added, target_code, target_elements = earlier
    findings = []
    if code:
        message = _("Notice %(number)s has the same identification code. Give each its own.")
        findings.append(Finding("duplicate-code", "t_adm_ref_id", message % {"number": code}))
    if added:
        message = _(
            "Notice %(number)s adds the same assignment: the same frequency, class, emission, "
            "bandwidth, hours and area. Change one of them, or delete one notice."
        )
        findings.append(
            Finding("duplicate-assignment", "t_freq_assgn", message % {"number": added})
        )
    if other := target_code or target_elements:
        message = _("Notice %(number)s has the same target. Check that both are meant.")
        field = "t_trg_adm_ref_id" if target_code else "t_trg_freq_assgn"
        findings.append(Finding("duplicate-target", field, message % {"number": other}))
    return findings
