"""Tables worked out from the notices, for sorting, searching and the register."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from .fields import text
from .notice import Notice
from .submission import Submission


class Listing(models.Model):
    """A notice as lists show it. A deleted notice has none."""

    notice = models.OneToOneField(Notice, models.CASCADE, primary_key=True)
    submission = models.ForeignKey(Submission, models.CASCADE, db_index=False)
    position = models.IntegerField()
    errors = models.IntegerField()
    warnings = models.IntegerField()
    action = text()
    # These four are the target's where a notice describes no station of its own.
    label = text()
    frequency_hz = models.BigIntegerField(null=True)
    station_class = text()
    area = text()
    """The zone, or the area in which the centre lies."""
    is_zone = models.BooleanField()
    latitude = models.FloatField(null=True)
    longitude = models.FloatField(null=True)
    radius_km = models.FloatField(null=True)
    map_cell = models.IntegerField(null=True)
    """The square of one degree around the centre."""
    code = text()
    identity = text()
    target_code = text()
    target_identity = text()
    search_text = text()

    class Meta:
        indexes = [
            models.Index(fields=["submission", "position"], name="listing_order"),
            models.Index(fields=["submission", "errors", "warnings"], name="listing_state"),
            models.Index(fields=["submission", "map_cell"], name="listing_map"),
            models.Index(fields=["code"], name="listing_code"),
            models.Index(fields=["identity"], name="listing_identity"),
            models.Index(fields=["target_code"], name="listing_target_code"),
            models.Index(fields=["target_identity"], name="listing_target_identity"),
        ]


class StoredFinding(models.Model):
    """Enough of a finding to count and group it. Its message is made afresh when shown."""

    listing = models.ForeignKey(Listing, models.CASCADE, related_name="findings")
    submission = models.ForeignKey(Submission, models.CASCADE, db_index=False)
    code = models.TextField()
    field = models.TextField()
    severity = models.TextField()
    has_remedy = models.BooleanField()
    topic = models.TextField(default="", db_default="")
    """The band, where findings of one kind are grouped by it."""

    class Meta:
        indexes = [
            models.Index(
                fields=["submission", "severity", "code", "field", "topic", "listing"],
                name="finding_kind",
            )
        ]


class Assignment(models.Model):
    """An entry of the register. Its number is that of the first notice in its chain."""

    class State(models.TextChoices):
        STANDING = "standing", _("Standing")
        SUPPRESSED = "suppressed", _("Suppressed")
        WITHDRAWN = "withdrawn", _("Withdrawn")
        RETURNED = "returned", _("Returned")

    id = models.BigIntegerField(primary_key=True)
    administration = models.TextField()
    state = models.TextField(choices=State)
    current = models.ForeignKey(Notice, models.CASCADE, related_name="current_in")
    """The notice that gives its present values."""
    has_values = models.BooleanField(default=True, db_default=True)
    """False where no notice gives its values. `current` then only names it."""
    latest = models.ForeignKey(Notice, models.CASCADE, related_name="+")
    """The last notice that has an effect on it."""
    is_recorded = models.BooleanField(default=False, db_default=False)
    """Whether the Bureau holds it, be it from before our records begin."""
    recorded = models.ForeignKey(Notice, models.SET_NULL, null=True, related_name="+")
    """The notice that gives its recorded values, if they are known."""
    pending = models.ForeignKey(Notice, models.SET_NULL, null=True, related_name="+")
    """The last notice that is still with the Bureau, which a WITHDRAW would take back."""
    problem = models.TextField(default="", db_default="", db_index=True)
    """Empty, or a key of `notices.register.problems.PROBLEMS`."""
    problem_notice = models.ForeignKey(Notice, models.SET_NULL, null=True, related_name="+")
    problem_other = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    code = models.TextField()
    folded_code = models.TextField(db_index=True)
    # Its identifying elements in two parts, so that near matches can be looked up.
    frequency = models.TextField(db_index=True)
    other_elements = models.TextField(db_index=True)

    @property
    def identity(self) -> str:
        return f"{self.frequency}|{self.other_elements}" if self.frequency else ""


class Link(models.Model):
    """A sent notice's place in an assignment's chain."""

    class Effect(models.TextChoices):
        PENDING = "pending", _("With the Bureau")
        RECORDED = "recorded", _("Recorded")
        RETURNED = "returned", _("Returned")
        WITHDRAWN = "withdrawn", _("Withdrawn")
        TOOK_BACK = "took-back", _("Took a notice back")
        VOID = "void", _("Without effect")

    notice = models.OneToOneField(Notice, models.CASCADE, primary_key=True)
    assignment = models.ForeignKey(Assignment, models.CASCADE, related_name="links")
    order = models.IntegerField()
    effect = models.TextField(choices=Effect, default="", db_default="")
    """Empty only in what 1.0.0 stored, until that is replayed."""
