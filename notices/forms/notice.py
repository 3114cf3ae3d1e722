"""The editor's form: one fieldset a section, in the order in which an engineer thinks."""

import json
from collections.abc import Collection, Iterable
from contextlib import suppress

from crispy_forms.layout import HTML, Div
from django import forms
from django.http import QueryDict
from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from notices.t14 import conditions
from notices.t14.conditions import POWER_REASONS, Need
from notices.t14.findings import Finding, Values
from notices.t14.items import CONSTANTS, ITEMS, STARTED_FROM, TARGET_BY, WITH_CARRIER, Item
from notices.t14.needs import needs, situation, target_method
from notices.t14.values.codes import Code

from .items import ItemField, Notes, echo_of, plain_helper, posted_text
from .offers import with_offers

_CHOICES = {
    TARGET_BY: Item(
        TARGET_BY,
        "",
        gettext_noop("Name the target by"),
        Code(
            {
                "code": gettext_noop("Its code"),
                "elements": gettext_noop("Its identifying elements"),
                "both": gettext_noop("Both"),
            }
        ),
        conditions.OPTIONAL,
        "",
        gettext_noop("The target is the assignment or notice that this one acts on."),
    ),
    WITH_CARRIER: Item(
        WITH_CARRIER,
        "",
        gettext_noop("Carrier of an emission without sidebands"),
        Code({"yes": gettext_noop("Write it"), "": gettext_noop("Leave it out")}),
        conditions.OPTIONAL,
        "",
        gettext_noop("The imported notice gave one."),
    ),
}
_ONLY_IF_STORED = {*CONSTANTS, WITH_CARRIER}
# Each row is a line of the form. A name that ends in .html is a template.
SECTIONS = {
    "action": (
        gettext_noop("Action and target"),
        "t_action t_notice_type t_fragment t_prov t_adm_ref_id t_d_adm_ntc",
        f"{TARGET_BY} t_trg_adm_ref_id",
        "starting/target.html",
        "t_trg_freq_assgn t_trg_stn_cls t_trg_emi_cls",
        "t_trg_bdwidth_cde t_trg_op_hh_fr t_trg_op_hh_to",
        "t_trg_geo_type t_trg_zone_id t_trg_lat t_trg_long",
    ),
    "emission": (
        gettext_noop("Frequency and emission"),
        "t_freq_assgn t_bdwidth_cde t_emi_cls t_freq_carr",
        WITH_CARRIER,
        "editor/designators.html",
        "editor/spectrum.html",
    ),
    "station": (
        gettext_noop("Station"),
        "t_stn_cls t_nat_srv",
        "t_op_hh_fr t_op_hh_to t_d_inuse t_addr_code t_op_agcy",
    ),
    "area": (
        gettext_noop("Area"),
        "t_geo_type t_zone_id t_radius",
        "t_lat t_long",
        "editor/town.html",
        "editor/map.html",
    ),
    "power": (
        gettext_noop("Power"),
        "t_pwr_xyz t_pwr_dbw t_pwr_ant t_gain_max",
        "t_pwr_eiv t_gain_type",
    ),
    "coordination": (gettext_noop("Coordination"), "coord_adm", "editor/neighbours.html"),
    "remarks": (gettext_noop("Remarks"), "t_remarks"),
}
FOLDED_SECTIONS = ("coordination", "remarks")
"""Few notices use these, so they stay shut until they hold a value or a finding."""
KEYS_IN = {
    name: [key for row in rows if not row.endswith(".html") for key in row.split()]
    for name, (_legend, *rows) in SECTIONS.items()
}
KEYS = [key for keys in KEYS_IN.values() for key in keys]
_POSTED_KEYS = [*KEYS, STARTED_FROM]


class _Section(Div):  # type: ignore[misc]  # crispy-forms has no types
    template = "editor/section.html"

    def __init__(
        self, name: str, legend: str, rows: Iterable[Div | HTML], is_hidden: bool, is_open: bool
    ) -> None:
        super().__init__(*rows)
        self.name, self.legend = name, legend
        self.is_hidden, self.is_open = is_hidden, is_open
        self.can_fold = name in FOLDED_SECTIONS


