"""Notices that between them draw every finding about values."""

from datetime import date, timedelta

from tests.samples import CIRCLE, ELEMENTS, SUPPRESS, ZONE, changed

_SIDEBAND = {"t_stn_cls": "FC", "t_emi_cls": "J3E", "t_bdwidth_cde": "2K80"}
_CHANGES = [
    {"t_freq_assgn": None, "t_pwr_ant": None, "t_nat_srv": None},
    {"t_pwr_dbw": None, "t_radius": None, "t_addr_code": None},
    {"t_freq_assgn": "X", "t_d_inuse": "X", "t_lat": "X", "t_op_hh_fr": "X", "t_emi_cls": "FM"},
    {"t_d_inuse": "03/04/2024", "t_radius": "1,250", "t_bdwidth_cde": "X", "t_op_agcy": "X"},
    {"t_radius": "99999", "t_pwr_dbw": "500", "t_lat": "-990000", "t_op_hh_to": "2500"},
    {"t_radius": "50.12345", "t_pwr_ant": "10.000000000000002"},
    {"t_adm_ref_id": "X" * 40, "t_remarks": "Ω", "t_stn_cls": "ZZ", "t_nat_srv": "ZZ"},
    {"t_emi_cls": "Z9Z", "t_pwr_xyz": "Q", "coord_adm": "ZZZ"},
    {"t_long": "1335200", "t_remarks": "NULL", "t_adm_ref_id": "A\u00adB"},
    {"t_emi_cls": "J3E"},
    {"t_emi_cls": "J3E", "t_freq_carr": "170"},
    {"t_op_hh_fr": "0800", "t_op_hh_to": "0800", "t_pwr_dbw": "30", "coord_adm": "AUS"},
    {"t_lat": "+000000", "t_long": "+0000000"},
    {"t_lat": "+234200"},
    {"t_d_inuse": str(date.today() + timedelta(days=200))},
    {"t_d_inuse": str(date.today() + timedelta(days=2000))},
    {"t_nat_srv": "IM"},
    {"t_freq_assgn": "2200"},
    {"t_freq_assgn": "1470", "t_nat_srv": "IM"},
    {"t_freq_assgn": "400", "t_pwr_ant": None, "t_pwr_dbw": "50"},
    {"t_freq_assgn": "156.8", "t_stn_cls": "FC"},
    {"t_freq_assgn": "1410"},
    {"t_freq_assgn": "110"},
    {"t_freq_assgn": "27.8", "t_stn_cls": "FX"},
    {"t_freq_assgn": "125", "t_stn_cls": "FD", "t_nat_srv": "CP"},
    {"t_freq_assgn": "2.6515", "t_freq_carr": "2.65"} | _SIDEBAND,
    {"t_freq_assgn": "4.3584", "t_freq_carr": "4.357"} | _SIDEBAND,
    {"t_bdwidth_cde": "16M0"},
]
FAULTY = [
    *(changed(**{"t_adm_ref_id": f"F-{n}"} | own) for n, own in enumerate(_CHANGES)),
    changed(ZONE, t_adm_ref_id="Z-1", t_zone_id="CORAL SEA"),
    changed(ZONE, t_adm_ref_id="Z-2", t_zone_id="F", t_freq_assgn="600"),
    changed(CIRCLE, t_adm_ref_id="Z-2", t_zone_id="AUS"),
    changed(SUPPRESS, t_radius="5"),
    SUPPRESS,
    changed(SUPPRESS | ELEMENTS, t_trg_stn_cls=None, t_trg_adm_ref_id="Z-3"),
]
