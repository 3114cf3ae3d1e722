"""However a list is laid out, it gives the right notices or a question, never another value."""

from collections import Counter
from decimal import Decimal
from random import Random

from notices import intake
from notices.sheets.choices import Choices
from notices.t14 import checker
from tests.sheets.layouts import Layout, random_stations

LAYOUTS = 600
FOR_ALL_ROWS = {
    "t_d_inuse": "2025-02-17",
    "t_stn_cls": "FB",
    "t_nat_srv": "CV",
    "t_emi_cls": "F3E",
    "t_bdwidth_cde": "11K0",
    "t_op_hh_fr": "0000",
    "t_op_hh_to": "2400",
    "t_addr_code": "A",
    "t_pwr_xyz": "Y",
    "t_radius": "20",
}


def packed(seconds, digits):
    sign, size = "-" if seconds < 0 else "+", abs(seconds)
    return f"{sign}{size // 3600:0{digits}}{size // 60 % 60:02}{size % 60:02}"


def plain(number):
    return f"{number.normalize():f}"


def expected(station):
    return {
        "t_freq_assgn": plain(Decimal(station.hertz) / 10**6),
        "t_lat": packed(station.latitude, 2),
        "t_long": packed(station.longitude, 3),
        "t_pwr_dbw": plain(station.erp_dbw),
        "t_gain_max": plain(station.gain_dbd),
    }


def try_layout(seed):
    """The outcome, and the list with what went wrong in it."""
    random = Random(seed)
    stations = random_stations(random)
    text = Layout(random, stations).as_csv()
    document = intake.load(text.encode(), Choices(administration="AUS", fill=FOR_ALL_ROWS))
    if questions := intake.questions_in(document):
        return "question", f"{text}{questions[0].text}"
    wanted = [expected(station) for station in stations if not station.is_receiver]
    found = [
        {key: notice.get(key) for key in wanted[0]} for notice in checker.check(document).notices
    ]
    if found == wanted:
        return "right", text
    differences = [
        f"{key}: {notice[key]} for {right[key]}"
        for notice, right in zip(found, wanted, strict=False)
        for key in right
        if notice[key] != right[key]
    ]
    return "wrong", f"seed {seed}\n{text}{len(found)} notices for {len(wanted)}; {differences[:5]}"


def test_a_random_layout_gives_the_right_notices_or_a_question():
    results = [try_layout(seed) for seed in range(LAYOUTS)]
    wrong = [account for outcome, account in results if outcome == "wrong"]
    assert not wrong, f"{len(wrong)} are misread. The shortest:\n{min(wrong, key=len)}"
    assert Counter(outcome for outcome, _account in results)["right"] > LAYOUTS * 2 / 3
