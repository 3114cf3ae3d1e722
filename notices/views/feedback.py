"""All that the editor shows about a notice's values, besides the fields themselves."""

from collections.abc import Collection
from typing import Any

from django.urls import reverse
from django.utils.translation import gettext as _

from notices.forms.notice import KEYS, hidden_sections, notes_for, unfolded_sections, visited_keys
from notices.models import Submission
from notices.store import changes, register, review
from notices.store.drafts import Draft
from notices.store.relations.in_register import RegisterLookup
from notices.t14 import set_aside, tables, writer
from notices.t14.findings import Values
from notices.t14.geo.place import Circle, Place, Presence, place_of, regulatory_areas

from . import spectrum
from .common import differences
from .towns import centre_in_words


def feedback(
    submission: Submission, draft: Draft | None, values: Values, quiet: Collection[str]
) -> dict[str, Any]:
    shown = (
        draft or Draft(0, submission.pk, changes.next_position(submission), False, 0, {})
    )._replace(values=values)
    [(_draft, valid, findings)] = review.check_drafts(submission, [shown])
    findings.sort(key=lambda f: (not f.is_error, KEYS.index(f.field) if f.field in KEYS else 0))
    notes = notes_for(values, valid, findings, quiet)
    waiting = [f for f in findings if f.code == "missing" and f.field in quiet]
    place = place_of(valid)
    others = submission.storedfinding_set.exclude(listing_id=shown.id)
    return {
        "submission": submission,
        "draft": draft,
        "values": values,
        "notes": notes,
        "visited": visited_keys(values, notes, quiet),
        "unseen": [key for key, own in notes.items() if not own.is_shown],
        "last_reason": set_aside.last_reason(values),
        "findings": [finding for finding in findings if finding not in waiting],
        "waiting": waiting,
        "has_errors": any(finding.is_error for finding in findings),
        "text": writer.section_text("NOTICE", valid, submission.spelling).replace("\r\n", "\n"),
        "spectrum": spectrum.figure(valid, submission.t_adm),
        "whereabouts": whereabouts(place),
        "neighbours": _neighbours(submission, place, values),
        "against_register": _against_register(submission, shown, valid),
        "has_other_findings": others.exists(),
        "designators": [
            (row, {"t_bdwidth_cde": row["bandwidth_code"], "t_emi_cls": row["emission_class"]})
            for row in tables.rows("designators")
        ],
        "state": {
            "hidden": [f"field-{key}" for key, own in notes.items() if not own.is_shown]
            + [f"section-{name}" for name in hidden_sections(notes)],
            "unfolded": [f"section-{name}" for name in unfolded_sections(values, notes)],
            "required": [key for key, own in notes.items() if own.is_required],
            "invalid": [key for key, own in notes.items() if own.is_invalid],
            "place": place_url(place, submission),
        },
    }


def place_url(place: Place | None, submission: Submission) -> str:
    if isinstance(place, Circle):
        query = {"circle": ",".join(map(str, place))}
    else:
        query = {"zone": place.symbol} if place else {"home": submission.t_adm[:20]}
    return reverse("place", query=query)


def whereabouts(place: Place | None) -> list[str]:
    if not place:
        return []
    area = place.area()
    found = [tables.area_name(area) if area else _("At sea") if isinstance(place, Circle) else ""]
    for name, words in regulatory_areas().items() if area or isinstance(place, Circle) else ():
        where = place.presence_in(name)
        if where >= Presence.UNCERTAIN:
            found.append(
                words if where is Presence.INSIDE else _("%(area)s (uncertain)") % {"area": words}
            )
    return [text for text in (centre_in_words(place), *found) if text]


def _neighbours(
    submission: Submission, place: Place | None, values: Values
) -> list[tuple[str, str, Values | None]]:
    """Symbol, name, and the change that adds it to COORD unless it is there."""
    if not isinstance(place, Circle):
        return []
    listed = values.get("coord_adm", "").split("\n")
    names = tables.by_symbol("administrations")
    return [
        (
            symbol,
            _(names[symbol]["name"]),
            None if symbol in listed else {"coord_adm": "\n".join([*filter(None, listed), symbol])},
        )
        for symbol in place.administrations_reached()
        if symbol != submission.t_adm
    ]


def _against_register(submission: Submission, draft: Draft, valid: Values) -> dict[str, Any] | None:
    if valid.get("t_action") != "MODIFY":
        return None
    marked = review.mark(draft, valid)
    entry = RegisterLookup(submission.t_adm, [marked]).target_of(marked)
    if not entry or not entry.stands or not entry.has_values:
        return None
    changed = differences(register.values_of(entry.current_id), register.without_constants(valid))
    own = [
        row
        for row in changed
        if not row[0].startswith("t_trg_") and row[0] not in ("t_action", "t_d_adm_ntc")
    ]
    return {"entry": entry, "differences": own}
