"""The table's rows, with the same number of queries however many there are."""

from collections.abc import Iterable
from typing import NamedTuple

from notices.models import Listing, Submission
from notices.store import drafts, review
from notices.store.table.cells import keys_that_do_not_apply
from notices.t14.checker import Checker
from notices.t14.findings import Finding, Values

from .columns import Column


class Cell(NamedTuple):
    key: str
    text: str
    classes: str
    findings: list[Finding]
    applies: bool
    of_target: str
    """What a SUPPRESS or a WITHDRAW, which has no such item, says of its target."""

    @property
    def is_plain(self) -> bool:
        return self.applies and not self.findings


class Row(NamedTuple):
    listing: Listing
    stamp: str
    cells: list[Cell]
    other_findings: list[Finding]
    """Those on items that have no column."""


def stamp(version: int, errors: int, warnings: int) -> str:
    """It changes with a row's values, and with the findings that other notices cause."""
    return f"{version}-{errors}-{warnings}"


def listings_of(submission: Submission, ids: Iterable[int]) -> list[Listing]:
    # The submission is tested here, so that the database starts from the few numbers.
    found = Listing.objects.filter(pk__in=ids)
    return [listing for listing in found if listing.submission_id == submission.pk]


def stamps_now(submission: Submission, ids: Iterable[int]) -> dict[int, str]:
    found = Listing.objects.filter(pk__in=ids).values_list(
        "pk", "submission_id", "notice__version", "errors", "warnings"
    )
    return {
        number: stamp(version, errors, warnings)
        for number, submission_id, version, errors, warnings in found
        if submission_id == submission.pk
    }


def rows_of(submission: Submission, listings: list[Listing], columns: list[Column]) -> list[Row]:
    if not listings:
        return []
    listing_of = {listing.pk: listing for listing in listings}
    keys = {column.key for column in columns}
    checker = Checker(submission.head)
    rows = []
    for draft, _valid, found in review.check_drafts(submission, drafts.load(listing_of)):
        listing = listing_of[draft.id]
        findings = [] if submission.is_sent else found
        unused = keys_that_do_not_apply(draft.values, checker.read_values(draft.values)[0])
        cells = [_cell(column, draft.values, findings, unused) for column in columns]
        others = [finding for finding in findings if finding.field not in keys]
        rows.append(
            Row(listing, stamp(draft.version, listing.errors, listing.warnings), cells, others)
        )
    return rows


def _cell(column: Column, values: Values, findings: list[Finding], unused: set[str]) -> Cell:
    key = column.key
    own = [finding for finding in findings if finding.field == key]
    classes = ["is-number"] if column.is_number else []
    if own:
        classes.append("has-error" if any(finding.is_error for finding in own) else "has-warning")
    of_target = ""
    if key in unused:
        classes.append("is-unused")
        target_key = key.replace("t_", "t_trg_", 1)
        if values.get("t_action") in ("SUPPRESS", "WITHDRAW") and target_key not in unused:
            of_target = values.get(target_key, "")
    return Cell(key, values.get(key, ""), " ".join(classes), own, key not in unused, of_target)
