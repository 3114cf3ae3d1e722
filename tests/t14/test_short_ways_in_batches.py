"""Many notices checked together get exactly what each gets by itself."""

import random
from datetime import date
from decimal import Decimal
from functools import cache
from unittest.mock import patch

import pytest

from notices.t14 import limits, set_aside
from notices.t14.checker import Checker, check_notices
from notices.t14.document import FindingList, Origin
from notices.t14.geo.place import place_of
from notices.t14.rules import STATION_RULES, batches, consistency
from notices.t14.rules.alike import Alike
from notices.t14.rules.sieves import SIEVES
from notices.t14.rules.station import Station
from notices.t14.values.coordinate import LATITUDE, LONGITUDE
from notices.t14.values.numbers import written
from tests.samples import CIRCLE, HEAD, SUPPRESS, ZONE, changed

TODAY = date(2026, 3, 2)
EDGES = "0.5 2.182 4.063 8.815 28 30 117.975 156.8 174 230 432 470 694 862 1710 5850".split()  # noqa: SIM905
CHOICES = {
    "t_stn_cls": ["FB", "FX", "FC", "FA", "AL", "LR"],
    "t_nat_srv": ["CV", "CV", "CP", "CO\nCR", "IM", "ST"],
    "t_emi_cls": ["F3E", "J3E", "G7W", "A3E--"],
    "t_bdwidth_cde": ["16K0", "16K0", "2K80", "100H", "5M00"],
    "t_op_hh_fr": ["0000", "0000", "1200"],
    "t_op_hh_to": ["2400", "2400", "1200"],
    "t_d_inuse": ["2025-06-01", "2026-06-02", "2026-06-03", "2030-01-01"],
    "t_pwr_ant": ["10", "40"],
    "t_pwr_dbw": ["13", "14.001", "34.85", "34.851", "53"],
    "t_radius": ["1", "50", "900"],
}
SHAPES = [
    {},
    {"t_pwr_dbw": None},
    {"t_freq_carr": "2.182", "coord_adm": "AUS"},
    {"t_action": "MODIFY", "t_trg_adm_ref_id": "OLD-1", "t_pwr_ant": None, "t_gain_max": None},
]
FAULTS = [
    {"t_freq_assgn": "166.2500"},
    {"t_freq_assgn": "0"},
    {"t_long": "1335200"},
    {"t_stn_cls": "fb"},
    {"t_stn_cls": "??"},
    {"t_action": "SUPPRESS"},
    {"t_geo_type": "ZONE"},
    {"t_notice_type": "T12"},
    {"t_addr_code": None},
    {"t_lat": "+000000", "t_long": "+0000000"},
    {"t_lat": "-900000", "t_long": "+1800000"},
]


def packed(kind, degrees):
    return kind.pack("-" if degrees < 0 else "+", round(abs(degrees) * 3600))


def station(chance):
    """On or beside the edge of a band, and often near a coast or a Region's boundary."""
    edge = Decimal(chance.choice(EDGES))
    off = Decimal(chance.choice(["0", "0", "0.008", "-0.008", "0.007999", "-0.007999", "0.3"]))
    north, east = chance.choice([(-25, 134), (-25, 134), (25, 134), (46, 6), (35, 50), (20, -30)])
    return {key: chance.choice(texts) for key, texts in CHOICES.items()} | {
        "t_freq_assgn": written(max(edge + off, Decimal("0.01"))),
        "t_lat": packed(LATITUDE, north + chance.uniform(-15, 15)),
        "t_long": packed(LONGITUDE, east + chance.uniform(-25, 25)),
    }


@cache
def mixed_notices():
    chance = random.Random(14)
    notices = [ZONE, SUPPRESS]
    for _number in range(1000):
        fault = chance.choice(FAULTS) if chance.random() < 0.1 else {}
        notices.append(changed(CIRCLE | station(chance), **chance.choice(SHAPES) | fault))
    return notices


def in_order(results):
    return [(list(values.items()), findings) for values, findings in results]


