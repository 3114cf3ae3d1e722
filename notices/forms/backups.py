"""Restoring a backup, and choosing where backups go."""

from pathlib import Path
from typing import Any

from django import forms
from django.conf import settings
from django.utils.translation import gettext_lazy as _


class RestoreForm(forms.Form):
    file = forms.FileField(label=_("Backup file"), widget=forms.FileInput({"accept": ".zip"}))
    overwrite = forms.BooleanField(
        label=_("Replace everything that is here now"),
        help_text=_("It is backed up first, so you can go back."),
        error_messages={"required": _("There is data here already. Tick this box to replace it.")},
    )

    def __init__(self, *arguments: Any, needs_file: bool, has_data: bool) -> None:
        super().__init__(*arguments)
        if not needs_file:
            del self.fields["file"]
        if not has_data:
            del self.fields["overwrite"]


class FolderForm(forms.Form):
    folder = forms.CharField(
        label=_("Folder for backups"),
        required=False,
        max_length=1000,
        help_text=_(
            "Best on another drive, so that the backups outlast this one. Paste the folder's "
            "whole path, or leave it empty for the usual folder."
        ),
    )

    def clean_folder(self) -> Path | None:
        text = self.cleaned_data["folder"].strip('"')  # Windows' "Copy as path" adds them
        if not text:
            return None
        path = Path(text)
        if not path.is_absolute():
            raise forms.ValidationError(
                _("Enter the whole path, such as %(example)s."),
                params={"example": Path.home() / "Backups"},
            )
        # Whoever can reach the server can fetch what lies among its styles and scripts.
        published = "static" in path.parts and path.is_relative_to(settings.DOCS_DIR.parent)
        if published or path.is_relative_to(settings.DOCS_DIR):
            raise forms.ValidationError(_("That folder is part of the program. Choose another."))
        return path
