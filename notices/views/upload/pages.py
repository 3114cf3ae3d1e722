"""Importing a file after a preview, and checking one without storing its notices."""

from pathlib import PurePath
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.text import slugify
from django.utils.translation import ngettext

from notices import intake
from notices.access import Role, needs, takes_files, user_name
from notices.forms.bulk import DestinationForm
from notices.forms.upload.fields import reasons_in
from notices.forms.upload.files import Upload, upload_in
from notices.sheets import recipe
from notices.store import importing, submissions
from notices.store.merging.importing_again import recall_codes
from notices.t14 import limits, writer
from notices.t14.checker import check
from notices.t14.document import Origin
from notices.t14.items import SPELLINGS, TABLE_SPELLING
from notices.t14.progress import without_cycle_collection
from notices.t14.typed import tidy
from notices.views.common import NOTICE_FILE, attachment, tell_done

from . import comparison, merging
from .annotated import annotated_lines
from .parts import preview
from .reading import Reading, read, remember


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
    reading = read(request, file)
    document, choices = reading.document, reading.choices
    if into:
        intake.adopt_head(document, into.head)
        choices.administration = choices.administration and into.t_adm
    elif "t_adm" not in document.head and "t_adm" not in data and not choices.administration:
        choices.administration = submissions.last_head().get("t_adm", "")
        if choices.administration:
            document.head["t_adm"] = choices.administration
    if "save_recipe" in data and reading.sheet.headings and not reading.has_faulty_choice:
        return _recipe_file(request, reading)
    reasons = reasons_in(data)
    section = comparison.offer(data, document, is_waiting=reading.is_waiting)
    if section.is_offered and section.is_asked:
        comparison.compare(section, data, document, reading.merge_rule, reasons)
    else:
        merging.apply(reading, reasons)
    if into and choices.codes and "again" not in data:
        recall_codes(document, into, reasons)
    merging.give_codes(reading)
    report = check(document, reasons)
    if section.compared:
        section.compared.excuse_no_notices(report)
    arrival = importing.prepare(document, report, into, reasons, again="again" in data)
    is_blocked = importing.is_blocked(report)
    can_store = arrival.notices and form.is_valid() and not reading.is_waiting and not is_blocked
    if can_store and "store" in data and not reading.complaint and not section.must_ask_again:
        name = tidy(data.get("name", ""))[:200]
        change = importing.store(
            arrival, report.head, name, file.name, file.content, user_name(request)
        )
        remember(request, reading)
        message = ngettext(
            "%(count)s notice is imported.", "%(count)s notices are imported.", change.notice_count
        )
        tell_done(request, change, message % {"count": change.notice_count})
        return redirect("submission", change.submission_id)
    context |= preview(reading, report, data) | {
        "arrival": arrival,
        "comparison": section,
        "other_types": sorted(arrival.other_types.items()),
        "can_store": can_store,
        "is_blocked": is_blocked,
        "is_again": "again" in data,
        "name": data.get("name", PurePath(file.name).stem),
    }
    return _preview_page(request, context)


@takes_files
@needs(Role.READER)
@without_cycle_collection()
def check_file(request: HttpRequest) -> HttpResponse:
    data = request.POST
    context: dict[str, Any] = {}
    file = _file_or_refusal(request, context)
    if not file:
        return _start_page(request, context)
    reading = read(request, file)
    if "save_recipe" in data and reading.sheet.headings and not reading.has_faulty_choice:
        return _recipe_file(request, reading)
    document = reading.document
    reasons = reasons_in(data)
    merging.apply(reading, reasons)
    merging.give_codes(reading)
    report = check(document, reasons)
    spelling = data.get("spelling", "")
    spelling = spelling if spelling in SPELLINGS else document.spelling or TABLE_SPELLING
    can_download = report.can_be_written and not reading.is_waiting
    if can_download and "download" in data and not reading.complaint:
        remember(request, reading)
        name = _stem(file) + (".txt" if document.origin is Origin.SHEET else "_repaired.txt")
        return attachment(writer.write(report.head, report.notices, spelling), name, NOTICE_FILE)
    context |= preview(reading, report, data) | {
        "can_download": can_download,
        "spelling": spelling,
        "lines": annotated_lines(document, report.findings),
    }
    return _preview_page(request, context)


def _file_or_refusal(request: HttpRequest, context: dict[str, Any]) -> Upload | None:
    try:
        return upload_in(request) if request.method == "POST" else None
    except limits.Refusal as refusal:
        context["refusal"] = str(refusal)
        return None


def _recipe_file(request: HttpRequest, reading: Reading) -> HttpResponse:
    remember(request, reading)
    name = f"{_stem(reading.file)}.recipe.json"
    return attachment(recipe.dumps(reading.as_recipe()), name, "application/json")


def _stem(file: Upload) -> str:
    return slugify(PurePath(file.name).stem)[:60] or "T14"


def _start_page(request: HttpRequest, context: dict[str, Any]) -> HttpResponse:
    context |= {"pasted": request.POST.get("pasted", "")}
    return render(request, "upload/start.html", context | _size_limit())


def _preview_page(request: HttpRequest, context: dict[str, Any]) -> HttpResponse:
    if context["refusal"] and "packed" not in request.POST and not context["is_list"]:
        return _start_page(request, context)
    return render(request, "upload/preview.html", context | _size_limit())


def _size_limit() -> dict[str, int]:
    return {"largest": limits.FILE_BYTES, "largest_mb": limits.FILE_BYTES // 10**6}
