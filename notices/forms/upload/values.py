"""Values that the user supplies: for the office's own words, for missing items, by calculation."""

from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from notices.forms.items import choices_of
from notices.sheets.choices import Choices
from notices.sheets.outcome import SheetDocument
from notices.t14.document import Report
from notices.t14.i18n import excerpt
from notices.t14.items import ALL_ITEMS, CONSTANTS, ITEMS, TARGET_KEYS
from notices.t14.limits import spaced

from .control import Control
from .fields import field_name

_MOST_WORDS_ASKED = 100


class Words(NamedTuple):
    key: str
    controls: list[Control]
    unlisted: int
    """Rarer words, which are asked for once these have their codes."""


class Fills(NamedTuple):
    needed: list[Control]
    others: list[Control]


class Calculation(NamedTuple):
    name: str
    label: str
    hint: str
    is_on: bool
    is_called_for: bool


def words(choices: Choices, document: SheetDocument) -> list[Words]:
    found = []
    for key in ALL_ITEMS:
        codes = choices.words.get(key, {})
        unknown = [word for word in document.unknown_words if word.key == key]
        commonest = sorted(unknown, key=lambda word: -word.rows)[:_MOST_WORDS_ASKED]
        counts = {word.text: _rows(word.rows) for word in commonest}
        controls = [
            Control(
                field_name("word", key, text),
                excerpt(text, 80),
                codes.get(text, ""),
                _codes_of(key),
                counts.get(text, ""),
            )
            for text in sorted(counts.keys() | codes.keys())
        ]
        if controls:
            found.append(Words(key, controls, len(unknown) - len(commonest)))
    return found


def fills(choices: Choices, report: Report) -> Fills:
    needed = {finding.field for finding in report.findings if finding.code == "missing"}
    if any((f.code, f.field) == ("missing-section", "ANTENNA") for f in report.findings):
        needed.add("t_pwr_xyz")
    found = Fills([], [])
    for key, item in ALL_ITEMS.items():
        text = choices.fill.get(key, "")
        if not text and (key in CONSTANTS or key not in ITEMS):
            continue
        label = f"{_(item.label)} ({item.unit})" if item.unit else _(item.label)
        options = _codes_of(key)
        hint = "" if options or text else _(item.hint)
        control = Control(field_name("fill", key), label, text, options, hint, f"fill-{key}")
        if text or key in needed:
            found.needed.append(control)
        elif key not in TARGET_KEYS:
            found.others.append(control)
    return found


def calculations(choices: Choices, report: Report) -> list[Calculation]:
    faults = {(finding.code, finding.field) for finding in report.findings}
    has_long_numbers = any(code == "too-many-decimals" for code, _field in faults)
    could_derive = ("missing", "t_pwr_dbw") in faults and any(
        "t_pwr_ant" in values and "t_gain_max" in values for values in report.notices
    )
    return [
        Calculation(
            "round",
            _("Round numbers that have too many decimals"),
            _("To the format's decimals, half up. Each rounding is listed."),
            choices.should_round,
            choices.should_round or has_long_numbers,
        ),
        Calculation(
            "derive_erp",
            _("Derive the radiated power where it is needed and missing"),
            _("The e.r.p. is the power to the antenna plus the gain over a dipole."),
            choices.derives_erp,
            choices.derives_erp or could_derive,
        ),
    ]


def _codes_of(key: str) -> dict[str, str]:
    codes = dict(choices_of(ALL_ITEMS[key]))
    return {"": _("Choose…")} | codes if codes else {}


def _rows(count: int) -> str:
    return ngettext("%(count)s row", "%(count)s rows", count) % {"count": spaced(count)}
