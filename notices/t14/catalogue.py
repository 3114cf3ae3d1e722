"""Every kind of finding. Programs match on the codes, so a code is never renamed."""

from typing import NamedTuple

from .i18n import gettext_noop as _

ERROR = "error"
WARNING = "warning"


class FindingKind(NamedTuple):
    code: str
    severity: str
    title: str
    source: str
    can_be_set_aside: bool = False


_TABLE = _("T14 format table")
_OURS = _("T14 Composer's own check")

CATALOGUE = {
    kind.code: kind
    for kind in [
        # The file as a whole
        FindingKind("unreadable-file", ERROR, _("The file cannot be read"), _OURS),
        FindingKind("over-limit", ERROR, _("The file is past a size limit"), _OURS),
        FindingKind("no-notices", ERROR, _("There are no notices"), _TABLE),
        FindingKind("missing-section", ERROR, _("A section is missing"), _TABLE),
        FindingKind("repeated-section", ERROR, _("A section appears twice"), _TABLE),
        FindingKind("unclosed-section", ERROR, _("A section is not closed"), _TABLE),
        FindingKind("misplaced-section", ERROR, _("A section tag is out of place"), _TABLE),
        FindingKind("unreadable-line", ERROR, _("A line is neither a tag nor an item"), _TABLE),
        FindingKind("stray-text", WARNING, _("Text stands outside every section"), _TABLE),
        FindingKind("misplaced-key", ERROR, _("An item is in the wrong section"), _TABLE),
        FindingKind("unknown-key", WARNING, _("An item key is not part of T14"), _TABLE),
        FindingKind("repeated-key", ERROR, _("A single item is given twice"), _TABLE),
        FindingKind("wrong-count", ERROR, _("The count of notices is wrong"), _TABLE),
        FindingKind("other-encoding", WARNING, _("The file is not in ISO-8859-1"), _TABLE),
        FindingKind("other-notice-type", ERROR, _("A notice is not a T14"), _TABLE),
        FindingKind("other-administration", WARNING, _("The administration is replaced"), _OURS),
        # Spreadsheets
        FindingKind("needs-answer", ERROR, _("The file can be read in two ways"), _OURS),
        FindingKind("unused-column", WARNING, _("A column is left out"), _OURS),
        FindingKind("unused-sheet", WARNING, _("A sheet is left out"), _OURS),
        FindingKind("unused-row", WARNING, _("A row is left out"), _OURS),
        FindingKind("unmatched-row", ERROR, _("A row cannot be matched up"), _OURS),
        FindingKind("assumed-unit", WARNING, _("A column names no unit"), _OURS),
        FindingKind("ignored-note", WARNING, _("A note in a heading is not acted on"), _OURS),
        FindingKind("unknown-option", ERROR, _("An option names what is not there"), _OURS),
        FindingKind("idle-filter", WARNING, _("A filter's text is in no row"), _OURS),
        FindingKind("receivers-left-out", WARNING, _("Receivers are left out"), _OURS),
        FindingKind("repeated-rows", WARNING, _("Like rows count once"), _OURS),
        FindingKind("shared-code", WARNING, _("A code cannot serve several notices"), _OURS),
        FindingKind("doubtful-zone", WARNING, _("A station's zone is in doubt"), _OURS),
        FindingKind("day-number", WARNING, _("A number is read as a date"), _OURS),
        # Single values
        FindingKind("missing", ERROR, _("A required item is missing"), _TABLE),
        FindingKind("bad-format", ERROR, _("A value cannot be read"), _TABLE),
        FindingKind("ambiguous", ERROR, _("A value can be read in two ways"), _OURS),
        FindingKind("out-of-range", ERROR, _("A value is out of range"), _TABLE),
        FindingKind("too-many-decimals", ERROR, _("A number has too many decimals"), _TABLE),
        FindingKind("float-noise", ERROR, _("A number carries floating-point noise"), _TABLE),
        FindingKind("too-long", ERROR, _("A text is too long"), _TABLE),
        FindingKind("bad-character", ERROR, _("A character is not in ISO-8859-1"), _TABLE),
        FindingKind("unknown-code", ERROR, _("A code is not in its list"), _TABLE),
        FindingKind("unsigned-coordinate", WARNING, _("A coordinate has no sign"), _TABLE),
        FindingKind("placeholder", WARNING, _("A text stands for a lost value"), _OURS),
        FindingKind("invisible-character", WARNING, _("A character cannot be seen"), _OURS),
        FindingKind("odd-email", WARNING, _("The e-mail address looks wrong"), _OURS),
        FindingKind("unlisted-zone", WARNING, _("The zone is not a listed area"), _OURS),
        # Items taken together
        FindingKind("not-applicable", WARNING, _("An item does not apply"), _TABLE),
        FindingKind("area-conflict", ERROR, _("Both a circle and a zone are given"), _TABLE),
        FindingKind("partial-target", WARNING, _("The target's elements are incomplete"), _TABLE),
        FindingKind("carrier-missing", WARNING, _("A sideband emission has no carrier"), _TABLE),
        FindingKind("carrier-far", WARNING, _("The carrier is outside the emission"), _OURS),
        FindingKind("equal-hours", WARNING, _("Start and stop times are equal"), _OURS),
        FindingKind("zero-position", WARNING, _("The centre is at 0°, 0°"), _OURS),
        FindingKind("power-mismatch", WARNING, _("The power figures do not agree"), _OURS),
        FindingKind("self-coordination", WARNING, _("Coordinated with itself"), _OURS),
        FindingKind("outside-territory", WARNING, _("The centre is far from home"), _OURS),
        # Notices taken together
        FindingKind("duplicate-code", ERROR, _("An identification code is used twice"), _TABLE),
        FindingKind("duplicate-assignment", ERROR, _("An assignment is added twice"), _TABLE),
        FindingKind("duplicate-target", WARNING, _("Two notices have the same target"), _OURS),
        FindingKind("in-another-draft", WARNING, _("Another draft has the same"), _OURS),
        FindingKind("already-registered", WARNING, _("The register already has it"), _OURS),
        FindingKind("target-ended", WARNING, _("The target no longer stands"), _OURS),
        FindingKind("target-nearly-matches", WARNING, _("The target nearly matches"), _OURS),
        FindingKind("target-changed", WARNING, _("The target has changed since"), _OURS),
        FindingKind("target-recorded", WARNING, _("It is too late to withdraw"), _OURS),
        # The Radio Regulations
        FindingKind("ge06", ERROR, _("In the GE06 area and bands"), "GE06", True),
        FindingKind("planned-band", ERROR, _("In a band governed by a plan"), "RR 11.18", True),
        FindingKind("not-imt-band", ERROR, _("IM outside the IMT bands"), _TABLE, True),
        FindingKind("too-early", ERROR, _("Notified years before use"), "RR 11.25, 11.26", True),
        FindingKind("early", WARNING, _("Notified over three months before use"), "RR 11.24"),
        FindingKind("shared-with-space", WARNING, _("In a band of Table 21-2"), "RR 11.21A"),
        FindingKind("needs-agreement", WARNING, _("Agreement may be needed"), "RR 11.21B"),
        FindingKind("high-power", WARNING, _("Power may call for single notices"), "RR 11.21"),
        FindingKind("common-frequency", WARNING, _("A frequency for common use"), "RR 11.13"),
        # The Bureau's examination
        FindingKind("not-allocated", WARNING, _("Not allocated to this service"), "RR 11.31"),
        FindingKind("prohibited-emission", WARNING, _("A prohibited emission"), "RR 24.2"),
        FindingKind("public-correspondence", WARNING, _("Public correspondence barred"), "RR 43.4"),
        FindingKind("carrier-offset", WARNING, _("The carrier's offset is wrong"), "RR 52.177"),
        FindingKind("odd-bandwidth", WARNING, _("The bandwidth looks wrong"), _OURS),
    ]
}
