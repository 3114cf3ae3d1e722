"""What a newcomer may have meant by a faulty value, as buttons beside the finding."""

import re
from dataclasses import replace

from notices.t14 import i18n, tables
from notices.t14.findings import Finding, Suggestion, Values
from notices.t14.i18n.punctuation import labelled
from notices.t14.values.translated import in_every_language

_POWERS = ("t_pwr_ant", "t_pwr_dbw")
_MOST_OFFERS = 4


def with_offers(finding: Finding, values: Values) -> Finding:
    if not finding.is_error or finding.suggestions or finding.repair is not None:
        return finding
    text = values.get(finding.field or "", "")
    if finding.field == "t_emi_cls":
        return replace(finding, suggestions=_designators_called(text))
    if finding.field in _POWERS and finding.code == "out-of-range":
        return replace(finding, suggestions=_as_watts(finding.field, text))
    return finding


def _designators_called(name: str) -> tuple[Suggestion, ...]:
    """Those whose use is described by a word such as FM, DMR or TETRA, in any language."""
    if len(name) < 2:
        return ()
    word = re.compile(rf"\b{re.escape(name)}\b", re.IGNORECASE)
    found = [
        Suggestion(
            labelled(row["bandwidth_code"] + row["emission_class"], i18n.gettext(row["use"])),
            {"t_bdwidth_cde": row["bandwidth_code"], "t_emi_cls": row["emission_class"]},
        )
        for row in tables.rows("designators")
        if any(map(word.search, in_every_language(row["use"])))
    ]
    return tuple(found[:_MOST_OFFERS])


def _as_watts(key: str, text: str) -> tuple[Suggestion, ...]:
    """A bare number that is too large for dBW is most likely in watts."""
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,2})?", text):
        return ()
    return (Suggestion(f"{text} W", {key: f"{text} W"}),)
