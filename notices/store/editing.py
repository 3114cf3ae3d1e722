"""Saves from the editor, which may come from an outdated tab, twice, or out of order."""

import json
from dataclasses import dataclass, field
from datetime import timedelta
from typing import NamedTuple

from django.utils import timezone

from notices.models import Change, Notice, Revision, Submission
from notices.t14 import set_aside, typed
from notices.t14.findings import Values
from notices.t14.items import CONSTANTS, SET_ASIDE, TARGET_BY
from notices.t14.needs import target_method

from . import changes, drafts
from .drafts import Draft
from .transactions import writing

NEW_NOTICE = {"t_action": "ADD", "t_geo_type": "CIRCLE", "t_op_hh_fr": "0000", "t_op_hh_to": "2400"}
_PAUSE_THAT_ENDS_AN_EDIT = timedelta(minutes=10)


@dataclass
class Save:
    typed: Values
    reasons: dict[str, str]
    tab: str
    sequence: int
    version: int
    """The version that the tab last saw."""
    user: str
    as_new: bool = False
    offered: Values = field(default_factory=dict)
    """What a new notice showed before anything was typed."""


class Saved(NamedTuple):
    values: Values
    draft: Draft | None
    """None while nothing has been typed into a new notice."""
    is_conflict: bool = False


def meant_values(save: Save, stored: Values) -> Values:
    values = typed.understand(save.typed, stored)
    for key, constant in CONSTANTS.items():
        if values.get(key) == constant:
            del values[key]
    if values.get(TARGET_BY) == target_method(values):
        del values[TARGET_BY]
    if SET_ASIDE in stored:
        values[SET_ASIDE] = stored[SET_ASIDE]
    return set_aside.with_reasons(values, save.reasons)


def save_notice(submission: Submission, notice_id: int | None, save: Save) -> Saved:
    with writing():
        notice_id = notice_id or _made_in_tab(save.tab)
        stored = drafts.load([notice_id])[0] if notice_id else None
        values = meant_values(save, stored.values if stored else {})
        if stored and not save.as_new:
            return _update(stored, values, save)
        changes.open_draft(submission.pk)
        if _is_blank(values, NEW_NOTICE | save.offered):
            return Saved(values, None)
        change = Change(kind=Change.Kind.EDIT, made_by=save.user, tab="" if stored else save.tab)
        [draft] = changes.add(change, submission, [values])
        _sign(draft, save)
        return Saved(values, draft)


def _is_blank(values: Values, offered: Values) -> bool:
    """Choosing an action or a type of area is not yet a notice."""
    choices = ("t_action", "t_geo_type", "t_trg_geo_type", TARGET_BY)
    return all(key in choices or offered.get(key) == text for key, text in values.items())


def _made_in_tab(tab: str) -> int | None:
    made = Revision.objects.filter(change__in=Change.objects.filter(tab=tab, kind=Change.Kind.EDIT))
    return made.values_list("notice_id", flat=True).first()


def _update(stored: Draft, values: Values, save: Save) -> Saved:
    changes.open_draft(stored.submission_id)
    last_save = Notice.objects.values_list("last_save", flat=True).get(pk=stored.id)
    last_tab, _space, last_sequence = last_save.partition(" ")
    if last_tab == save.tab and int(last_sequence) > save.sequence:
        return Saved(stored.values, stored)  # overtaken by a later save from the same tab
    if values == stored.values and not stored.is_deleted:
        if last_tab == save.tab:
            _sign(stored, save)
        return Saved(values, stored)
    if save.version != stored.version and last_tab != save.tab:
        _keep_aside(stored, values, save)
        return Saved(values, stored, is_conflict=True)
    new = stored._replace(values=values, is_deleted=False)
    changes.alter(_edit_in_progress(stored, save), [(stored, new)])
    _sign(new, save)
    return Saved(values, new._replace(version=stored.version + 1))


def _edit_in_progress(stored: Draft, save: Save) -> Change:
    revisions = Revision.objects.filter(notice_id=stored.id).exclude(
        change__kind=Change.Kind.CONFLICT
    )
    last = revisions.select_related("change").latest("pk").change
    is_same_run = last.kind == Change.Kind.EDIT and (last.tab, last.made_by) == (
        save.tab,
        save.user,
    )
    if is_same_run and timezone.now() - last.made_at < _PAUSE_THAT_ENDS_AN_EDIT:
        return last
    return Change(kind=Change.Kind.EDIT, made_by=save.user, tab=save.tab)


def _keep_aside(stored: Draft, values: Values, save: Save) -> None:
    """The outdated tab's version goes into the history, from where it can be restored."""
    change, _is_new = Change.objects.update_or_create(
        kind=Change.Kind.CONFLICT,
        tab=save.tab,
        detail=str(save.version),
        defaults={"made_by": save.user, "made_at": timezone.now(), "notice_count": 1},
    )
    Revision.objects.update_or_create(
        change=change, notice_id=stored.id, defaults={"before": "{}", "after": json.dumps(values)}
    )


def _sign(draft: Draft, save: Save) -> None:
    Notice.objects.filter(pk=draft.id).update(last_save=f"{save.tab} {save.sequence}")
