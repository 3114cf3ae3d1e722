"""Setting a submission back to one of its kept files."""

from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from django.utils.translation import gettext as _

from notices import intake
from notices.models import Change, KeptFile, Submission, default_names
from notices.store import bulk, changes, drafts, submissions
from notices.store.drafts import Draft
from notices.t14 import progress
from notices.t14.checker import Checker, as_draft, check
from notices.t14.document import Origin
from notices.t14.findings import Values
from notices.t14.items import is_other_type


class FiledNotice(NamedTuple):
    stored: Values
    valid: Values


class Filed(NamedTuple):
    """What a kept notice file says."""

    name: str
    head: Values
    notices: list[FiledNotice]


def read(file: KeptFile) -> Filed:
    document = intake.load(file.content())
    report = check(document)
    head = {key: text for key, text in report.head.items() if key in Submission.HEAD_KEYS}
    notices = [
        FiledNotice(as_draft(given, valid, Origin.FILE, {}), valid)
        for given, valid in zip(document.notices, report.notices, strict=True)
        if not is_other_type(given)
    ]
    return Filed(file.name, head, notices)


def return_to(
    filed: Filed, submission: Submission, user: str, disposable: Collection[int] = ()
) -> Submission | None:
    """What is frozen must be what the Bureau got, so later changes move out to a new draft.

    `disposable` notices are deleted instead, if the file does not have them.
    """
    head = {"t_adm": submission.t_adm} | filed.head
    present = list(drafts.stream(drafts.live_notices(submission)))
    unchanged = places_in(filed, present) if head["t_adm"] == submission.t_adm else {}
    changed = [d.id for d in present if d.id not in unchanged and d.id not in disposable]
    later = None
    if changed:
        name = _(default_names.CHANGED_AFTER_SENDING) % {"name": submission.name}
        later = submissions.create(name, submission.head, submission.spelling)
        bulk.move(changed, later, user, detail_of_move(submission))
    submissions.set_head(submission, submission.name, head)
    pairs = []
    for draft in present:
        if draft.id in unchanged:
            pairs.append((draft, draft._replace(position=unchanged[draft.id])))
        elif draft.id in disposable:
            pairs.append((draft, draft._replace(is_deleted=True)))
    changes.alter(Change(kind=Change.Kind.SEND, detail=filed.name, made_by=user), pairs)
    if missing := sorted(set(range(1, len(filed.notices) + 1)) - set(unchanged.values())):
        change = Change(kind=Change.Kind.SEND, detail=filed.name, made_by=user)
        values = [filed.notices[place - 1].stored for place in missing]
        changes.add(change, submission, values, positions=missing)
    return later


def detail_of_move(submission: Submission) -> str:
    """A correction finds the move by it, so it is English whoever marks the file."""
    return default_names.CHANGED_AFTER_SENDING % {"name": submission.name}


def places_in(filed: Filed, present: list[Draft]) -> dict[int, int]:
    """For each draft that still says what a sent notice does, that notice's place in the file."""
    places = defaultdict(list)
    for place, notice in enumerate(filed.notices, start=1):
        places[tuple(sorted(notice.valid.items()))].append(place)
    checker, found = Checker({}), {}
    for draft in progress.track("checking", present):
        valid, findings = checker.notice(draft.values)
        if alike := places.get(tuple(sorted(valid.items()))):
            # Faulty text is not among the valid values, and may be a change all the same.
            is_faulty = any(f.is_error and not f.can_be_set_aside for f in findings)
            if not is_faulty or draft.values == filed.notices[alike[0] - 1].stored:
                found[draft.id] = alike.pop(0)
    return found
