"""The file of a submission: checked afresh, written, and kept."""

import hashlib
import zlib
from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from django.utils.text import slugify

from notices.models import KeptFile, Submission, default_names
from notices.t14 import progress, writer
from notices.t14.checker import Checker, check_notices
from notices.t14.document import Origin, Report
from notices.t14.findings import Values

from . import drafts, relations
from .transactions import snapshot, writing


class Download(NamedTuple):
    report: Report | None
    file: KeptFile | None
    """None while an error stands, or a warning of the register has not been seen."""
    content: bytes = b""


def check_submission(
    submission: Submission, hand_on: Callable[[Values], object] | None = None
) -> Report:
    """From one state of the database, to which `submission` is refreshed."""
    with snapshot():
        submission.refresh_from_db()
        live = drafts.live_notices(submission)
        stored = progress.counted("checking", drafts.stream(live), live.count())
        notices = ((draft.position, draft.values, Origin.DRAFT) for draft in stored)
        report = check_notices(Checker(submission.head), notices, hand_on=hand_on)
        _add_findings_from_elsewhere(submission, report)
    return report


def is_ready(report: Report) -> bool:
    """A draft is written as it stands: a repair is offered, never made unseen."""
    return not report.findings.count_of("error", "repair")


def register_warnings(report: Report) -> str:
    """A digest of what the register has to say, by which a page tells what it has shown.

    After a change of language it differs, and the warnings are shown once more.
    """
    said = sorted(
        f"{finding.notice} {finding.message}"
        for finding in report.findings
        if finding.code in relations.REGISTER_CODES
    )
    return hashlib.sha256("\n".join(said).encode()).hexdigest()[:16] if said else ""


def download(submission: Submission, user: str, seen: str | None = None) -> Download:
    """`seen` is the `register_warnings` of the page from which the file is asked for."""
    if submission.is_sent:
        sent = submission.files.get(is_sent=True)
        return Download(None, sent, sent.content())
    with snapshot():
        submission.refresh_from_db()
        file = writer.FileWriter(Checker(submission.head).head, submission.spelling)
        report = check_submission(submission, file.add)
    if not is_ready(report):
        return Download(report, None)
    if seen is not None and register_warnings(report) not in ("", seen):
        return Download(report, None)
    content = file.finish()
    name = file_name(submission, "txt")
    return Download(report, keep(submission, name, content, report.count, user), content)


def spreadsheet(submission: Submission, kind: str) -> bytes:
    """As "csv" or "xlsx", finished or not."""
    from notices.sheets.writer import as_csv, as_xlsx

    with snapshot():
        submission.refresh_from_db()
        live = drafts.live_notices(submission)
        stored = progress.counted("reading", drafts.stream(live), live.count())
        notices = [draft.values for draft in stored]
    return (as_csv if kind == "csv" else as_xlsx)(submission.head, notices, submission.spelling)


def keep(
    submission: Submission,
    name: str,
    content: bytes,
    count: int,
    user: str,
    *,
    is_imported: bool = False,
) -> KeptFile:
    file = KeptFile(
        submission=submission,
        revision=submission.revision,
        name=name,
        made_by=user,
        is_imported=is_imported,
        notice_count=count,
        size=len(content),
        sha256=hashlib.sha256(content).hexdigest(),
        compressed=zlib.compress(content, 1),
    )
    with writing():
        file.save()
    return file


def file_name(submission: Submission, extension: str) -> str:
    day = slugify(submission.t_d_sent)[:10] or date.today().isoformat()
    name = slugify(default_names.in_english(submission.name))[:40].strip("-")
    parts = ["T14", slugify(submission.t_adm)[:5].upper(), name, "" if day in name else day]
    return f"{'_'.join(filter(None, parts))}.{extension}"


def _add_findings_from_elsewhere(submission: Submission, report: Report) -> None:
    if not relations.has_company(submission.t_adm, submission.pk):
        return
    notices = relations.marked(submission.listing_set.order_by("position"))
    for finding in relations.findings_from_elsewhere(submission.t_adm, notices):
        report.findings.add(finding)
