"""Next year's list gives just the changes."""

from random import Random

import pytest

from notices.merging.comparing import Difference, compare
from notices.merging.rule import MergeRule
from tests.samples import HEAD, SUPPRESS, changed, channel

from .stations import scattered, station


def counts(found):
    return [len(part) for part in (found.unchanged, found.new, found.changed, found.missing)]


def sent(register, found):
    """The register once the draft has gone to the Bureau."""
    kept = {n: values for n, values in register.items() if n not in found.missing}
    kept |= {match.assignment: match.typical.values for match in found.changed}
    first = max(register, default=0) + 1
    return kept | {first + n: typical.values for n, typical in enumerate(found.new)}


def random_station(random):
    [place] = scattered(random, (-25, 133), 400, 1)
    return station(
        *place,
        t_freq_assgn=random.choice(["166.25", "166.275"]),
        t_pwr_dbw=str(random.randrange(20)),
        t_nat_srv=random.choice(["CV", "CV", "CO"]),
        t_radius=random.choice([None, "5", "30", "120"]),
        t_adm_ref_id=f"L-{random.randrange(200)}",
    )


@pytest.mark.parametrize("largest", [100, None])
@pytest.mark.parametrize("seed", range(10))
def test_after_sending_the_same_list_gives_nothing_and_one_more_changes_one(seed, largest):
    random, rule, register = Random(seed), MergeRule(largest), {}
    rows = [random_station(random) for _ in range(80)]
    for _year in range(3):
        register = sent(register, compare(rows, HEAD, register, rule))
        assert counts(compare(rows, HEAD, register, rule)) == [len(register), 0, 0, 0]
        for _more in range(5):
            found = compare([*rows, random_station(random)], HEAD, register, rule)
            assert len(found.new) + len(found.changed) <= 1
            assert not found.missing
        rows = random.sample(rows, 65) + [random_station(random) for _ in range(15)]


def test_an_assignment_is_known_by_its_code_and_else_by_its_elements():
    register = {n: channel(n) for n in (1, 2, 3, 4)}
    rows = [
        channel(1, t_d_adm_ntc="2026-01-01"),
        channel(2, t_freq_assgn="167"),
        channel(3, t_adm_ref_id=None, t_radius="60"),
        channel(5),
    ]
    found = compare(rows, HEAD, register)
    assert (counts(found), found.missing) == ([1, 1, 2, 1], [4])
    assert [match.differences for match in found.changed] == [
        [Difference("t_freq_assgn", "166.0025", "167")],
        [Difference("t_radius", "50", "60")],
    ]
    assert found.changed[1].typical.values["t_adm_ref_id"] == "VHF-003"


def test_a_circle_that_covers_its_stations_is_left_alone_and_more_power_raises_it():
    register, rule = {1: changed()}, MergeRule(100)
    assert counts(compare([station(-23.7, 133.6, t_pwr_dbw="5")], HEAD, register, rule))[0] == 1
    [match] = compare([station(-23.7, 133.6, t_pwr_dbw="14")], HEAD, register, rule).changed
    assert match.differences == [Difference("t_pwr_dbw", "13", "14")]


@pytest.mark.parametrize("rule", [None, MergeRule(100)])
@pytest.mark.parametrize("key", ["t_freq_assgn", "t_lat", "t_pwr_dbw", "t_action", "t_stn_cls"])
def test_a_faulty_row_never_makes_its_assignment_look_missing(key, rule):
    register = {1: changed(t_adm_ref_id=None), 2: channel(2, t_lat="-300000", t_emi_cls="G3E")}
    assert compare([changed(t_adm_ref_id=None, **{key: "?"})], HEAD, register, rule).missing == [2]


def test_a_row_that_names_its_own_action_is_passed_on():
    found = compare([SUPPRESS], HEAD, {1: channel(0)})
    assert (counts(found), found.new[0].values) == ([0, 1, 0, 0], SUPPRESS)
