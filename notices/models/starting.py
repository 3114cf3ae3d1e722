from django.db import models


class StartingPoint(models.Model):
    """A kind of station that the office has saved, for new notices to start from."""

    name = models.TextField(unique=True)
    items = models.JSONField()
    """Text by item key."""
