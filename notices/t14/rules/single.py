"""Rules about one value at a time."""

import re
from collections.abc import Iterable

from ..findings import Finding, Suggestion
from ..i18n import excerpt
from ..i18n import gettext as _
from ..items import CLASH, UNSTATED, Item
from ..typed import usual_reading
from ..values.base import Ambiguous, BadValue
from ..values.codes import Constant
from ..values.coordinate import Coordinate
from ..values.text import INVISIBLE, Text, as_seen

_EMAIL = re.compile(r"[^@\s,;]+@[^@\s,;.]+(\.[^@\s,;.]+)+")
NO_RESULT = "#NO-RESULT"
"""Stands for a formula that its workbook never calculated."""
_PLACEHOLDERS = frozenset(
    [
        "NAN",
        "NAT",
        "<NA>",
        "NULL",
        "#N/A",
        "#REF!",
        "#VALUE!",
        "#DIV/0!",
        "#NAME?",
        "#NUM!",
        "#NULL!",
        "#SPILL!",
        "#CALC!",
        "#ERROR",
        "#ERROR!",
    ]
)
_MOST_FAULTS_IN_AN_ITEM = 20
_NONE: list[Finding] = []


def read(item: Item, text: str) -> tuple[str | None, list[Finding]]:
    """The value as it is written, if it can be read or repaired, and the findings."""
    if NO_RESULT in text:
        return None, [_uncalculated(item, text)]
    if item.repeatable:
        return _read_each(item, text)
    try:
        value = item.kind.read(text)
    except BadValue as fault:
        return fault.repair, [_finding(item, text, fault)]
    if isinstance(item.kind, Coordinate):
        if text[0] not in "+-" and int(value):
            return value, [_unsigned(item, text, value)]
    elif value.upper() in _PLACEHOLDERS:
        return value, [_placeholder(item, text)]
    elif not value.isascii() and not INVISIBLE.keys().isdisjoint(value):
        return value, [_invisible(item, text, value)]
    elif item.key == "t_email_addr" and not _EMAIL.fullmatch(value):
        message = _("“%(value)s” does not look like an e-mail address. Check it.")
        return value, [Finding("odd-email", item.key, message % {"value": value}, value=text)]
    return value, _NONE


def other_notice_type(stated: str) -> Finding:
    message = _("This is a %(type)s notice, not a T14. Prepare and send it separately.")
    return Finding(
        "other-notice-type", "t_notice_type", message % {"type": stated.upper()}, value=stated
    )


def _read_each(item: Item, text: str) -> tuple[str | None, list[Finding]]:
    parts = text.split("\n")
    values: list[str] = []
    findings: list[Finding] = []
    for number, part in enumerate(parts):
        if len(findings) == _MOST_FAULTS_IN_AN_ITEM:
            break
        try:
            values.append(item.kind.read(part))
            if part.upper() in _PLACEHOLDERS and not findings:
                findings.append(_placeholder(item, part))
        except BadValue as fault:
            finding = _finding(item, part, fault)
            before, after = parts[:number], parts[number + 1 :]
            finding.suggestions = tuple(
                Suggestion(label, {item.key: "\n".join([*before, new[item.key], *after])})
                for label, new in finding.suggestions
            )
            findings.append(finding)
    if item.key != "t_remarks":
        values = list(dict.fromkeys(values))
    return "\n".join(values) or None, findings


def _finding(item: Item, text: str, fault: BadValue) -> Finding:
    code, cause, offers = fault.code, str(fault), fault.offers
    if CLASH in text and not item.repeatable:
        return _clash(item, text)
    if text.upper() in _PLACEHOLDERS:
        code, cause, offers = "bad-format", _placeholder_cause(text), ()
    elif isinstance(item.kind, Constant):
        offers = (item.kind.value,) if item.section != "ANTENNA" else ()
        if text == UNSTATED:
            code, cause = "missing", _("The notice did not say of which type it is.")
    elif not offers and fault.repair is None:
        code, cause, offers = _as_typed(item, text, fault)
    if fault.repair is not None:
        message = cause + " " + _("Write %(value)s.") % {"value": fault.repair}
    else:
        message = f"{cause} {_(item.ask)}"
    return Finding(
        code, item.key, message, value=text, repair=fault.repair, suggestions=_offer(item, offers)
    )


