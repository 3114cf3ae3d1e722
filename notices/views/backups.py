"""Making, fetching and restoring backups."""

from pathlib import Path

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from notices.access import for_upkeep, takes_files
from notices.folders import CannotRun
from notices.forms.backups import FolderForm, RestoreForm
from notices.store import backup
from notices.store.backup import automatic, failure_note, folder, own_catalogues, own_tables

from .common import page_of


@for_upkeep
@require_safe
def show(request: HttpRequest) -> HttpResponse:
    context = {
        "page": page_of(request, folder.saved()),
        "folder": _chosen_folder(),
        "backup_failure": automatic.failure(),
        "daily_kept": automatic.KEPT[automatic.DAILY],
        "upgrades_kept": automatic.KEPT[automatic.BEFORE_UPGRADE],
    }
    return render(request, "backups/list.html", context)


@for_upkeep
@require_POST
def make(request: HttpRequest) -> HttpResponse:
    try:
        path = folder.new_path("backup")
        backup.write(path)
    except (OSError, CannotRun) as error:
        messages.warning(request, _("No backup was made. %(cause)s") % {"cause": _in_words(error)})
    else:
        failure_note.forget()
        messages.success(request, _("Everything is saved in %(name)s.") % {"name": path.name})
    return redirect("backups")


@for_upkeep
@require_safe
def download(request: HttpRequest) -> FileResponse:
    return FileResponse(_named(request).path.open("rb"), as_attachment=True)


@for_upkeep
@takes_files
def restore(request: HttpRequest) -> HttpResponse:
    saved = _named(request) if "name" in request.GET else None
    sent = (request.POST, request.FILES) if request.method == "POST" else ()
    has_data = backup.has_data() or bool(own_tables.files())
    form = RestoreForm(*sent, needs_file=saved is None, has_data=has_data)
    if form.is_valid():
        try:
            safeguard = backup.restore(
                saved.path if saved else form.cleaned_data["file"],
                overwrite=form.cleaned_data.get("overwrite", False),
                needs_administrator=request.user.is_authenticated and bool(settings.IS_SHARED),
            )
        except (OSError, CannotRun) as error:
            form.add_error(None, _in_words(error))
        else:
            logout(request)  # the account's number may now be somebody else's
            messages.success(request, _("Everything is restored."))
            if safeguard:
                message = _("What was here before is saved in %(path)s.")
                messages.info(request, message % {"path": safeguard.name})
            for caution in own_catalogues.cautions():
                messages.warning(request, caution)
            return redirect("home")
    return render(request, "backups/restore.html", {"form": form, "saved": saved})


@for_upkeep
def choose_folder(request: HttpRequest) -> HttpResponse:
    form = FolderForm(request.POST or None, initial={"folder": _chosen_folder()})
    if form.is_valid():
        try:
            folder.choose(form.cleaned_data["folder"] or folder.usual())
        except OSError as error:
            form.add_error("folder", folder.in_words(error))
        else:
            if backup.has_data():
                automatic.make(automatic.DAILY)
            messages.success(request, _("The folder is changed. Earlier backups were not moved."))
            return redirect("backups")
    context = {"title": _("Where backups go"), "button": _("Save"), "back": reverse("backups")}
    return render(request, "form.html", context | {"form": form})


def _named(request: HttpRequest) -> folder.Saved:
    """Looked up in the list, so that a name can lead to no other file."""
    for saved in folder.saved():
        if saved.path.name == request.GET.get("name"):
            return saved
    raise Http404


def _chosen_folder() -> Path | None:
    try:
        return folder.chosen()
    except CannotRun:
        return None


def _in_words(error: OSError | CannotRun) -> str:
    return folder.in_words(error) if isinstance(error, OSError) else str(error)
