"""Saving a notice's kind of station under a name, and removing what was saved."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from notices.access import Role, needs
from notices.forms.starting import StartingPointForm
from notices.store.starting import points
from notices.store.transactions import NotAllowed
from notices.views.common import draft_or_404, way_back


@needs(Role.EDITOR)
def save(request: HttpRequest, number: int) -> HttpResponse:
    draft, submission = draft_or_404(number)
    form = StartingPointForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            points.save(form.cleaned_data["name"], draft.values)
        except NotAllowed as refusal:
            form.add_error("name", str(refusal))
        else:
            message = _("A new notice can now start from “%(name)s”.") % form.cleaned_data
            messages.success(request, message)
            return redirect("notice", number)
    context = {
        "submission": submission,
        "draft": draft,
        "form": form,
        "kept": points.kept_of(draft.values).items(),
        "saved": points.saved(),
    }
    return render(request, "starting/save.html", context)


@require_POST
def remove(request: HttpRequest, number: int) -> HttpResponse:
    points.remove(number)
    messages.success(request, _("The starting point is removed. No notice has changed."))
    return redirect(way_back(request, "/"))
