"""Changing cells. One typed cell, a paste or a fill is one change."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from django.utils.translation import gettext as _

from notices.models import Change, Submission, details
from notices.store import bulk, changes, drafts
from notices.store.drafts import Draft
from notices.store.transactions import writing
from notices.t14 import typed
from notices.t14.checker import Checker
from notices.t14.conditions import Need
from notices.t14.findings import Values
from notices.t14.items import ITEMS, TARGET_BY, TARGET_KEYS
from notices.t14.needs import needs, situation, target_method


class Edit(NamedTuple):
    notice_id: int
    key: str
    text: str
    seen: Values
    """The cells of the row, as the page showed them when the edit began."""


class Refused(NamedTuple):
    edit: Edit
    reason: str
    present: Values | None = None
    """For an edit that came too late, what its items hold now. With these it can be sent again."""


class Written(NamedTuple):
    notice_id: int
    key: str
    before: str
    after: str


@dataclass
class Outcome:
    change: Change
    """Without a number if nothing was written."""
    written: list[Written] = field(default_factory=list)
    refused: list[Refused] = field(default_factory=list)


def apply(submission: Submission, edits: list[Edit], user: str) -> Outcome:
    """Text that cannot be read is stored with its finding, as in the editor."""
    by_notice = defaultdict(list)
    for edit in edits:
        by_notice[edit.notice_id].append(edit)
    outcome = Outcome(Change(made_by=user))
    with writing():
        submission = changes.open_draft(submission.pk)
        checker = Checker(submission.head)
        here = {
            draft.id: draft
            for draft in drafts.load(by_notice)
            if draft.submission_id == submission.pk and not draft.is_deleted
        }
        altered = {}
        for number, own in by_notice.items():
            if number not in here:
                reason = _("The notice was deleted or moved elsewhere.")
                outcome.refused += [Refused(edit, reason) for edit in own]
            elif items := _row_items(checker, here[number], own, outcome):
                altered[number] = items | _target_choice(here[number].values, items)
        if altered:
            _name_change(outcome.change, outcome.written)
            bulk.combine(outcome.change, submission, altered=altered)
    return outcome


def keys_that_do_not_apply(values: Values, valid: Values) -> set[str]:
    """The items whose fields the editor hides, and which the file leaves out."""
    need = needs(situation(values, valid, is_draft=True))
    return {key for key in need if need[key] is Need.NO}


def _row_items(checker: Checker, draft: Draft, edits: list[Edit], outcome: Outcome) -> Values:
    """The items that change in one notice. They and the refusals are noted in `outcome`."""
    stored = draft.values
    meant = [(edit, _meaning(edit, stored)) for edit in edits]
    fresh = []
    for edit, items in meant:
        if refusal := _as_outdated(edit, items, stored) or _as_contradicted(edit, items, meant):
            outcome.refused.append(refusal)
        else:
            fresh.append((edit, items))

    # One cell of a pasted row may decide whether another applies.
    wanted = _together([items for _edit, items in fresh])
    values = _without_empty(stored | wanted | _target_choice(stored, wanted))
    unused = keys_that_do_not_apply(values, checker.read_values(values)[0])
    for edit, items in fresh:
        if edit.key in unused and any(items.values()):
            reason = _("This item does not apply to the notice. Open the notice to see why.")
            outcome.refused.append(Refused(edit, reason))
    changed = {
        key: text
        for key, text in wanted.items()
        if key not in unused and text != stored.get(key, "")
    }
    outcome.written += [
        Written(draft.id, key, stored.get(key, ""), text) for key, text in changed.items()
    ]
    return changed


def _meaning(edit: Edit, stored: Values) -> Values:
    """Two items for a whole designator or a "lat, long" pair. Empty text clears the item."""
    return {edit.key: ""} | typed.understand({edit.key: edit.text}, stored)


def _as_outdated(edit: Edit, items: Values, stored: Values) -> Refused | None:
    present = {key: stored.get(key, "") for key in items}
    for key, text in items.items():
        if key in edit.seen and present[key] not in (edit.seen[key], text):
            if present[key]:
                reason = _("%(item)s was changed elsewhere, to “%(value)s”.")
            else:
                reason = _("%(item)s was cleared elsewhere.")
            shown = {"item": _(ITEMS[key].label), "value": present[key]}
            return Refused(edit, reason % shown, present)
    return None


def _as_contradicted(edit: Edit, items: Values, row: list[tuple[Edit, Values]]) -> Refused | None:
    """Such as 16K0F3E pasted beside a bandwidth of 12K5. Neither is taken."""
    for _other, others in row:
        for key, text in items.items():
            if text and others.get(key) and others[key] != text:
                reason = _("Two cells of the row disagree on “%(item)s”. Enter the right one.")
                return Refused(edit, reason % {"item": _(ITEMS[key].label)})
    return None


def _together(meanings: list[Values]) -> Values:
    """An empty cell does not clear what a pair in its neighbour gives."""
    together: Values = {}
    for items in meanings:
        for key, text in items.items():
            together[key] = text or together.get(key, "")
    return together


def _target_choice(stored: Values, items: Values) -> Values:
    """As in the editor, clearing an element does not change the way a target is named."""
    if items.keys().isdisjoint(TARGET_KEYS) or stored.keys().isdisjoint((*TARGET_KEYS, TARGET_BY)):
        return {}
    chosen = stored.get(TARGET_BY) or target_method(stored)
    is_evident = chosen == target_method(_without_empty(stored | items))
    return {TARGET_BY: "" if is_evident else chosen}


def _without_empty(values: Values) -> Values:
    return {key: text for key, text in values.items() if text}


def _name_change(change: Change, written: list[Written]) -> None:
    change.kind = Change.Kind.SET if any(cell.after for cell in written) else Change.Kind.CLEAR
    change.detail = details.of_cells(cell.key for cell in written)
