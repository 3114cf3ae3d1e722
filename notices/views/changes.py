"""Recent changes, each of which can be undone."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from notices.access import user_name
from notices.models import Change
from notices.store import history, submissions

from .common import page_of, way_back


@require_safe
def recent(request: HttpRequest) -> HttpResponse:
    made = Change.objects.exclude(kind__in=[Change.Kind.EDIT, Change.Kind.CONFLICT])
    return render(
        request,
        "changes.html",
        {"page": page_of(request, made.select_related("submission").order_by("-pk"))},
    )


@require_POST
def undo(request: HttpRequest, number: int) -> HttpResponse:
    change, kept = history.undo(get_object_or_404(Change, pk=number).pk, user_name(request))
    messages.success(request, _("Undone."))
    if kept:
        message = ngettext(
            "%(count)s notice was changed again since, and keeps that later change.",
            "%(count)s notices were changed again since, and keep those later changes.",
            kept,
        )
        messages.warning(request, message % {"count": kept})
    submission = submissions.visible().filter(pk=change.submission_id or 0).first()
    return redirect(
        way_back(request, submission.get_absolute_url() if submission else reverse("home"))
    )
