"""One valid notice of each shape. A test changes one thing."""

from datetime import date

from notices import intake
from notices.sheets.grid import Choices
from notices.t14 import writer
from notices.t14.checker import Checker, check

HEAD = {"t_adm": "AUS"}
STATION = {
    "t_action": "ADD",
    "t_adm_ref_id": "VHF-001",
    "t_freq_assgn": "166.25",
    "t_d_inuse": "2025-06-01",
    "t_stn_cls": "FB",
    "t_nat_srv": "CV",
    "t_emi_cls": "F3E",
    "t_bdwidth_cde": "16K0",
    "t_op_hh_fr": "0000",
    "t_op_hh_to": "2400",
    "t_addr_code": "A",
    "t_pwr_xyz": "Y",
    "t_pwr_ant": "10",
    "t_pwr_dbw": "13",
    "t_gain_max": "3",
}
CIRCLE = STATION | {
    "t_geo_type": "CIRCLE",
    "t_long": "+1335200",
    "t_lat": "-234200",
    "t_radius": "50",
}
ZONE = STATION | {"t_geo_type": "ZONE", "t_zone_id": "AUS"}
SUPPRESS = {"t_action": "SUPPRESS", "t_trg_adm_ref_id": "VHF-000"}
ELEMENTS = {
    "t_trg_geo_type": "ZONE",
    "t_trg_freq_assgn": "166.25",
    "t_trg_zone_id": "AUS",
    "t_trg_stn_cls": "FB",
    "t_trg_emi_cls": "F3E",
    "t_trg_bdwidth_cde": "16K0",
    "t_trg_op_hh_fr": "0000",
    "t_trg_op_hh_to": "2400",
}


def changed(base=CIRCLE, **changes):
    """None takes an item out."""
    return {key: text for key, text in (base | changes).items() if text is not None}


def channel(number, **changes):
    own = {"t_adm_ref_id": f"VHF-{number:03}", "t_freq_assgn": f"166.{number:03}5"}
    return changed(**(own | changes))


def findings(values, administration="AUS", **head):
    return Checker({"t_adm": administration, **head}, date(2026, 3, 2)).notice(values)[1]


def verdicts(values, *head, **more):
    return [(f.code, f.field, f.severity) for f in findings(values, *head, **more)]


def notice_file(*notices, head=HEAD, spelling="table"):
    checker = Checker(head)
    return writer.write(
        head, [checker.notice(values)[0] for values in notices or [CIRCLE]], spelling
    )


def report_on(content, **choices):
    return check(intake.load(content, Choices(**choices)))


def converted(content, **choices):
    document = intake.load(content, Choices(**{"administration": "AUS"} | choices))
    report = check(document)
    assert not intake.questions_in(document)
    assert report.can_be_written, [finding.message for finding in report.findings]
    return writer.write(report.head, report.notices)
