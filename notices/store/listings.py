"""Keeping each notice's listing and stored findings in step with its values."""

import hashlib
import math
from collections.abc import Iterable
from datetime import date
from functools import cache
from importlib.metadata import version
from typing import NamedTuple

from django.db.models import Q

from notices.models import Listing, StoredFinding, Submission
from notices.t14 import progress, tables
from notices.t14.checker import Checker
from notices.t14.findings import Finding, Values
from notices.t14.geo.place import Circle, place_of
from notices.t14.identity import identity, target_identity, targeted_values
from notices.t14.values.quantity import in_hertz

from . import drafts, relations, rows
from .drafts import Draft
from .transactions import writing

_LONGEST_LABEL = 60
_DATE_CODES = ("early", "too-early")


class Summary(NamedTuple):
    """The columns of a listing that follow from the notice alone."""

    errors: int
    warnings: int
    action: str
    label: str
    frequency_hz: int | None
    station_class: str
    area: str
    is_zone: bool
    latitude: float | None
    longitude: float | None
    radius_km: float | None
    map_cell: int | None
    code: str
    identity: str
    target_code: str
    target_identity: str
    search_text: str


Judged = tuple[Summary, list[relations.StoredForm]]


def judge(checker: Checker, given: Values, *, is_sent: bool = False) -> Judged:
    valid, findings = checker.notice(given)
    findings = [] if is_sent else findings
    return summarise(given, valid, findings), [relations.stored_form(f) for f in findings]


def summarise(given: Values, valid: Values, findings: list[Finding]) -> Summary:
    action = valid.get("t_action", "")
    has_station = action not in ("SUPPRESS", "WITHDRAW")
    shown = valid if has_station else targeted_values(valid)
    place = place_of(shown)
    circle = place if isinstance(place, Circle) else None
    target_code = valid.get("t_trg_adm_ref_id", "")
    code = given.get("t_adm_ref_id", "") if has_station else ""
    errors = sum(finding.is_error for finding in findings) if findings else 0
    return Summary(
        errors,
        len(findings) - errors,
        action,
        (code or target_code)[:_LONGEST_LABEL],
        in_hertz(shown["t_freq_assgn"]) if "t_freq_assgn" in shown else None,
        shown.get("t_stn_cls", ""),
        (circle.area() or "") if circle else shown.get("t_zone_id", ""),
        place is not None and not circle,
        circle.latitude if circle else None,
        circle.longitude if circle else None,
        circle.radius_km if circle else None,
        map_cell(circle.latitude, circle.longitude) if circle else None,
        *marks(valid),
        f"{code}\n{target_code}\n{given.get('t_remarks', '')}".casefold(),
    )


def marks(valid: Values) -> tuple[str, str, str, str]:
    """The notice's own code and identity, then its target's."""
    aimed = target_identity(valid) if "t_trg_geo_type" in valid else ""
    return valid.get("t_adm_ref_id", ""), identity(valid), valid.get("t_trg_adm_ref_id", ""), aimed


def map_cell(latitude: float, longitude: float) -> int:
    return math.floor(latitude + 90) * 1000 + math.floor(longitude + 180)


def insert(listed: list[tuple[Draft, Judged]]) -> None:
    rows.insert(
        Listing,
        ["notice_id", "submission_id", "position", *Summary._fields],
        ((d.id, d.submission_id, d.position, *summary) for d, (summary, _findings) in listed),
    )
    rows.insert(
        StoredFinding,
        relations.FINDING_COLUMNS,
        (
            (d.id, d.submission_id, *finding)
            for d, (_summary, findings) in listed
            for finding in findings
        ),
    )


def remove(ids: list[int]) -> None:
    rows.delete(StoredFinding, "listing_id", ids)
    rows.delete(Listing, "notice_id", ids)


def relist(submission: Submission, changed: list[Draft]) -> None:
    """The caller then refreshes the relations."""
    checker = Checker(submission.head)
    for batch in progress.batches("checking", changed):
        remove([draft.id for draft in batch])
        insert([(d, judge(checker, d.values, is_sent=submission.is_sent)) for d in batch])


def relist_all(submission: Submission, only: Iterable[object] | None = None) -> None:
    live = drafts.live_notices(submission)
    relist(submission, list(drafts.stream(live if only is None else live.filter(pk__in=only))))
    submission.checked_under = present_rules()
    submission.save(update_fields=["checked_under"])


def present_rules() -> str:
    return f"{_rules_digest()} {date.today()}"


def refresh_outdated() -> None:
    """After an upgrade or a change of tables, and as dates in use draw nearer."""
    outdated = Submission.objects.filter(is_deleted=False, sent_on=None).filter(
        ~Q(checked_under__startswith=_rules_digest())
        | Q(
            ~Q(checked_under=present_rules()),
            pk__in=StoredFinding.objects.filter(
                severity__in=["error", "warning"],
                code__in=_DATE_CODES,
                submission__in=Submission.objects.filter(sent_on=None, t_d_sent=""),
            ).values("submission"),
        )
    )
    if outdated.exists():
        with writing():
            for submission in outdated.all():
                dated = submission.storedfinding_set.filter(code__in=_DATE_CODES)
                is_only_older = submission.checked_under.startswith(_rules_digest())
                relist_all(submission, dated.values("listing_id") if is_only_older else None)
                relations.refresh(submission.t_adm)


@cache
def _rules_digest() -> str:
    digest = hashlib.sha256(version("t14-composer").encode())
    for name in tables.COLUMNS:
        digest.update((tables.replacement(name) or tables.PACKAGED / f"{name}.csv").read_bytes())
    return digest.hexdigest()[:16]
