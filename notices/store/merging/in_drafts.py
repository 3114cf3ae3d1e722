"""Merging a selection of a draft's notices into typical stations, as one step to undo."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field

from django.utils.translation import gettext as _

from notices.merging import numbering, typical
from notices.merging.rule import MergeRule
from notices.merging.stations import with_radius
from notices.merging.typical import CODE, HIGHEST, Typical
from notices.models import Change, Notice, Submission
from notices.store import bulk, changes, drafts, rows
from notices.store.drafts import Draft
from notices.store.review import Checked
from notices.store.transactions import NotAllowed, writing
from notices.t14 import progress, set_aside
from notices.t14.checker import Checker, as_draft
from notices.t14.document import Origin
from notices.t14.findings import Values

from . import kept_rows
from .codes import taken_codes
from .kept_rows import KeptRow
from .losses import Loss, losses_of


@dataclass
class Group:
    """Notices that become one."""

    merged: Checked
    """Not stored yet."""
    members: list[Checked]
    highest_power: int | None
    earliest_date: int | None
    """The ids of the members that gave these."""


@dataclass
class Plan:
    submission: Submission
    groups: list[Group] = field(default_factory=list)
    losses: list[Loss] = field(default_factory=list)
    # The selected notices that stay as they are:
    alone: list[Draft] = field(default_factory=list)
    faulty: list[Draft] = field(default_factory=list)
    not_adds: list[Draft] = field(default_factory=list)

    @property
    def replaced(self) -> list[Draft]:
        return [member.draft for group in self.groups for member in group.members]

    @property
    def token(self) -> str:
        """Names what was shown, so that agreeing to it covers nothing else."""
        versions = [(draft.id, draft.version) for draft in self.replaced]
        notices = [sorted(group.merged.draft.values.items()) for group in self.groups]
        return hashlib.sha256(repr((versions, notices)).encode()).hexdigest()[:20]


def submission_of(ids: Iterable[int]) -> Submission:
    numbers: set[int] = set()
    for chunk in rows.chunks(ids):
        numbers.update(Notice.objects.filter(pk__in=chunk).values_list("submission", flat=True))
    if len(numbers) != 1:
        raise NotAllowed(
            _("Only notices of one submission can be merged. Move them into one first.")
        )
    return changes.open_draft(numbers.pop())


def plan_for(submission: Submission, ids: Iterable[int], rule: MergeRule, prefix: str = "") -> Plan:
    """Changes nothing. Raises ValueError, with a message, if the prefix gives no codes."""
    selected = [
        draft
        for draft in drafts.load(ids)
        if draft.submission_id == submission.pk and not draft.is_deleted
    ]
    given = [draft.values for draft in selected]
    plan, typicals = Plan(submission), []
    for found in typical.merge(given, submission.head, rule, origin_of=lambda _n: Origin.DRAFT):
        first = selected[found.members[0]]
        if not found.is_merged:
            is_add = first.values.get("t_action", "ADD").upper() == "ADD"
            (plan.faulty if is_add else plan.not_adds).append(first)
        elif _would_gain_nothing(found, first.values):
            plan.alone.append(first)
        else:
            typicals.append(found)

    leaving = {selected[position].id for found in typicals for position in found.members}
    codes = submission.listing_set.exclude(code="").values_list("pk", "code")
    staying_codes = frozenset(code for pk, code in codes if pk not in leaving)
    typical.take_off_shared_codes(typicals, staying_codes)
    if prefix:
        numbering.number(
            [found.values for found in typicals], prefix, taken_codes(submission.t_adm)
        )

    checker = Checker(submission.head)
    for found in progress.track("checking", typicals):
        group = _group(found, selected, checker)
        plan.groups.append(group)
        # What merging itself has to say shows in the preview only, and is not stored.
        lasting = [finding for finding in group.merged.findings if finding not in found.findings]
        for member in group.members:
            plan.losses += losses_of(member, group.merged._replace(findings=lasting))
    plan.losses.sort(key=lambda loss: loss.draft.position)
    for staying in (plan.alone, plan.faulty, plan.not_adds):
        staying.sort(key=lambda draft: draft.position)
    return plan


def carry_out(plan: Plan, user: str) -> Change:
    """Refuses if the submission has changed since the plan was made."""
    change = Change(kind=Change.Kind.MERGE, made_by=user)
    notices = [group.merged.draft.values for group in plan.groups]
    earlier_rows = kept_rows.load(draft.id for draft in plan.replaced)
    checker = Checker(plan.submission.head)
    packed = [
        kept_rows.pack(_rows_of(group, earlier_rows, plan.submission, checker))
        for group in plan.groups
    ]
    with writing():
        if changes.open_draft(plan.submission.pk).revision != plan.submission.revision:
            raise NotAllowed(_("The submission was changed meanwhile. Merge the notices again."))
        deleted = [draft.id for draft in plan.replaced]
        added = bulk.combine(change, plan.submission, added=notices, deleted=deleted)
        kept_rows.keep(zip([draft.id for draft in added], packed, strict=True))
    return change


def _would_gain_nothing(found: Typical, given: Values) -> bool:
    """A notice that meets no other, and already has an area of the kind asked for."""
    return (
        len(found.members) == 1
        and found.values["t_geo_type"] == given.get("t_geo_type", "").upper()
        and with_radius(given) == given
    )


def _group(found: Typical, selected: list[Draft], checker: Checker) -> Group:
    members = [
        Checked(selected[position], *checker.notice(selected[position].values))
        for position in found.members
    ]
    valid, findings = checker.notice(found.values, Origin.SHEET)
    # Like a remark, a reason stays if all the members give it, and while there is need of it.
    reasons = [set_aside.reasons_in(member.draft.values) for member in members]
    needed = {finding.code for finding in findings}
    shared = {
        code: reason
        for code, reason in reasons[0].items()
        if code in needed and all(other.get(code) == reason for other in reasons)
    }
    set_aside.apply(findings, shared)
    values = as_draft(found.values, valid, Origin.SHEET, shared)
    findings += [f for f in found.findings if not (f.field == CODE and CODE in values)]
    unsaved = Draft(0, members[0].draft.submission_id, 0, False, 0, values)
    return Group(
        Checked(unsaved, valid, findings),
        members,
        highest_power=None if found.highest_power is None else selected[found.highest_power].id,
        earliest_date=None if found.earliest_date is None else selected[found.earliest_date].id,
    )


def _rows_of(
    group: Group, earlier_rows: dict[int, list[KeptRow]], submission: Submission, checker: Checker
) -> list[KeptRow]:
    """A member that was merged before gives its own rows; any other is a row itself."""

    def still_gives(row: KeptRow, member: Checked, keys: Iterable[str]) -> bool:
        """The member may have been edited since it was merged."""
        valid = checker.read_values(row.values)[0]
        key = next((key for key in keys if key in member.valid), "")
        return valid.get(key) == member.valid.get(key)

    kept = []
    for member in group.members:
        draft = member.draft
        is_highest, is_earliest = draft.id == group.highest_power, draft.id == group.earliest_date
        itself = KeptRow(submission.name, "", draft.position, draft.values, True, True, draft.id)
        for row in earlier_rows.get(draft.id, [itself]):
            gave_power = is_highest and row.is_highest_power and still_gives(row, member, HIGHEST)
            gave_date = (
                is_earliest and row.is_earliest_date and still_gives(row, member, ["t_d_inuse"])
            )
            kept.append(row._replace(is_highest_power=gave_power, is_earliest_date=gave_date))
    return kept
