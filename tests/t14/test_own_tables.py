import json
from pathlib import Path

import pytest

from notices.t14 import tables
from tests.processes import environment, run
from tests.samples import notice_file

HEADINGS = "rule;low_mhz;high_mhz;regions;station_classes;provision;checked\n"


def check_with(tmp_path, content):
    (tmp_path / "bands.csv").write_bytes(content)
    (tmp_path / "a.txt").write_bytes(notice_file())
    return run(environment(tmp_path), "check", "--json", tmp_path / "a.txt", text=True)


@pytest.mark.parametrize(("checked", "severity"), [("yes", "error"), ("no", "warning")])
def test_an_office_s_table_replaces_ours_as_excel_saves_it(tmp_path, checked, severity):
    table = f"{HEADINGS}PLAN_OWN;166,2;166,3;3;;Our plan;{checked}\n\n"
    [finding] = json.loads(check_with(tmp_path, table.encode("utf-16")).stdout)["findings"]
    assert (finding["code"], finding["severity"]) == ("planned-band", severity)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("", "no rows"),
        ("rule\nGE06\n", "low_mhz"),
        (HEADINGS + "GE06;9;1;1;;x;yes", "line 2"),
        (HEADINGS + "GE06;1;9;Mars;;x;yes", "regions"),
    ],
)
def test_a_faulty_table_is_named_at_start_up(tmp_path, table, cause):
    done = check_with(tmp_path, table.encode())
    assert done.returncode == 2
    assert "bands.csv" in done.stderr
    assert cause in done.stderr


def test_our_own_tables_pass_the_checks_made_of_an_office_s(tmp_path):
    for name in tables.COLUMNS:
        (tmp_path / f"{name}.csv").write_bytes(Path(tables.PACKAGED, f"{name}.csv").read_bytes())
    assert check_with(tmp_path, (tables.PACKAGED / "bands.csv").read_bytes()).returncode == 0