@pytest.mark.parametrize("origin", Origin)
def test_a_batch_is_checked_as_its_notices_are(origin):
    notices, checker = mixed_notices(), Checker(HEAD, TODAY)
    if origin is Origin.FILE:  # there the constants are stated
        notices = [checker.notice(values)[0] | values for values in notices]
    long = [checker.notice(values, origin) for values in notices]
    with patch.object(checker, "_judge", wraps=checker._judge) as one_by_one:
        assert in_order(checker.notices(notices, origin)) == in_order(long)
    assert one_by_one.call_count < len(notices) / 2


@pytest.mark.parametrize("many_faults", [1, 100])
def test_a_batch_is_read_as_its_notices_are(many_faults):
    notices, checker = mixed_notices(), Checker(HEAD)
    with patch.object(batches, "_MANY_FAULTS", many_faults):
        assert in_order(checker.read_all(notices)) == in_order(map(checker.read_values, notices))


@pytest.mark.parametrize("rule", SIEVES, ids=lambda rule: rule.__name__)
def test_a_sieve_lets_through_all_that_its_rule_finds(rule):
    checker, found = Checker(HEAD, TODAY), 0
    for group in batches.with_the_same_items(mixed_notices()):
        sound = batches.complete(checker._faultless(group, {}), Origin.SHEET)
        alike = Alike(list(sound.values()), checker.sender)
        for values, passes in zip(alike.notices, SIEVES[rule](alike), strict=True):
            if rule(Station(values, values, checker.sender)):
                assert passes, values
                found += 1
    assert found


def test_a_rule_without_a_sieve_is_asked_about_every_station():
    assert consistency.carrier_far in set(STATION_RULES) - SIEVES.keys()
    batch = [changed(t_freq_carr="1")] * 200
    for _values, findings in Checker(HEAD).notices(batch, Origin.SHEET):
        assert [finding.code for finding in findings] == ["carrier-far"]


def test_many_circles_are_where_each_is():
    chance = random.Random(1)
    notices = [CIRCLE | station(chance) for _number in range(500)]
    circles = Alike(notices, Checker(HEAD).sender).circles
    assert circles.at(list(range(500))) == list(map(place_of, notices))


@pytest.mark.parametrize("reasons", [{}, {"ge06": "Agreed"}])
def test_findings_beyond_the_limit_are_counted_as_if_they_were_listed(reasons):
    in_ge06 = changed(t_freq_assgn="600", t_lat="+461216", t_long="+0060835")
    excused = set_aside.with_reasons(in_ge06, {"ge06": "Agreed"})
    notices = [*[in_ge06] * 4, excused, *mixed_notices()[:600]]

    def findings():
        numbered = [(n, values, Origin.DRAFT) for n, values in enumerate(notices, 1)]
        found = check_notices(Checker(HEAD, TODAY), numbered, reasons).findings
        return list(found), found.totals

    with patch.object(limits, "FINDINGS_OF_A_KIND", 3):
        short = findings()
        with patch.object(FindingList, "has_enough", return_value=False):
            assert short == findings()


@pytest.mark.parametrize("administration", ["AUS", "SUI", "KIR"])
def test_far_centres_are_counted_in_a_batch_as_one_by_one(administration):
    chance = random.Random(administration)
    notices = [
        changed(
            t_lat=packed(LATITUDE, chance.uniform(-90, 90)),
            t_long=packed(LONGITUDE, chance.uniform(-180, 180)),
            t_radius=chance.choice(["1", "4000"]),
        )
        for _number in range(500)
    ] + [changed(t_lat="+000000", t_long="+0000000")]

    def findings():
        numbered = [(n, values, Origin.SHEET) for n, values in enumerate(notices, 1)]
        report = check_notices(Checker({"t_adm": administration}), numbered)
        return list(report.findings), report.findings.totals, report.with_findings

    with patch.object(limits, "FINDINGS_OF_A_KIND", 3):
        with patch.object(batches, "SIZE", 167):
            short = findings()
        with patch.object(batches, "SIZE", 1):
            assert short == findings()
