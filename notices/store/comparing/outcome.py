"""What a comparison found, and what the user should know before sending it."""

from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from notices.merging.comparing import Comparison
from notices.merging.typical import Typical
from notices.sheets.outcome import Row
from notices.store.register.loading import Basis
from notices.t14.document import Report
from notices.t14.limits import spaced

from .standing import Register


@dataclass
class Compared:
    comparison: Comparison
    register: Register
    why_none_is_ended: str = ""
    """Set where the list is no ground for a SUPPRESS or a WITHDRAW, even if they are asked for."""
    ends_missing: bool = False
    sent_already: list[Typical] = field(default_factory=list)
    """The list's own SUPPRESS and WITHDRAW rows that have been sent."""
    rows: list[Row] = field(default_factory=list)
    """Of a spreadsheet, by the positions in `Typical.members`."""
    filtered_rows: int = 0
    needs_no_draft: bool = False

    @property
    def unchanged_count(self) -> int:
        return len(self.comparison.unchanged) + len(self.sent_already)

    def excuse_no_notices(self, report: Report) -> None:
        """A list that leaves nothing to send has no fault."""
        if self.needs_no_draft:
            report.findings[:] = [f for f in report.findings if f.code != "no-notices"]
            report.findings.totals.pop(("no-notices", "NOTICE", "error"), None)

    def name_of(self, number: int) -> str:
        """Of a standing assignment: its code, or else its frequency and place."""
        values = self.register.standing[number].values
        if "t_adm_ref_id" in values:
            return values["t_adm_ref_id"]
        place = " ".join(values[key] for key in ("t_zone_id", "t_lat", "t_long") if key in values)
        return f"{values.get('t_freq_assgn', '?')} MHz, {place}"

    def summary(self) -> str:
        # Translators: any of the four numbers may be 1, so "label: number" is the safest form.
        return _(
            "Compared with the register: %(unchanged)s unchanged, %(new)s new, "
            "%(changed)s changed, %(missing)s missing."
        ) % {
            "unchanged": spaced(self.unchanged_count),
            "new": spaced(len(self.comparison.new)),
            "changed": spaced(len(self.comparison.changed)),
            "missing": spaced(len(self.comparison.missing)),
        }

    def why_no_draft(self) -> str:
        if self.comparison.missing or self.comparison.in_doubt:
            return _("Nothing in the list is new or changed, so no draft is needed.")
        return _("The register already has all of this list, so no draft is needed.")

    def cautions(self) -> list[str]:
        found = []
        if not self.register.standing:
            found.append(_("No assignment of this administration stands in the register."))
        if self.comparison.missing and self.why_none_is_ended:
            found.append(self.why_none_is_ended)
        for sentence, count in self._counted_cautions().items():
            if count:
                found.append(sentence % {"count": spaced(count)})
        return found

    def _counted_cautions(self) -> dict[str, int]:
        comparison, register = self.comparison, self.register
        added = [t.values for t in comparison.new if t.values.get("t_action", "").upper() == "ADD"]
        changed = [register.standing[match.assignment] for match in comparison.changed]
        missing = [register.standing[number].assignment for number in comparison.missing]
        ended = missing if self.ends_missing else []
        return {
            _(
                "Assignments that a row with an error may mean are left as they are: %(count)s."
            ): len(comparison.in_doubt),
            _(
                "Rows left out by a filter: %(count)s. Their assignments count as missing."
            ): self.filtered_rows if missing else 0,
            _(
                "New notices that the Bureau returned before: %(count)s. Check that the reason "
                "for the return is mended."
            ): sum(map(register.returned.include, added)),
            _(
                "New notices whose SUPPRESS is still with the Bureau: %(count)s. To keep such an "
                "assignment, withdraw the SUPPRESS in the register instead."
            ): sum(map(register.being_suppressed.include, added)),
            _(
                "Assignments that count as changed because the register does not have their "
                "values: %(count)s."
            ): sum(entry.basis is Basis.UNKNOWN for entry in changed),
            _(
                "Assignments with several notices at the Bureau: %(count)s. A WITHDRAW takes "
                "back only the last, so compare again once it is sent."
            ): sum(not each.is_recorded and each.pending_id != each.id for each in ended),
        }
