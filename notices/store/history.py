"""Earlier versions of a notice, and undoing a change."""

import json
from typing import NamedTuple

from django.utils.translation import gettext as _

from notices.models import Change, Revision
from notices.t14.findings import Values

from . import changes, drafts, submissions
from .changes import PLACE
from .drafts import Draft
from .transactions import NotAllowed, writing


class Version(NamedTuple):
    revision: Revision
    values: Values
    earlier: Values
    """The version before it."""


def versions(draft: Draft) -> list[Version]:
    """The newest first."""
    revisions = list(
        Revision.objects.filter(notice_id=draft.id).select_related("change").order_by("-pk")
    )
    found, values = [], draft.values
    for revision in revisions:
        if revision.change.kind == Change.Kind.CONFLICT:
            typed = json.loads(revision.after)
            found.append(Version(revision, typed, values))
            continue
        undone = values | json.loads(revision.before) if revision is not revisions[-1] else {}
        earlier = {key: text for key, text in undone.items() if text and key != PLACE}
        found.append(Version(revision, values, earlier))
        values = earlier
    return found


def restore(notice_id: int, revision_id: int, user: str) -> Change:
    change = Change(kind=Change.Kind.RESTORE, made_by=user)
    with writing():
        [draft] = drafts.load([notice_id])
        changes.open_draft(draft.submission_id)
        for version in versions(draft):
            if version.revision.pk == revision_id:
                changes.alter(
                    change, [(draft, draft._replace(values=version.values, is_deleted=False))]
                )
    return change


def undo(change_id: int, user: str) -> tuple[Change, int]:
    """Returns the change, and how many notices kept an item that was altered again since."""
    with writing():
        change = Change.objects.get(pk=change_id)
        if not change.can_be_undone:
            raise NotAllowed(_("This change has already been undone, or cannot be."))
        change.is_undone = True
        change.save()
        if change.kind == Change.Kind.DELETE_SUBMISSION and change.submission:
            submissions.set_deleted(change.submission, False)
            return change, 0
        revisions = list(
            change.revisions.order_by("pk").values_list("notice_id", "before", "after")
        )
        pairs, kept = [], 0
        for draft, (_id, *sides) in zip(
            drafts.load(r[0] for r in revisions), revisions, strict=True
        ):
            state, (before, after) = changes.state_of(draft), map(json.loads, sides)
            untouched = {k: text for k, text in before.items() if state.get(k, "") == after[k]}
            kept += len(untouched) < len(before)
            pairs.append((draft, changes.with_state(draft, state | untouched)))
        undoing = Change(kind=Change.Kind.UNDO, detail=change.get_kind_display(), made_by=user)
        changes.alter(undoing, pairs)
        made = change.submission if change.made_submission else None
        if made and not made.is_deleted and not drafts.live_notices(made).exists():
            submissions.delete(made, user)
    return change, kept
