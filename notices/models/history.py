from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from notices.t14.i18n import gettext

from . import default_names, details
from .fields import text
from .notice import Notice
from .submission import Submission


class Change(models.Model):
    """One thing that someone did. It may add some notices, alter others and delete yet others."""

    class Kind(models.TextChoices):
        EDIT = "edit", _("Edited")
        CONFLICT = "conflict", _("Typed in an outdated tab, and not applied")
        RESTORE = "restore", _("Earlier version restored")
        ADD = "add", _("Added")
        SERIES = "series", _("Series of channels added")
        IMPORT = "import", _("Imported")
        SET = "set", _("Item set")
        CLEAR = "clear", _("Item cleared")
        REPAIR = "repair", _("Repaired")
        MOVE = "move", _("Moved")
        COPY = "copy", _("Copied")
        MERGE = "merge", _("Merged")
        DELETE = "delete", _("Deleted")
        DELETE_SUBMISSION = "delete-submission", _("Submission deleted")
        UNDO = "undo", _("Undone")
        REDO = "redo", _("Redone")
        SEND = "send", _("Set to the file that was sent")

    kind = models.TextField(choices=Kind)
    detail = text()
    """Without a language: a name, a code, or what `details` makes."""
    submission = models.ForeignKey(Submission, models.CASCADE, null=True)
    made_submission = models.BooleanField(default=False)
    notice_count = models.IntegerField(default=0)
    made_at = models.DateTimeField(default=timezone.now)
    made_by = text()
    tab = models.TextField(blank=True, default="", db_index=True)
    is_undone = models.BooleanField(default=False)
    is_partly_undone = models.BooleanField(default=False, db_default=False)
    """An Undo or a Redo had to leave some of it, so both are on offer."""
    step_of = models.ForeignKey("self", models.CASCADE, null=True, related_name="steps")
    """For an Undo or a Redo, the change that it took back or brought back."""

    @property
    def detail_in_words(self) -> str:
        match self.kind:
            case self.Kind.SET | self.Kind.CLEAR:
                return details.setting_in_words(self.detail)
            case self.Kind.REPAIR:
                return details.repair_in_words(self.detail)
            case self.Kind.UNDO | self.Kind.REDO:
                # 1.0.0 stored the English label of the kind that was undone.
                is_kind = self.detail in self.Kind.values
                return str(self.Kind(self.detail).label) if is_kind else gettext(self.detail)
            case self.Kind.MOVE:
                wording = default_names.CHANGED_AFTER_SENDING
                if parts := default_names.parts_of(self.detail, wording):
                    return gettext(wording) % parts
        return self.detail

    @property
    def can_be_undone(self) -> bool:
        return not self.is_undone and self.kind not in ("edit", "conflict", "undo", "redo", "send")

    @property
    def can_be_redone(self) -> bool:
        return self.is_undone or self.is_partly_undone


class Revision(models.Model):
    """What a change did to one notice: the items that differ, as JSON.

    Older versions are found by going back from the present one, so a new notice's values are not
    stored twice. The key "place" holds the submission and position, and is empty while deleted.
    """

    change = models.ForeignKey(Change, models.CASCADE, related_name="revisions")
    notice = models.ForeignKey(Notice, models.CASCADE, related_name="revisions")
    before = models.TextField()
    after = models.TextField()
