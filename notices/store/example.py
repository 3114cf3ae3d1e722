"""A small submission to look around in. Its stations are invented."""

from django.utils.translation import gettext as _

from notices.models import Change, Submission, default_names

from . import bulk, submissions
from .editing import NEW_NOTICE
from .transactions import writing

_STATION = NEW_NOTICE | {"t_d_inuse": "2025-06-01", "t_addr_code": "A"}
_NOTICES = [
    _STATION
    | {
        "t_adm_ref_id": "EXAMPLE-001",
        "t_freq_assgn": "166.25",
        "t_stn_cls": "FB",
        "t_nat_srv": "CV",
        "t_emi_cls": "F3E",
        "t_bdwidth_cde": "11K0",
        "t_lat": "+464800",
        "t_long": "+0081400",
        "t_radius": "60",
        "t_pwr_xyz": "Y",
        "t_pwr_dbw": "13.979",
    },
    _STATION
    | {
        "t_action": "MODIFY",
        "t_trg_adm_ref_id": "EXAMPLE-002",
        "t_adm_ref_id": "EXAMPLE-002",
        "t_freq_assgn": "7.5014",
        "t_freq_carr": "7.5",
        "t_stn_cls": "FX",
        "t_nat_srv": "CO",
        "t_emi_cls": "J3E",
        "t_bdwidth_cde": "2K80",
        "t_geo_type": "ZONE",
        "t_zone_id": "SUI",
        "t_pwr_xyz": "X",
        "t_pwr_ant": "20",
        "t_gain_max": "0",
    },
    {"t_action": "SUPPRESS", "t_trg_adm_ref_id": "EXAMPLE-003"},
]


def create(user: str) -> Submission:
    with writing():
        submission = submissions.create(_(default_names.EXAMPLE), {"t_adm": "SUI"}, is_example=True)
        bulk.add(Change.Kind.ADD, submission, _NOTICES, user)
    return submission
