"""Earlier versions of a notice, and going back to one."""

import json
from typing import NamedTuple

from notices.models import Change, Revision
from notices.t14.findings import Values

from . import changes, drafts
from .changes import PLACE
from .drafts import Draft
from .transactions import writing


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