def _as_typed(item: Item, text: str, fault: BadValue) -> tuple[str, str, tuple[str, ...]]:
    """The code, the cause and what to offer, given what a person may have meant by the text."""
    shown = {"value": excerpt(text)}
    try:
        try:
            reading = item.kind.interpret(text)
        except Ambiguous as doubt:
            readings = _readings(item, doubt)
            if len(offers := _offer(item, readings)) > 1:
                cause = _("“%(value)s” can be read in more than one way. Which do you mean?")
                return "ambiguous", cause % shown, readings
            reading = offers[0].values[item.key] if offers else readings[0]
    except BadValue as typed_fault:
        clearer = typed_fault if fault.code == "bad-format" else fault
        return clearer.code, str(clearer), ()
    try:
        item.kind.read(reading)
    except BadValue as deeper:
        if fault.code == "bad-format" and deeper.code != "bad-format":
            means = _("“%(value)s” means %(reading)s.") % (shown | {"reading": excerpt(reading)})
            offered = (deeper.repair,) if deeper.repair else deeper.offers
            return deeper.code, f"{means} {deeper}", offered
    return fault.code, str(fault), (reading,)


def _readings(item: Item, doubt: Ambiguous) -> tuple[str, ...]:
    if doubt.topic != "letter-o":
        return tuple(doubt.readings.values())
    readings = []
    for text in doubt.readings.values():
        try:
            readings.append(usual_reading(item, text))
        except Ambiguous as second_doubt:
            readings.extend(second_doubt.readings.values())
    return tuple(readings)


def _offer(item: Item, texts: Iterable[str]) -> tuple[Suggestion, ...]:
    found = {}
    for text in texts:
        try:
            value = item.kind.read(text)
        except BadValue:
            continue
        label = excerpt(value) if type(item.kind) is Text else item.kind.describe(value)
        found[value] = Suggestion(label, {item.key: value})
    return tuple(found.values())


def _clash(item: Item, text: str) -> Finding:
    choices = text.split(CLASH)[:6]
    if item.key == "t_geo_type" and choices == ["CIRCLE", "ZONE"]:
        code, message = "area-conflict", _("Both a circle and a zone are given. Choose one.")
    else:
        code, message = "repeated-key", _("%(key)s is given more than once: %(values)s. Keep one.")
        message %= {"key": item.file_key, "values": ", ".join(map(excerpt, choices))}
    return Finding(code, item.key, message, value=choices[1], suggestions=_offer(item, choices))


def _unsigned(item: Item, text: str, value: str) -> Finding:
    message = _("%(value)s has no sign and is read as %(meaning)s. Give it a + or a - sign.")
    return Finding(
        "unsigned-coordinate",
        item.key,
        message % {"value": text, "meaning": item.kind.describe(value)},
        value=text,
        suggestions=_offer(item, (value, f"-{value[1:]}")),
    )


def _invisible(item: Item, text: str, value: str) -> Finding:
    position, character = next(
        (number, c) for number, c in enumerate(value, start=1) if c in INVISIBLE
    )
    if character == "\N{SOFT HYPHEN}":
        cause = _("Character %(position)s of “%(value)s” is a soft hyphen, which cannot be seen.")
    else:
        cause = _("Character %(position)s of “%(value)s” is a no-break space, not a plain one.")
    seen = as_seen(value)
    if item.key == "t_trg_adm_ref_id":
        advice = _("Write “%(value)s” without it, unless the target was notified with it.")
    else:
        advice = _("It will not match the same text as typed. Write “%(value)s” without it.")
    return Finding(
        "invisible-character",
        item.key,
        f"{cause} {advice}" % {"position": position, "value": excerpt(seen)},
        value=text,
        suggestions=_offer(item, [seen] if seen else []),
    )


def _uncalculated(item: Item, text: str) -> Finding:
    # Opening and saving is not enough: LibreOffice keeps a stored 0 unless it is told otherwise.
    message = _(
        "The cell's formula has no calculated result. Open the workbook, recalculate it "
        "(Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it."
    )
    return Finding("bad-format", item.key, message, value=text)


def _placeholder_cause(text: str) -> str:
    return _("“%(value)s” is what a script or a spreadsheet writes for no value.") % {"value": text}


def _placeholder(item: Item, text: str) -> Finding:
    message = _placeholder_cause(text) + " " + _("Enter the real text, or leave it empty.")
    return Finding("placeholder", item.key, message, value=text)
