"""Storing the notices of a file, all of them or none, and the choices made in reading it."""

import hashlib
import re
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import PurePath

from django.utils.translation import gettext as _

from notices import intake
from notices.models import Change, ColumnChoice, Submission
from notices.sheets import recipe
from notices.sheets.choices import Choices
from notices.sheets.recipe import Recipe
from notices.t14 import progress
from notices.t14.checker import Checker, as_draft
from notices.t14.document import Document, Origin, Report
from notices.t14.findings import Values
from notices.t14.items import is_other_type
from notices.t14.limits import Refusal

from . import changes, drafts, exporting, listings, relations, submissions
from .merging import kept_rows
from .merging.codes import taken_codes as taken_codes
from .merging.kept_rows import KeptRow, Packed
from .relations import Marked
from .transactions import NotAllowed, writing

_CODE_LINE = re.compile(r"^t_adm_ref_id\b", re.MULTILINE)


@dataclass
class Arrival:
    """A file's notices, sorted into those to store and those to leave out."""

    document: Document
    into: Submission | None
    notices: list[Values] = field(default_factory=list)
    digests: list[str] = field(default_factory=list)
    sound: list[Values | None] = field(default_factory=list)
    """The valid values of each notice that had no finding, which need no second check."""
    already_here: list[int] = field(default_factory=list)
    other_types: Counter[str] = field(default_factory=Counter)
    positions: list[int] = field(default_factory=list)
    """Of each notice to store, among the document's."""


def prepare(
    document: Document,
    report: Report,
    into: Submission | None,
    reasons: dict[str, str] | None = None,
    *,
    again: bool = False,
) -> Arrival:
    """Adds to the report what the rest of the database has to say."""
    arrival = Arrival(document, into)
    here = _digests_in(into) if into else set()
    administration = into.t_adm if into else report.head.get("t_adm", "")
    has_company = relations.has_company(administration, 0)
    marked, unsaved = [], {}
    pairs = zip(document.notices, report.notices, strict=False)
    for number, (given, valid) in enumerate(pairs, start=1):
        if is_other_type(given):
            arrival.other_types[given["t_notice_type"].upper()] += 1
            continue
        values = as_draft(given, valid, document.origin_of(number), reasons or {})
        if (digest := _digest(values)) in here:
            arrival.already_here.append(number)
            if not again:
                continue
        arrival.notices.append(values)
        arrival.positions.append(number - 1)
        arrival.digests.append(digest)
        arrival.sound.append(None if number in report.with_findings else valid)
        if has_company:  # an unsaved notice takes a number that no stored one has
            unsaved[-number] = values
            marked.append(
                Marked(-number, 0, number, valid.get("t_action", ""), *listings.marks(valid))
            )
    found = relations.findings_from_elsewhere(administration, marked, unsaved)
    document.locate(found)
    for finding in found:
        report.findings.add(finding)
    return arrival


def is_blocked(report: Report) -> bool:
    """Faults that no draft could show: shifted values, an unheeded choice, or several senders."""
    return any(
        finding.code == "unmatched-row"
        or (finding.code == "unknown-option" and finding.is_error)
        or (finding.code, finding.field) == ("repeated-key", "t_adm")
        for finding in report.findings
    )


