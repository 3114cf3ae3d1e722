"""Adding and altering notices, always with their history, listings and findings.

Inside one `writing()`, `add` and `alter` may be called any number of times with the same change.
It is then undone and redone as one.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Sequence

from django.db.models import F, Max
from django.utils import timezone
from django.utils.translation import gettext as _

from notices.models import Change, Listing, Notice, Revision, Submission
from notices.t14 import limits, progress, set_aside
from notices.t14.checker import Checker
from notices.t14.findings import Values

from . import drafts, listings, relations, rows
from .drafts import Draft
from .listings import Judged
from .relations import FEW, Marked
from .transactions import NotAllowed

PLACE = "place"
_REVISION_COLUMNS = ("change_id", "notice_id", "before", "after")


def open_draft(number: int) -> Submission:
    """The submission as it is now, if it may be changed. Call it while writing."""
    submission = Submission.objects.get(pk=number)
    if submission.is_sent:
        raise NotAllowed(
            _("“%(name)s” has been sent and cannot be changed. Copy it into a new draft.")
            % {"name": submission.name}
        )
    if submission.is_deleted:
        raise NotAllowed(
            _("“%(name)s” has been deleted. Bring it back under Recent changes, and try again.")
            % {"name": submission.name}
        )
    return submission


def next_position(submission: Submission) -> int:
    # One index lookup for the deleted notices and one for the others.
    ends = (
        submission.notices.filter(is_deleted__in=[state]).aggregate(last=Max("position"))["last"]
        for state in (False, True)
    )
    return max(int(end or 0) for end in ends) + 1


def add(
    change: Change,
    submission: Submission,
    notices: Sequence[Values],
    *,
    judged: Sequence[Judged] | None = None,
    digests: Sequence[str] | None = None,
    positions: Sequence[int] | None = None,
) -> list[Draft]:
    """`judged` lets a large import do its checking before it takes the writer's turn."""
    submission = open_draft(submission.pk)
    first_id = (Notice.objects.aggregate(last=Max("pk"))["last"] or 0) + 1
    first_position = next_position(submission)
    if first_position + len(notices) > limits.NOTICES and (
        drafts.live_notices(submission).count() + len(notices) > limits.NOTICES
    ):
        raise NotAllowed(
            _("A submission holds at most %(limit)s notices. Use a second one.")
            % {"limit": limits.spaced(limits.NOTICES)}
        )
    if judged is None:
        checker = Checker(submission.head)
        judged = [listings.judge(checker, values) for values in progress.track("checking", notices)]
    positions = positions or range(first_position, first_position + len(notices))
    added = [
        Draft(first_id + number, submission.pk, positions[number], False, 1, values)
        for number, values in enumerate(notices)
    ]
    _save(change, submission, len(added))
    for batch in progress.batches("storing", range(len(added)), 5000):
        part = slice(batch[0], batch[-1] + 1)
        drafts.insert(added[part], list(digests[part]) if digests else [""] * len(batch))
        listings.insert(list(zip(added[part], judged[part], strict=True)))
        rows.insert(
            Revision,
            _REVISION_COLUMNS,
            (
                (change.pk, d.id, '{"place": ""}', f'{{"place": "{_place(d)}"}}')
                for d in added[part]
            ),
        )
    rows.continue_numbering([Notice])
    _settle([submission], _marks([draft.id for draft in added]))
    return added


def alter(change: Change, pairs: Iterable[tuple[Draft, Draft]]) -> int:
    """Each pair is a notice as it is stored and as it is to be. Returns how many differ."""
    altered = []
    for old, new in pairs:
        new = new._replace(values=set_aside.without_lapsed(new.values), version=old.version + 1)
        before, after = difference(state_of(old), state_of(new))
        if after:
            altered.append((old, new, before, after))
    if not altered:
        return 0
    touched = {draft.submission_id for old, new, *_diff in altered for draft in (old, new)}
    submissions = {number: open_draft(number) for number in touched}
    ids = [old.id for old, *_rest in altered]
    marks_before = _marks(ids)
    earlier = _revisions_so_far(change, ids)
    _save(change, submissions[altered[0][0].submission_id], len(altered) - len(earlier))
    for batch in progress.batches("storing", altered):
        drafts.rewrite([(new, after) for _old, new, _before, after in batch])
        listings.remove([new.id for _old, new, *_diff in batch if new.is_deleted])
        revisions = []
        for _old, new, before, after in batch:
            if new.id in earlier:
                _continue_revision(earlier[new.id], before, after)
            else:
                revisions.append((change.pk, new.id, json.dumps(before), json.dumps(after)))
        rows.insert(Revision, _REVISION_COLUMNS, revisions)
    staying = defaultdict(list)
    for _old, new, *_diff in altered:
        if not new.is_deleted:
            staying[new.submission_id].append(new)
    for number, own in staying.items():
        listings.relist(submissions[number], own)
    _settle(list(submissions.values()), _marks(ids, marks_before))
    return len(altered)


def state_of(draft: Draft) -> Values:
    return draft.values if draft.is_deleted else draft.values | {PLACE: _place(draft)}


def with_state(draft: Draft, state: Values) -> Draft:
    values = {key: text for key, text in state.items() if text and key != PLACE}
    if not state.get(PLACE):
        return draft._replace(is_deleted=True, values=values)
    submission_id, position = map(int, state[PLACE].split("/"))
    return draft._replace(
        submission_id=submission_id, position=position, is_deleted=False, values=values
    )


def difference(old: Values, new: Values) -> tuple[Values, Values]:
    keys = sorted({key for key, _text in old.items() ^ new.items()})
    return {key: old.get(key, "") for key in keys}, {key: new.get(key, "") for key in keys}


def _place(draft: Draft) -> str:
    return f"{draft.submission_id}/{draft.position}"


def _save(change: Change, submission: Submission, further_notices: int) -> None:
    change.submission_id = change.submission_id or submission.pk
    change.notice_count += further_notices
    change.made_at = timezone.now()
    change.save()


def _revisions_so_far(change: Change, ids: list[int]) -> dict[int, Revision]:
    """By notice, for those that this change has touched already."""
    if change.pk is None:
        return {}
    return {
        revision.notice_id: revision
        for chunk in rows.chunks(ids)
        for revision in change.revisions.filter(notice_id__in=chunk)
    }


def _continue_revision(revision: Revision, before: Values, after: Values) -> None:
    """A change, such as a run of autosaves, has one revision a notice: from first state to last."""
    earliest, latest = before | json.loads(revision.before), json.loads(revision.after) | after
    older = Revision.objects.filter(notice_id=revision.notice_id, pk__lt=revision.pk)
    if earliest.get(PLACE) == "" and not older.exists():
        # The change made the notice, whose values follow from its present ones.
        earliest, latest = {PLACE: ""}, {PLACE: latest[PLACE]}
    else:
        earliest, latest = difference(earliest, latest)
    revision.before, revision.after = json.dumps(earliest), json.dumps(latest)
    revision.save()


def _marks(ids: list[int], earlier: list[Marked] | None = None) -> list[Marked] | None:
    """None for so many notices that everything is looked at again."""
    if len(ids) > FEW:
        return None
    return (earlier or []) + relations.marked(Listing.objects.filter(pk__in=ids))


def _settle(submissions: list[Submission], marks: list[Marked] | None) -> None:
    Submission.objects.filter(pk__in=[submission.pk for submission in submissions]).update(
        revision=F("revision") + 1, updated_at=timezone.now()
    )
    if marks is None:
        rows.refresh_statistics()
    for administration in {submission.t_adm for submission in submissions}:
        relations.refresh(administration, marks)
