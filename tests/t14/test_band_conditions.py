"""A band's conditions come from its columns, or from the wording in a table made for 1.0.0."""

import json
from pathlib import Path

import pytest

from notices.t14 import tables
from tests.processes import environment, run
from tests.samples import ZONE, changed, notice_file

RELEASED = Path(__file__).parents[1] / "stored" / "1.0.0"
OLD = "rule;low_mhz;high_mhz;regions;station_classes;provision;checked"
NEW = f"{OLD};only_some_countries;only_natures;only_above_dbw;finding_note"
BAND_CODES = {"needs-agreement", "not-imt-band", "shared-with-space", "planned-band"}


def check_with(folder, table, *notices):
    (folder / "bands.csv").write_text(table, "utf-8")
    (folder / "a.txt").write_bytes(notice_file(*notices))
    return run(environment(folder), "check", "--json", folder / "a.txt", text=True)


def about_bands(done):
    return [f for f in json.loads(done.stdout)["findings"] if f["code"] in BAND_CODES]


@pytest.mark.parametrize(
    ("table", "warned"),
    [
        (f"{NEW}\nAGREEMENT_9_21;166;167;3;;x;yes;;ST;;", [2]),
        (f"{NEW}\nAGREEMENT_9_21;166;167;3;;x;yes;;;9,5;", [1, 2]),
        (f"{NEW}\nAGREEMENT_9_21;166;167;3;;x;yes;;;10;", []),
        (f"{NEW}\nAGREEMENT_9_21;166;167;3;;IMT only, above -3 dBW;yes;;;;", [1, 2, 3]),
        (f"{OLD}\nAGREEMENT_9_21;166;167;3;;tropospheric scatter only;yes", [2]),
        (f"{OLD}\nAGREEMENT_9_21;166;167;3;;only above -3 dBW;yes", [1, 2]),
        (f"{OLD};only_natures\nAGREEMENT_9_21;166;167;3;;IMT only, above -3 dBW;yes;CV", [1]),
    ],
)
def test_a_column_decides_and_the_wording_only_stands_in_for_a_missing_one(tmp_path, table, warned):
    notices = changed(), changed(t_nat_srv="ST"), changed(t_pwr_ant="-3", t_pwr_dbw="0")
    assert [f["notice"] for f in about_bands(check_with(tmp_path, table, *notices))] == warned


@pytest.mark.parametrize(("cell", "codes"), [("yes", ["not-imt-band"]), ("no", []), ("", [])])
def test_an_imt_band_of_some_countries_is_in_doubt(tmp_path, cell, codes):
    table = f"{NEW}\nIMT;166;167;3;;some countries;yes;{cell};;;"
    found = about_bands(check_with(tmp_path, table, changed(t_nat_srv="IM")))
    assert [f["code"] for f in found] == codes


def test_a_note_ends_the_message_and_leaves_an_error_an_error(tmp_path):
    table = f"{NEW}\nPLAN_OWN;166;167;3;;x;yes;;;;Ask 100% of %(band)s."
    [finding] = about_bands(check_with(tmp_path, table))
    assert finding["message"].endswith(" Ask 100% of %(band)s.")
    assert finding["severity"] == "error"


@pytest.mark.parametrize("folder", [RELEASED, tables.PACKAGED], ids=["of 1.0.0", "packaged"])
def test_each_condition_gives_what_it_gave_in_1_0_0(tmp_path, folder):
    """`band_findings.json` holds what 1.0.0 itself said, with its own table."""
    cases = json.loads((RELEASED / "band_findings.json").read_text("utf-8"))
    notices = [changed(ZONE, **case["changes"]) for case in cases]
    said = [[] for _case in cases]
    for f in about_bands(check_with(tmp_path, (folder / "bands.csv").read_text("utf-8"), *notices)):
        said[f["notice"] - 1].append(f"{f['severity']} {f['code']}: {f['message']}")
    assert list(map(sorted, said)) == [sorted(case["findings"]) for case in cases]


@pytest.mark.parametrize(
    ("row", "column"),
    [
        ("IMT;1;9;1;;x;yes;perhaps;;;", "only_some_countries"),
        ("AGREEMENT_9_21;1;9;1;;x;yes;;IMT;;", "only_natures"),
        ("AGREEMENT_9_21;1;9;1;;x;yes;;;3 W;", "only_above_dbw"),
        ("GE06;1;9;1;;x;yes;;IM;;", "only_natures"),
        ("GE06;1;9;1;;x;yes;;;3;", "only_above_dbw"),
    ],
)
def test_a_condition_that_cannot_be_heeded_is_named_at_start_up(tmp_path, row, column):
    done = check_with(tmp_path, f"{NEW}\n{row}")
    assert done.returncode == 2
    assert "line 2" in done.stderr
    assert column in done.stderr


def test_a_row_that_ends_early_has_no_conditions(tmp_path):
    table = f"{NEW}\nAGREEMENT_9_21;166;167;3;;IMT only;yes"
    assert [f["code"] for f in about_bands(check_with(tmp_path, table))] == ["needs-agreement"]
