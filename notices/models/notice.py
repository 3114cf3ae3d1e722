from django.db import models
from django.utils.translation import gettext_lazy as _

from .fields import text
from .submission import Submission


class Notice(models.Model):
    """A NOTICE section. The constants are stored only where a file gave another value."""

    class Outcome(models.TextChoices):
        PENDING = "", _("With the Bureau")
        RECORDED = "recorded", _("Recorded")
        RETURNED = "returned", _("Returned")

    submission = models.ForeignKey(
        Submission, models.CASCADE, related_name="notices", db_index=False
    )
    position = models.IntegerField()
    """Its number in the submission, which stays when others are deleted."""
    is_deleted = models.BooleanField(db_default=False)
    version = models.IntegerField(db_default=1)
    last_save = text()
    """The editor tab that wrote this version, and that save's number in the tab."""
    imported_as = text()
    """A digest of the values with which it was imported."""
    outcome = text()
    outcome_note = text()
    is_given_up = models.BooleanField(db_default=False)
    """It was returned, and the office has decided not to send it again."""

    t_notice_type = text()
    t_d_adm_ntc = text()
    t_fragment = text()
    t_prov = text()
    t_action = text()
    t_adm_ref_id = text()
    t_freq_assgn = text()
    t_freq_carr = text()
    t_d_inuse = text()
    t_stn_cls = text()
    t_nat_srv = text()
    t_emi_cls = text()
    t_bdwidth_cde = text()
    t_op_hh_fr = text()
    t_op_hh_to = text()
    t_op_agcy = text()
    t_addr_code = text()
    t_geo_type = text()
    t_long = text()
    t_lat = text()
    t_radius = text()
    t_zone_id = text()
    t_remarks = text()
    with_carrier = text()
    set_aside = text()
    started_from = text()

    class Meta:
        indexes = [
            models.Index(fields=["submission", "is_deleted", "position"], name="notice_order"),
            models.Index(fields=["submission", "outcome"], name="notice_answer"),
        ]


class Antenna(models.Model):
    notice = models.OneToOneField(Notice, models.CASCADE, primary_key=True)
    t_pwr_xyz = text()
    t_pwr_ant = text()
    t_pwr_dbw = text()
    t_pwr_eiv = text()
    t_gain_max = text()
    t_gain_type = text()


class Coordination(models.Model):
    notice = models.OneToOneField(Notice, models.CASCADE, primary_key=True)
    coord_adm = text()


class Target(models.Model):
    notice = models.OneToOneField(Notice, models.CASCADE, primary_key=True)
    target_by = text()
    t_trg_adm_ref_id = text()
    t_trg_geo_type = text()
    t_trg_freq_assgn = text()
    t_trg_long = text()
    t_trg_lat = text()
    t_trg_zone_id = text()
    t_trg_stn_cls = text()
    t_trg_emi_cls = text()
    t_trg_bdwidth_cde = text()
    t_trg_op_hh_fr = text()
    t_trg_op_hh_to = text()
