"""1.0.0 marked a change as undone even if nothing was restored, and did not link its Undo to it.

The links are made at first need, which serves an upgraded database and a restored backup alike.
"""

from notices.models import Change
from notices.store.transactions import writing
from notices.t14 import i18n
from notices.t14.items import SET_ASIDE

from .ledger import Shift, Shifts, ledger_of, shifts_in


def link_older_undos() -> None:
    unlinked = Change.objects.filter(is_undone=True, steps=None, notice_count__gt=0).exclude(
        kind=Change.Kind.DELETE_SUBMISSION
    )
    if not unlinked.exists():
        return
    with writing():
        # The newest first: an Undo that fits two changes most likely took back the later one.
        for change in unlinked.order_by("-pk"):
            if step := _undo_of(change):
                step.step_of = change
                step.save()
            change.is_undone = step is not None and not ledger_of(change).to_undo
            change.is_partly_undone = step is not None and not change.is_undone
            change.save()


def _undo_of(change: Change) -> Change | None:
    made = dict(shifts_in(change.revisions.all()))
    with i18n.speaking(i18n.ENGLISH):  # the only language of 1.0.0
        label = change.get_kind_display()
    candidates = Change.objects.filter(
        kind=Change.Kind.UNDO,
        step_of=None,
        pk__gt=change.pk,
        detail=label,
        notice_count__lte=change.notice_count,
    )
    for step in candidates.order_by("-notice_count", "pk"):
        if all(
            notice_id in made and _reverses(shifts, made[notice_id])
            for notice_id, shifts in shifts_in(step.revisions.all())
        ):
            return step
    return None


def _reverses(undone: Shifts, made: Shifts) -> bool:
    """A reason for setting aside may have lapsed on the way."""
    keys = undone.keys() - {SET_ASIDE} or undone.keys()
    return all(made.get(key) == Shift(undone[key].after, undone[key].before) for key in keys)
