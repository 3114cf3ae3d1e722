"""The options for lists, on the manual's example register."""

import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

from notices.cli import main
from notices.sheets.choices import Choices, RowFilter
from notices.sheets.recipe import Recipe, dumps
from tests.processes import run

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"
LACKING = {
    "t_nat_srv": "CV",
    "t_op_hh_fr": "0000",
    "t_op_hh_to": "2400",
    "t_addr_code": "A",
    "t_pwr_xyz": "Y",
    "t_radius": "30",
}
SET = ["--adm=AUS", *(f"--set={key}={value}" for key, value in LACKING.items())]
WORDS = ["--value", "t_stn_cls:Repeater=FB", "--value", "t_stn_cls:Link=FX"]
REGISTER = ["devices.csv", "--join", "sites.csv", "--where", "Status=current", *WORDS, *SET]
STATION = {
    "Frequency (MHz)": "163.4125",
    "Class of station": "FB",
    "Emission": "10K1F3E",
    "Date in use": "2024-03-15",
    "Latitude": "-33.41",
    "Longitude": "149.22",
    "ERP (dBW)": "10",
}


@pytest.fixture
def t14(tmp_path, monkeypatch, capsysbinary):
    shutil.copytree(EXAMPLES, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("T14_DATA_DIR", str(tmp_path / "data"))

    def command(*arguments):
        try:
            status = main(arguments)
        except SystemExit as stop:
            status = stop.code
        out, errors = capsysbinary.readouterr()
        return status, out.decode(), errors.decode()

    return command


def written(text, key):
    return re.findall(rf"(?m)^{key}=(.*?)\r?$", text)


def write_list(*changes):
    rows = [{k: v for k, v in (STATION | each).items() if v is not None} for each in changes]
    lines = [rows[0], *(row.values() for row in rows)]
    Path("list.csv").write_text("".join(";".join(line) + "\n" for line in lines))


def save_recipe(**more):
    choices = Choices(
        administration="AUS",
        fill=LACKING,
        filters=(RowFilter("Status", ("Current",)),),
        words={"t_stn_cls": {"Repeater": "FB", "Link": "FX"}},
        **more,
    )
    headings = Path("devices.csv").read_text().splitlines()[0].split(",")
    Path("recipe.json").write_bytes(dumps(Recipe(headings, choices, "sites.csv")))


def test_the_manuals_example_does_what_the_manual_says(t14):
    manual = (EXAMPLES.parent / "importing.md").read_text("utf-8").replace("\\\n", "")
    files = set()
    with_options, with_recipe = re.findall(r"(?m)^    t14 (convert .*)", manual)
    for command in (with_options, with_recipe):
        status, _out, errors = t14(*shlex.split(command))
        assert status == 0
        assert re.search(r"(?m)^    (rows: .*)", manual)[1] in errors
        files.add(Path("notices.txt").read_text("latin-1"))
        Path("notices.txt").unlink()
    (content,) = files
    shown = set(re.findall(r"(?m)^    (t_\w+=.*)", manual))
    assert shown
    assert shown < set(content.split("</NOTICE>")[0].splitlines())


def test_every_row_of_a_register_is_accounted_for(t14):
    status, out, errors = t14("convert", *REGISTER)
    assert (status, written(out, "t_stn_cls")) == (0, ["FB", "FB", "FB", "FX", "FX", "FB", "FB"])
    account = "rows: 12; left out by a filter: 2; left out as receivers: 3; notices: 7"
    assert account in errors
    assert "--keep-receivers" in errors
    listed = t14("check", *REGISTER)[1]
    assert account in listed
    assert "converted “EIRP (W)” to t_pwr_dbw" in listed
    found = json.loads(t14("check", "--json", *REGISTER)[1])
    assert found["account"].items() >= {"rows": 12, "filtered": 2, "receivers": 3}.items()
    assert {"key": "t_pwr_dbw", "heading": "EIRP (W)", "cells": 7} in found["conversions"]


def test_a_row_a_notice_needs_no_account(t14):
    write_list({})
    status, _out, errors = t14("convert", "list.csv", *SET)
    assert (status, "rows:" in errors) == (0, False)


def test_a_recipe_gives_the_same_file_from_any_folder(t14, monkeypatch):
    save_recipe()
    expected = t14("convert", *REGISTER)[1]
    Path("elsewhere").mkdir()
    monkeypatch.chdir("elsewhere")
    assert t14("convert", "../devices.csv", "--recipe", "../recipe.json")[:2] == (0, expected)


def test_other_options_win_over_a_recipe(t14):
    save_recipe(keeps_receivers=True)
    Path("sites.csv").rename("places.csv")
    arguments = "convert", "devices.csv", "--recipe", "recipe.json"
    status, _out, errors = t14(*arguments)
    assert (status, "“sites.csv”" in errors, "--join" in errors) == (2, True, True)
    arguments += "--join", "places.csv", "--no-keep-receivers", "--set", "t_radius=5"
    assert written(t14(*arguments)[1], "t_radius") == ["5"] * 7
    out = t14(*arguments, "--where", "Status=Expired")[1]
    assert written(out, "t_adm_ref_id") == ["RW-106", "RW-110"]


def test_a_recipe_that_is_damaged_or_for_other_headings_is_refused(t14):
    save_recipe()
    write_list({})
    status, out, errors = t14("convert", "list.csv", "--recipe", "recipe.json")
    assert (status, out, "other headings" in errors) == (1, "", True)
    Path("recipe.json").write_bytes(Path("recipe.json").read_bytes()[:-9])
    status, out, errors = t14("convert", "devices.csv", "--recipe", "recipe.json")
    assert (status, out, "recipe.json: The recipe is damaged" in errors) == (2, "", True)


def test_import_stores_what_convert_writes(t14, on_sqlite):
    stored = run(on_sqlite, "import", *REGISTER)
    assert b"left out as receivers: 3" in stored.stderr
    exported = run(on_sqlite, "export", int(stored.stdout)).stdout.decode()
    for key in ("t_adm_ref_id", "t_lat", "t_pwr_dbw"):
        assert written(exported, key) == written(t14("convert", *REGISTER)[1], key) != []


@pytest.mark.parametrize(
    ("condition", "kept"),
    [
        ("Live (1=yes, 0=no)=1", ["151", "153"]),
        ("Live (1=yes, 0=no)!=1", ["152"]),
        ('Holder="Rail, West", a=b', ["151", "152"]),
        ("holder = A=B", ["152"]),
        ("Holder!=", ["151", "152"]),
        ("Holder=", ["153"]),
    ],
)
def test_headings_and_texts_may_hold_equals_signs_and_commas(t14, condition, kept):
    rows = [("151", "1", "Rail, West"), ("152", "0", "a=b"), ("153", "1", "")]
    headings = "Frequency (MHz)", "Live (1=yes, 0=no)", "Holder"
    write_list(*(dict(zip(headings, row, strict=True)) for row in rows))
    out = t14("convert", "list.csv", *SET, "--where", condition)[1]
    assert written(out, "t_freq_assgn") == kept


def test_a_heading_with_an_equals_sign_takes_a_role_and_a_unit(t14):
    write_list({"ERP (dBW)": None, "P=out": "100"})
    out = t14("convert", "list.csv", *SET, "--column", "P=out=t_pwr_dbw", "--unit", "P=out=W")[1]
    assert written(out, "t_pwr_dbw") == ["20"]


@pytest.mark.parametrize(
    ("options", "remedy"),
    [
        (["--where", "Status"], "HEADING=A,B"),
        (["--where", "!=Current"], "HEADING=A,B"),
        (["--where", 'Status="Current'], "double quotes"),
        (["--value", "Repeater=FB"], "KEY:TEXT=CODE"),
        (["--value", "t_stn_cls:Repeater="], "KEY:TEXT=CODE"),
        (["--value", "class:Repeater=FB"], "class is no item key"),
        (["--hemisphere", "t_lat=W"], "t_lat=S"),
        (["--hemisphere", "t_lat="], "t_lat=S"),
        (["--on", "Site ID"], "--join"),
        (["--join", "absent.csv"], "absent.csv"),
        (["--recipe", "sites.csv"], "no recipe"),
    ],
)
def test_a_malformed_option_is_refused_with_its_remedy(t14, options, remedy):
    status, out, errors = t14("convert", "devices.csv", *options)
    assert (status, out) == (2, "")
    assert remedy in errors.splitlines()[-1]


@pytest.mark.parametrize(
    ("cells", "hint", "option", "key", "value"),
    [
        ({"ERP (dBW)": "14.77125"}, "--round", "--round", "t_pwr_dbw", "14.771"),
        (
            {"Class of station": "Hub"},
            '--value "t_stn_cls:Hub=CODE"',
            "--value=t_stn_cls:Hub=FB",
            "t_stn_cls",
            "FB",
        ),
        (
            {"ERP (dBW)": None, "Power to antenna (dBW)": "10", "Gain (dBd)": "3"},
            "--derive-erp",
            "--derive-erp",
            "t_pwr_dbw",
            "13",
        ),
        ({"Date in use": None}, "--set", "--set=t_d_inuse=2024-01-31", "t_d_inuse", "2024-01-31"),
    ],
)
def test_an_error_names_the_option_that_mends_it(t14, cells, hint, option, key, value):
    write_list(cells)
    status, _out, errors = t14("convert", "list.csv", *SET)
    hints = [line for line in errors.splitlines() if line.startswith("hint:")]
    assert (status, [hint in line for line in hints]) == (1, [True])
    assert written(t14("convert", "list.csv", *SET, option)[1], key) == [value]


def test_a_hemisphere_gives_unsigned_coordinates_their_sign(t14):
    write_list({"Latitude": "33.41"})
    out = t14("convert", "list.csv", *SET, "--hemisphere", "t_lat=s")[1]
    assert written(out, "t_lat") == ["-332436"]


def test_a_question_shows_what_each_answer_writes_and_hides_no_mistyped_option(t14):
    write_list({"Date in use": "05/03/2024"})
    status, _out, errors = t14("convert", "list.csv", *SET, "--where", "Clas of station=FB")
    assert status == 1
    assert "“05/03/2024”: dmy -> 5 March 2024; mdy -> 3 May 2024" in errors
    assert "[unknown-option]" in errors
