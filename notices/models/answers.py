"""What was noted after sending, by whom and when."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from .fields import text
from .notice import Notice
from .submission import Submission


class Answer(models.Model):
    """One noting of the Bureau's answer. A notice has its last one that is not undone."""

    outcome = models.TextField(choices=Notice.Outcome, blank=True)
    note = text()
    is_clearing = models.BooleanField(default=False)
    """Nobody noted it: the notices ceased to count as sent, and so lost their answers."""
    notice_count = models.IntegerField()
    made_at = models.DateTimeField(default=timezone.now)
    made_by = text()
    undone_at = models.DateTimeField(null=True)
    undone_by = text()


class AnsweredNotice(models.Model):
    """A notice that an answer is for, with what it had until then."""

    answer = models.ForeignKey(Answer, models.CASCADE, related_name="answered")
    notice = models.ForeignKey(Notice, models.CASCADE, related_name="answered")
    earlier_outcome = text()
    earlier_note = text()


class SendingEntry(models.Model):
    """The marking of a submission as sent, or a correction of it."""

    class Kind(models.TextChoices):
        MARKED = "marked", _("Marked as sent")
        DATE = "date", _("Date of sending changed")
        ORDER = "order", _("Place in the day's order changed")
        FILE = "file", _("Tied to another file")
        UNMARKED = "unmarked", _("Unmarked")

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="sending_entries")
    kind = models.TextField(choices=Kind)
    before = text()
    after = text()
    made_at = models.DateTimeField(default=timezone.now)
    made_by = text()
