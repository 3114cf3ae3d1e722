"""Turning a whole list into just the notices that bring the register into line with it."""

from notices.models import Assignment


def has_register(administration: str) -> bool:
    return Assignment.objects.filter(administration=administration).exists()
