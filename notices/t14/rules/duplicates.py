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
    return Marks(*_marks(valid))


def _marks(valid: Values) -> tuple[str, str, str, str]:
    """As a bare tuple, which is much quicker to make."""
    code = valid.get("t_adm_ref_id", "")
    if valid.get("t_action") == "ADD":
        return code, identity(valid), "", ""
    return code, "", valid.get("t_trg_adm_ref_id", ""), target_identity(valid)


class Duplicates:
    def __init__(self) -> None:
        self._codes: dict[str, int] = {}
        self._added: dict[str, int] = {}
        self._target_codes: dict[str, int] = {}
        self._target_elements: dict[str, int] = {}

    def add(self, number: int, valid: Values) -> list[Finding]:
        code, added, target_code, elements = _marks(valid)
        first = (
            self._codes.setdefault(code, number) if code else number,
            self._added.setdefault(added, number) if added else number,
            self._target_codes.setdefault(target_code, number) if target_code else number,
            self._target_elements.setdefault(elements, number) if elements else number,
        )
        if first == (number, number, number, number):
            return []
        return findings_for([None if other == number else other for other in first])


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