class NoticeForm(forms.Form):
    def __init__(self, text: Values, notes: dict[str, Notes]) -> None:
        super().__init__()
        text = {TARGET_BY: target_method(text)} | text
        for key in drawn_keys(text):
            self.fields[key] = ItemField(key, text.get(key, ""), notes[key], _CHOICES.get(key))
        hidden, unfolded = hidden_sections(notes), unfolded_sections(text, notes)
        self.helper = plain_helper(
            *(
                _Section(name, _(legend), map(self._row, rows), name in hidden, name in unfolded)
                for name, (legend, *rows) in SECTIONS.items()
            )
        )

    def _row(self, row: str) -> Div | HTML:
        if row.endswith(".html"):
            return HTML(f'{{% include "{row}" %}}')
        return Div(*(key for key in row.split() if key in self.fields), css_class="fields")


def drawn_keys(text: Values) -> list[str]:
    """A constant is a field only where a file gave it a wrong value."""
    return [key for key in KEYS if key in text or key not in _ONLY_IF_STORED]


def hidden_sections(notes: dict[str, Notes]) -> list[str]:
    return [name for name, keys in KEYS_IN.items() if not any(notes[key].is_shown for key in keys)]


def unfolded_sections(text: Values, notes: dict[str, Notes]) -> list[str]:
    return [
        name
        for name in FOLDED_SECTIONS
        if any(text.get(key) or notes[key].findings for key in KEYS_IN[name])
    ]


def visited_keys(values: Values, notes: dict[str, Notes], quiet: Collection[str]) -> list[str]:
    """Any other field is not faulted for being empty until the user has been in it.

    So a field that a later choice reveals, or makes required, starts out calm.
    """
    return [key for key in KEYS if key not in quiet and (values.get(key) or notes[key].findings)]


def notes_for(
    values: Values, valid: Values, findings: list[Finding], quiet: Collection[str]
) -> dict[str, Notes]:
    """The fields in `quiet` have not been visited, so their being empty is not yet a fault."""
    case = situation(values, valid, is_draft=True)
    need = needs(case) | {
        TARGET_BY: Need.NO if case.action == "ADD" else Need.OPTIONAL,
        WITH_CARRIER: Need.NO if case.action in ("SUPPRESS", "WITHDRAW") else Need.OPTIONAL,
    }
    notes = {}
    for key in KEYS:
        is_shown = need[key] is not Need.NO and (need[key] is not Need.UNDECIDED or key in values)
        notes[key] = Notes(key, is_shown, need[key] is Need.REQUIRED)
        if key in ITEMS and key not in CONSTANTS:
            notes[key].echo = echo_of(ITEMS[key], valid.get(key, ""))
    for key in ("t_pwr_ant", "t_pwr_dbw"):
        if notes[key].is_required:
            notes[key].why = _(POWER_REASONS[case.power_case])
    if not case.power_case:
        notes["t_pwr_dbw"].why = _(
            "The frequency and the class of station decide which power is needed."
        )
    if notes["t_gain_max"].is_required:
        notes["t_gain_max"].is_required = case.power_case in conditions.ANTENNA_POWER_CASES
        if notes["t_gain_max"].is_required:
            notes["t_gain_max"].why = _("Required unless the radiated power is given.")
    for finding in findings:
        if finding.field in notes and not (finding.code == "missing" and finding.field in quiet):
            notes[finding.field].findings.append(with_offers(finding, values))
    return notes


def typed_text(data: QueryDict) -> Values:
    """The fields, after what a button asked for in a browser without JavaScript."""
    text = posted_text(data, _POSTED_KEYS)
    if (key := data.get("add", "")) in ITEMS:
        text[key] = text.get(key, "") + "\n"
    key, _colon, row = data.get("remove", "").partition(":")
    if key in text:
        text[key] = "\n".join(t for n, t in enumerate(text[key].split("\n")) if str(n) != row)
    return text | accepted_suggestion(data, _POSTED_KEYS)


def accepted_suggestion(data: QueryDict, keys: Collection[str]) -> Values:
    with suppress(ValueError, AttributeError, RecursionError):
        offered = json.loads(data.get("apply", "{}"))
        return {key: text.encode().decode() for key, text in offered.items() if key in keys}
    return {}
