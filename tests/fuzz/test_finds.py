"""What fuzzing has found, and the seeds, which keep the targets in working order."""

import pytest

from tests.samples import converted
from tests.sheets.books import EXPECTED, as_csv, rows

from .targets import SEEDS, TARGETS


@pytest.mark.parametrize("name", TARGETS)
def test_no_seed_breaks_its_target(name):
    seeds = SEEDS[name]()
    assert seeds
    for seed in seeds:
        TARGETS[name](seed)


def test_a_number_that_ends_in_its_point_takes_the_column_s_unit():
    ending = {"Bandwidth (kHz)": ["16.", "12K5"], "Radiated power (W)": ["25.", "1\u200b"]}
    assert converted(as_csv(rows(ending))) == EXPECTED
