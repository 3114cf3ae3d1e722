"""--merge and --codes."""

import json
from pathlib import Path

import pytest

from notices.sheets.choices import Choices
from notices.sheets.recipe import Recipe, dumps
from tests.processes import environment, run

from .test_list_options import SET, STATION, t14, write_list, written  # noqa: F401

# ruff: noqa: F811
LIST = ["list.csv", *(option for option in SET if "t_radius" not in option)]


@pytest.fixture(autouse=True)
def stations(t14):
    write_list({}, {"Latitude": "-33.51", "ERP (dBW)": "13"}, {"Latitude": "-28"})


def save_recipe(**choices):
    Path("r.json").write_bytes(dumps(Recipe(list(STATION), Choices(**choices))))


def test_like_rows_are_merged_and_numbered_and_no_database_is_made(t14):
    status, out, said = t14("convert", *LIST, "--merge", "50", "--codes", "PMR-")
    assert status == 0
    assert written(out, "t_adm_ref_id") == ["PMR-001", "PMR-002"]
    assert sorted(written(out, "t_pwr_dbw"), key=float) == ["10", "13"]
    assert sorted(map(float, written(out, "t_radius"))) == pytest.approx([1, 5.55], abs=0.03)
    assert "rows: 3; 3 merged into 2; notices: 2" in said
    assert not Path("data").exists()


def test_a_notice_file_is_merged_into_its_zone(t14):
    t14("convert", *LIST, "--set=t_radius=5", "-o", "three.txt")
    status, out, said = t14("convert", "three.txt", "--merge", "zone")
    assert (status, written(out, "t_zone_id")) == (0, ["AUS"])
    assert "notices read: 3; notices made of them: 1" in said


def test_check_accounts_for_merged_rows_and_else_hints_at_merging(t14):
    status, out, _said = t14("check", *LIST, "--merge=50", "--json")
    found = json.loads(out)
    assert (status, found["account"]["merged"], found["account"]["merged_into"]) == (0, 3, 2)
    assert "--merge KM" in t14("check", *LIST)[1]


@pytest.mark.parametrize("radius", ["", "far", "0", "-5", "20001", "nan", "inf", "0.0001"])
@pytest.mark.parametrize("command", ["check", "convert"])
def test_a_bad_radius_is_refused_before_the_file_is_read(t14, command, radius):
    status, out, said = t14(command, "absent.csv", f"--merge={radius}")
    assert (status, out) == (2, "")
    assert f"--merge: “{radius}” is no radius" in said


def test_a_prefix_must_leave_room_for_the_number(t14):
    status, _out, said = t14("convert", *LIST, "--merge=50", "--codes", "A" * 19)
    assert status == 2
    assert "Choose another start" in said


def test_a_recipe_merges_and_options_win_over_it(t14):
    save_recipe(merge="50", codes="R")

    def codes(*options):
        out = t14("convert", *LIST, "--set=t_radius=1", "--recipe=r.json", *options)[1]
        return written(out, "t_adm_ref_id"), len(written(out, "t_action"))

    assert codes() == (["R001", "R002"], 2)
    assert codes("--merge=900", "--codes=S") == (["S001"], 1)
    assert codes("--no-merge", "--codes=") == ([], 3)


def test_a_bad_radius_in_a_recipe_names_the_recipe(t14):
    save_recipe(merge="far")
    status, _out, said = t14("convert", *LIST, "--recipe=r.json")
    assert status == 2
    assert "r.json: “far” is no radius" in said


def test_the_codes_of_stored_drafts_are_not_given_again(tmp_path):
    env, options = environment(tmp_path / "data"), [*LIST, "--merge=50", "--codes=N"]
    env["PYTHONPATH"] = str(Path(__file__).parents[2])
    assert run(env, "import", *options).returncode == 0
    assert written(run(env, "export", 1).stdout.decode(), "t_adm_ref_id") == ["N001", "N002"]
    assert written(run(env, "convert", *options).stdout.decode(), "t_adm_ref_id") == [
        "N003",
        "N004",
    ]
    again = run(env, "import", *options, "--into=1")
    assert b"left out as already there: 2" in again.stderr
