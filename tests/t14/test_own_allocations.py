import json

import pytest

from tests.processes import environment, run
from tests.samples import notice_file

TABLE = "region;low_mhz;high_mhz;service;category;qualifier;footnotes;checked\n"
OTHER_REGIONS = "1;1;999;fixed;primary;;;yes\n2;1;999;fixed;primary;;;yes\n"
FOOTNOTES = "footnote,low_mhz,high_mhz,service,category,qualifier,regions,areas,kind,checked\n"


def check_with(tmp_path, name, table):
    (tmp_path / f"{name}.csv").write_text(table, "utf-16")
    (tmp_path / "a.txt").write_bytes(notice_file())
    return run(environment(tmp_path), "check", "--json", tmp_path / "a.txt", text=True)


def test_an_office_s_allocations_replace_ours_in_any_order(tmp_path):
    own = "3;170,5;999;MOBILE;primary;;;yes\n3;1;170,50;amateur;primary;;AUS7 5.60;no\n"
    done = check_with(tmp_path, "allocations", TABLE + own + OTHER_REGIONS)
    [finding] = json.loads(done.stdout)["findings"]
    assert (done.returncode, finding["code"]) == (0, "not-allocated")
    for said in ("–170.5 MHz", "amateur", "unconfirmed", "5.60", "170.5–999 MHz"):
        assert said in finding["message"]


def test_an_office_s_footnotes_replace_ours(tmp_path):
    own = "5.999,166,167,broadcasting,primary,,,AUS,alternative,yes\n"
    done = check_with(tmp_path, "footnote_allocations", FOOTNOTES + own)
    [finding] = json.loads(done.stdout)["findings"]
    assert finding["message"].startswith("166–167 MHz is not allocated")


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("", "no rows for Region 3"),
        ("3;1;5;fixed;primary;;;yes\n3;6;9;fixed;primary;;;yes", "line 4 ends at 5 MHz"),
        ("3;1;5;fixed;primary;;;yes\n3;4;9;fixed;primary;;;yes", "line 5, starts at 4 MHz"),
        ("3;5;5;fixed;primary;;;yes", "high_mhz"),
        ("3;1;5;fixed;first;;;yes", "category"),
        ("3;1;5;mobile;primary;except aero;;yes", "qualifier"),
    ],
)
def test_faulty_allocations_are_named_at_start_up(tmp_path, rows, cause):
    done = check_with(tmp_path, "allocations", TABLE + OTHER_REGIONS + rows)
    assert done.returncode == 2
    assert "allocations.csv" in done.stderr
    assert cause in done.stderr


@pytest.mark.parametrize("areas", ["", "AUS MARS"])
def test_a_footnote_must_hold_somewhere_that_is_listed(tmp_path, areas):
    own = f"5.999,166,167,fixed,primary,,,{areas},additional,yes\n"
    done = check_with(tmp_path, "footnote_allocations", FOOTNOTES + own)
    assert done.returncode == 2
    assert "“areas”" in done.stderr
