import zlib

from django.db import models
from django.urls import reverse
from django.utils import timezone

from notices.t14.findings import Values
from notices.t14.items import TABLE_SPELLING

from .fields import text


class Submission(models.Model):
    """One file for the Bureau: its HEAD, and through them its notices."""

    HEAD_KEYS = ("t_adm", "t_d_sent", "t_email_addr")

    name = text()
    t_adm = text()
    t_d_sent = text()
    t_email_addr = text()
    spelling = models.TextField(default=TABLE_SPELLING)
    spelling_chosen_at = models.DateTimeField(null=True)
    updated_at = models.DateTimeField(default=timezone.now)
    revision = models.IntegerField(default=0)
    """Counts the changes to what its file would hold."""
    is_deleted = models.BooleanField(default=False)
    is_example = models.BooleanField(default=False)
    sent_on = models.DateField(null=True)
    sent_order = models.IntegerField(default=0, db_default=0)
    """Orders the submissions sent on one day. Where it is equal, the older comes first."""
    checked_under = text()
    """The rules, and the day, under which the stored findings were made."""

    def get_absolute_url(self) -> str:
        return reverse("submission", args=[self.pk])

    @property
    def head(self) -> Values:
        return {key: value for key in self.HEAD_KEYS if (value := getattr(self, key))}

    @property
    def is_sent(self) -> bool:
        return self.sent_on is not None


class KeptFile(models.Model):
    """A download, or the file that a submission was imported from, byte for byte."""

    submission = models.ForeignKey(Submission, models.CASCADE, related_name="files")
    revision = models.IntegerField()
    name = models.TextField()
    made_at = models.DateTimeField(default=timezone.now)
    made_by = text()
    is_imported = models.BooleanField(default=False)
    is_sent = models.BooleanField(default=False)
    notice_count = models.IntegerField()
    size = models.BigIntegerField()
    sha256 = models.TextField()
    compressed = models.BinaryField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["submission"], condition=models.Q(is_sent=True), name="one_sent_file"
            )
        ]

    def content(self) -> bytes:
        return zlib.decompress(self.compressed)


class ColumnChoice(models.Model):
    """The choices last made for a list with one row of headings."""

    signature = models.TextField(primary_key=True)
    roles = models.JSONField()
    units = models.JSONField()
    """The roles and units are those that 1.0.0 remembered. They count where there is no recipe."""
    # The database's own default lets a backup without this column be restored.
    recipe = models.TextField(default="", db_default="")
