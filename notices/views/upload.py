"""Importing a file after a preview, and checking one without storing anything."""

from pathlib import PurePath
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify
from django.utils.translation import ngettext

from notices import intake
from notices.access import Role, needs, takes_files, user_name
from notices.forms import upload
from notices.forms.bulk import DestinationForm
from notices.forms.upload import Upload
from notices.sheets.grid import Choices
from notices.sheets.layout import signature
from notices.store import importing, submissions
from notices.t14 import limits, writer
from notices.t14.checker import check
from notices.t14.document import Document, Origin, Report, grouped
from notices.t14.items import SPELLINGS, TABLE_SPELLING
from notices.t14.progress import without_cycle_collection
from notices.t14.typed import tidy

from .annotated import annotated_lines
from .common import NOTICE_FILE, attachment, tell_done


@takes_files
@needs(Role.EDITOR)
@without_cycle_collection()
def import_file(request: HttpRequest) -> HttpResponse:
    data = request.POST
    form = DestinationForm(data if request.method == "POST" else None, initial=request.GET.dict())
    context: dict[str, Any] = {"form": form, "is_import": True}
    file = _file_or_refusal(request, context)
    if not file:
        return _start_page(request, context)
    into = form.cleaned_data["destination"] if form.is_valid() else None
    document, choices = _load(request, file)
    if into:
        intake.adopt_head(document, into.head)
    elif (
        "t_adm" not in document.head
        and "t_adm" not in data
        and (last := submissions.last_head().get("t_adm"))
    ):
        document.head["t_adm"] = choices.administration = last
    reasons = upload.reasons_in(data)
    report = check(document, reasons)
    arrival = importing.prepare(document, report, into, reasons, again="again" in data)
    context |= _preview(request, file, document, report, choices)
    can_store = (
        arrival.notices
        and form.is_valid()
        and not context["has_questions"]
        and not importing.is_blocked(report)
    )
    if can_store and "store" in data:
        name = tidy(data.get("name", ""))[:200]
        change = importing.store(
            arrival, report.head, name, file.name, file.content, user_name(request)
        )
        _remember(document, choices)
        message = ngettext(
            "%(count)s notice is imported.", "%(count)s notices are imported.", change.notice_count
        )
        tell_done(request, change, message % {"count": change.notice_count})
        return redirect("submission", change.submission_id)
    context |= {
        "arrival": arrival,
        "other_types": sorted(arrival.other_types.items()),
        "can_store": can_store,
        "is_blocked": importing.is_blocked(report),
        "name": data.get("name", PurePath(file.name).stem),
    }
    return _preview_page(request, context)


@takes_files
@needs(Role.READER)
@without_cycle_collection()
def check_file(request: HttpRequest) -> HttpResponse:
    context: dict[str, Any] = {}
    file = _file_or_refusal(request, context)
    if not file:
        return _start_page(request, context)
    document, choices = _load(request, file)
    report = check(document, upload.reasons_in(request.POST))
    context |= _preview(request, file, document, report, choices)
    spelling = request.POST.get("spelling", "")
    spelling = spelling if spelling in SPELLINGS else document.spelling or TABLE_SPELLING
    can_download = report.can_be_written and not context["has_questions"]
    if can_download and "download" in request.POST:
        name = f"{slugify(PurePath(file.name).stem)[:60] or 'T14'}_repaired.txt"
        return attachment(writer.write(report.head, report.notices, spelling), name, NOTICE_FILE)
    context |= {
        "can_download": can_download,
        "spelling": spelling,
        "lines": annotated_lines(document, report.findings),
    }
    return _preview_page(request, context)


def _file_or_refusal(request: HttpRequest, context: dict[str, Any]) -> Upload | None:
    try:
        return upload.upload_in(request) if request.method == "POST" else None
    except limits.Refusal as refusal:
        context["refusal"] = str(refusal)
        return None


def _load(request: HttpRequest, file: Upload) -> tuple[Document, Choices]:
    choices = upload.choices_in(request.POST)
    choices.remembered = importing.remembered_columns()
    return intake.load(file.content, choices), choices


def _preview(
    request: HttpRequest, file: Upload, document: Document, report: Report, choices: Choices
) -> dict[str, Any]:
    is_refused = not document.is_readable and document.origin is Origin.FILE
    return {
        "refusal": document.findings[0].message if is_refused else "",
        "file": file,
        "document": document,
        "controls": upload.controls_for(document, report, choices),
        "has_questions": bool(intake.questions_in(document)),
        "groups": grouped(report.findings),
        "counts": {name: report.findings.count_of(name) for name in ("error", "repair", "warning")},
        "administration": choices.administration,
        "can_set_aside": any(
            finding.can_be_set_aside or finding.reason for finding in report.findings
        ),
        "reason": request.POST.get("reason", ""),
        "is_again": "again" in request.POST,
    }


def _start_page(request: HttpRequest, context: dict[str, Any]) -> HttpResponse:
    context |= {
        "largest": limits.FILE_BYTES,
        "largest_mb": limits.FILE_BYTES // 10**6,
        "pasted": request.POST.get("pasted", ""),
    }
    return render(request, "upload/start.html", context)


def _preview_page(request: HttpRequest, context: dict[str, Any]) -> HttpResponse:
    if context["refusal"] and "packed" not in request.POST:
        return _start_page(request, context)
    return render(request, "upload/preview.html", context)


def _remember(document: Document, choices: Choices) -> None:
    for table in getattr(document, "tables", ()):
        headings = {column.heading for column in table.columns}
        roles = {heading: role for heading, role in choices.roles.items() if heading in headings}
        units = {heading: unit for heading, unit in choices.units.items() if heading in headings}
        if roles or units:
            importing.remember_columns(signature(table.columns), roles, units)