def store(
    arrival: Arrival, head: Values, name: str, file_name: str, content: bytes, user: str
) -> Change:
    into, document = arrival.into, arrival.document
    head = into.head if into else document.head | head
    checker = Checker(head)
    judged = [
        listings.judge(checker, given)
        if valid is None
        else (listings.summarise(given, valid, []), [])
        for given, valid in zip(
            progress.track("checking", arrival.notices), arrival.sound, strict=True
        )
    ]
    merged_from = _merged_rows(arrival, file_name)
    # A kept notice file can be marked as sent, so it must hold the notices that were stored.
    is_file_kept = not into and not _is_reworked_notice_file(document, content)
    change = Change(
        kind=Change.Kind.IMPORT, detail=file_name, made_by=user, made_submission=not into
    )
    with writing():
        if into:
            now = changes.open_draft(into.pk)
            latest = Change.objects.filter(submission=now, kind=Change.Kind.IMPORT).last()
            if now.head != into.head or (latest and latest.made_at > into.updated_at):
                raise NotAllowed(_("The submission was changed meanwhile. Import the file again."))
        submission = into or submissions.create(
            name or PurePath(file_name).stem, head, document.spelling
        )
        added = changes.add(
            change, submission, arrival.notices, judged=judged, digests=arrival.digests
        )
        kept_rows.keep((added[index].id, packed) for index, packed in merged_from.items())
        if is_file_kept:
            submission.refresh_from_db()
            count = len(arrival.notices)
            exporting.keep(submission, file_name, content, count, user, is_imported=True)
    return change


def _is_reworked_notice_file(document: Document, content: bytes) -> bool:
    """Merged, compared or numbered since it was read."""
    if document.origin is not Origin.FILE:
        return False
    if document.merging:
        return True
    codes = sum("t_adm_ref_id" in values for values in document.notices)
    if codes <= len(_CODE_LINE.findall(document.text)):
        return False  # which spares nearly every file a second reading
    return intake.load(content, Choices()).notices != document.notices


def _merged_rows(arrival: Arrival, file_name: str) -> dict[int, Packed]:
    """By index among the notices to store."""
    merging = arrival.document.merging
    if merging is None:
        return {}
    packed = {}
    for index, position in enumerate(progress.track("storing", arrival.positions)):
        if not merging.typicals[position].is_merged:
            continue
        kept = [
            KeptRow(
                file_name,
                row.sheet or "",
                row.line,
                row.values,
                row.is_highest_power,
                row.is_earliest_date,
            )
            for row in merging.stations(position)
        ]
        if kept:
            packed[index] = kept_rows.pack(kept)
    return packed


def signature_of(headings: Iterable[str]) -> str:
    """Names a kind of list. Stored choices are found by it, so it must never change."""
    return hashlib.sha256("\n".join(sorted(headings)).encode()).hexdigest()


def remembered_choices(signature: str, sheet_signatures: list[str]) -> Recipe | None:
    """1.0.0 remembered only roles and units, and for each sheet on its own."""
    stored = ColumnChoice.objects.in_bulk([signature, *sheet_signatures])
    if signature in stored and stored[signature].recipe:
        with suppress(Refusal):  # it may name a role that this release does not have
            return recipe.loads(stored[signature].recipe.encode())
    choices = Choices()
    for row in stored.values():
        choices.roles |= row.roles
        choices.units |= row.units
    return Recipe([], choices) if choices.roles or choices.units else None


def remember_choices(signature: str, chosen: Recipe) -> None:
    row = {"recipe": recipe.dumps(chosen).decode(), "roles": {}, "units": {}}
    # A download need not wait for its turn to write what is already there.
    if not ColumnChoice.objects.filter(pk=signature, recipe=row["recipe"]).exists():
        with writing():
            ColumnChoice.objects.update_or_create(pk=signature, defaults=row)


def forget_choices(signature: str, sheet_signatures: list[str]) -> None:
    with writing():
        ColumnChoice.objects.filter(pk=signature).delete()
        ColumnChoice.objects.filter(pk__in=sheet_signatures, recipe="").delete()


def _digest(values: Values) -> str:
    text = "\0".join([f"{key}={values[key]}" for key in sorted(values)])
    return hashlib.blake2b(text.encode(), digest_size=10).hexdigest()


def _digests_in(submission: Submission) -> set[str]:
    """As the notices are now, and as they came in, since they may have been mended."""
    live = drafts.live_notices(submission)
    present = {_digest(draft.values) for draft in drafts.stream(live)}
    return present | set(live.values_list("imported_as", flat=True))
