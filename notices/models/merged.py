from django.db import models

from .notice import Notice


class MergedRows(models.Model):
    """The rows that a typical station was made from. They are never changed.

    A deleted notice keeps them too, so Undo and Redo need not know of them.
    """

    notice = models.OneToOneField(Notice, models.CASCADE, primary_key=True)
    total = models.IntegerField()
    packed = models.BinaryField()
    """Written and read by `notices.store.merging.kept_rows`."""
