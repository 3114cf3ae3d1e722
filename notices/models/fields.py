from django.db import models


def text() -> "models.TextField[str, str]":
    """A draft may hold anything that was typed, so every item is unbounded text."""
    return models.TextField(blank=True, default="", db_default="")
