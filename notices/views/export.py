"""Downloading a submission, the files kept of it, and marking one as sent."""

from datetime import date
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from notices.access import Role, needs, user_name
from notices.forms.bulk import SentForm
from notices.models import KeptFile, Submission
from notices.sheets.writer import template
from notices.store import changes, drafts, exporting, rows, sending, submissions
from notices.t14 import writer
from notices.t14.checker import Checker
from notices.t14.document import Group, Report, grouped
from notices.t14.findings import Finding, Values
from notices.t14.items import SPELLINGS
from notices.t14.progress import without_cycle_collection

from .common import NOTICE_FILE, SHEET_TYPES, attachment, submission_or_404
from .errors import is_background

_NOTICES_IN_A_PREVIEW = 20
SHOWN_OF_A_KIND = 100


@without_cycle_collection()
def export(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    spelling = request.POST.get("spelling")
    report = None
    if request.method == "POST":
        if spelling in SPELLINGS:
            submissions.choose_spelling(submission, spelling)
        if is_background(request):
            return HttpResponse(status=204)
        seen = request.POST.get("register_warnings")
        report, file, content = exporting.download(submission, user_name(request), seen)
        if file:
            return attachment(content, file.name, _type_of(file))
    context = files_of(submission)
    if not submission.is_sent:
        if not report or exporting.is_ready(report):  # a download keeps no notices to preview
            report = _report_with_first_notices(submission)
        context |= _checked(submission, report)
    return render(request, "export/page.html", context)


def _report_with_first_notices(submission: Submission) -> Report:
    first: list[Values] = []

    def keep_if_early(values: Values) -> None:
        if len(first) < _NOTICES_IN_A_PREVIEW:
            first.append(values)

    report = exporting.check_submission(submission, keep_if_early)
    report.notices = first
    return report


def _checked(submission: Submission, report: Report) -> dict[str, Any]:
    groups = grouped(report.findings)
    positions = {f.notice for group in groups for f in group.findings[:SHOWN_OF_A_KIND] if f.notice}
    ids: dict[int, int] = {}
    for chunk in rows.chunks(positions):
        ids.update(
            drafts.live_notices(submission).filter(position__in=chunk).values_list("position", "pk")
        )
    listed = [(group, [(f, ids.get(f.notice or 0)) for f in _shown(group)]) for group in groups]
    is_ready = exporting.is_ready(report)
    return {
        "is_ready": is_ready,
        "register_warnings": exporting.register_warnings(report),
        "groups": listed,
        "error_count": report.findings.count_of("error", "repair"),
        "count": report.count,
        "previews": {spelling: _preview(report, spelling) for spelling in SPELLINGS if is_ready},
        "file_name": exporting.file_name(submission, "txt"),
    }


def _shown(group: Group) -> list[Finding]:
    shown = group.findings[:SHOWN_OF_A_KIND]
    if group.first.topic:
        shown.sort(key=lambda finding: finding.message)  # the page says each message once
    return shown


def _preview(report: Report, spelling: str) -> str:
    text = writer.write(report.head, report.notices, spelling).decode(writer.ENCODING)
    if len(report.notices) == report.count:
        return text
    return text[: text.rindex("<TAIL>")] + "…\r\n" + writer.tail_text(report.count)


def files_of(submission: Submission) -> dict[str, Any]:
    """What the list of kept files needs."""
    files = list(submission.files.defer("compressed").order_by("-is_sent", "-pk"))
    spreadsheets = [file for file in files if not sending.can_be_sent(file)]
    return {"submission": submission, "files": files, "spreadsheets": spreadsheets}


def _type_of(file: KeptFile) -> str:
    return "application/octet-stream" if file.is_imported else NOTICE_FILE


@require_safe
def kept_files(request: HttpRequest, number: int) -> HttpResponse:
    submission = submission_or_404(number)
    template_name = "export/files.html" if is_background(request) else "export/files_page.html"
    return render(request, template_name, files_of(submission))


@require_safe
def kept_file(request: HttpRequest, number: int) -> HttpResponse:
    file = get_object_or_404(KeptFile, pk=number)
    return attachment(file.content(), file.name, _type_of(file))


@needs(Role.EDITOR)
@without_cycle_collection()
def mark_sent(request: HttpRequest, number: int) -> HttpResponse:
    file = get_object_or_404(KeptFile, pk=number)
    submission = changes.open_draft(file.submission_id)
    sending.refuse_spreadsheet(file)
    stated = Checker(submission.head).head.get("t_d_sent", "9999")
    form = SentForm(
        request.POST or None, initial={"sent_on": min(stated, date.today().isoformat())}
    )
    if not form.is_valid():
        return render(
            request, "export/sent.html", {"submission": submission, "file": file, "form": form}
        )
    later = sending.mark_sent(file, form.cleaned_data["sent_on"], user_name(request))
    messages.success(request, _("Marked as sent. Its notices are now in the register."))
    if later:
        messages.info(
            request,
            _("The changes made after that file are kept in the draft “%(name)s”.")
            % {"name": later.name},
        )
    return redirect(submission)


@require_safe
@without_cycle_collection()
def spreadsheet(request: HttpRequest, number: int, kind: str) -> HttpResponse:
    submission = submission_or_404(number)
    return attachment(
        exporting.spreadsheet(submission, kind),
        exporting.file_name(submission, kind),
        SHEET_TYPES[kind],
    )


@require_safe
def blank_template(request: HttpRequest) -> HttpResponse:
    return attachment(template(), "T14_template.xlsx", SHEET_TYPES["xlsx"])
