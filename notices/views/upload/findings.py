"""The findings by kind, with each message said once."""

from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from notices.sheets.unnamed import heading_in_words
from notices.t14.document import Group, Report, grouped, kind_of
from notices.t14.findings import Finding

_MOST_LISTED = 200
_MOST_PLACES_NAMED = 40
_FEW = 3


class Entry(NamedTuple):
    finding: Finding
    places: list[str]
    """The cells or lines of which the same is said."""


class Kind(NamedTuple):
    id: str
    first: Finding
    total: int
    entries: list[Entry]
    unlisted: int
    is_short: bool


def findings_of(report: Report) -> dict[str, Any]:
    """Columns that change nothing get one quiet line, and do not count as warnings."""
    unused = [finding for finding in report.findings if finding.code == "unused-column"]
    counts = {name: report.findings.count_of(name) for name in ("error", "repair", "warning")}
    counts["warning"] -= len(unused)
    groups = [group for group in grouped(report.findings) if group.first.code != "unused-column"]
    return {
        "kinds": [_kind(group, len(groups)) for group in groups],
        "unused_columns": list(dict.fromkeys(heading_in_words(f.value or "") for f in unused)),
        "counts": counts,
        "is_unmatched": any(group.first.code == "unmatched-row" for group in groups),
        "can_set_aside": any(f.can_be_set_aside or f.reason for f in report.findings),
    }


def _kind(group: Group, kinds: int) -> Kind:
    by_message: dict[tuple[str, str | None], list[Finding]] = {}
    for finding in group.findings:
        by_message.setdefault((finding.message, finding.repair), []).append(finding)
    listed = [alike[:_MOST_PLACES_NAMED] for alike in by_message.values()][:_MOST_LISTED]
    unlisted = group.total - sum(map(len, listed))
    entries = [Entry(alike[0], list(filter(None, map(_place, alike)))) for alike in listed]
    name = "-".join(map(str, kind_of(group.first)))
    if group.first.topic:
        name += "-" + group.first.topic.replace(".", "_")
    is_short = group.total <= _FEW and kinds <= _FEW
    return Kind(f"kind-{name}", group.first, group.total, entries, unlisted, is_short)


def _place(finding: Finding) -> str:
    if finding.cell:
        return _("Cell %(cell)s") % {"cell": finding.cell}
    if finding.line and finding.sheet:
        return _("%(sheet)s, line %(line)s") % {"sheet": finding.sheet, "line": finding.line}
    if finding.line:
        return _("Line %(line)s") % {"line": finding.line}
    return ""
