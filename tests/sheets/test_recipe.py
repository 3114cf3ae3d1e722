import json
from dataclasses import fields

import pytest

from notices.sheets.choices import Choices, RowFilter, SecondTable
from notices.sheets.recipe import Recipe, check_fits, dumps, loads, overlaid
from notices.t14.limits import Refusal

EVERYTHING = Choices(
    administration="AUS",
    encoding="cp1250",
    roles={"Częstotliwość": "t_freq_assgn", "a=b, c": ""},
    units={"Częstotliwość": "kHz"},
    habits={"dates": "dmy"},
    fill={"t_radius": "20"},
    skipped_sheets=("Old",),
    filters=(RowFilter("Status", ("Current", "New")), RowFilter("Kind", ("",), is_negated=True)),
    words={"t_stn_cls": {"Repeater": "FB"}},
    join_on="Site",
    hemispheres={"t_lat": "S"},
    should_round=True,
    derives_erp=True,
    keeps_receivers=True,
    merge="50",
    codes="PMR-",
)
RECIPE = Recipe(["Częstotliwość", "Status", "Kind"], EVERYTHING, "sites.csv")


def edited(**entries):
    return json.dumps(json.loads(dumps(RECIPE)) | entries).encode()


def test_every_choice_comes_back():
    unset = {each.name for each in fields(Choices) if not getattr(EVERYTHING, each.name)}
    assert unset == {"remembered", "second_table"}
    assert loads(dumps(RECIPE)) == RECIPE


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_recipe_may_be_saved_by_notepad(encoding):
    assert loads(dumps(RECIPE).decode().replace("\n", "\r\n").encode(encoding)) == RECIPE


def test_of_the_second_table_only_the_name_is_kept():
    choices = Choices(second_table=SecondTable("sites.csv", b"private"))
    saved = json.loads(dumps(Recipe(["A"], choices, "C:\\Lists\\sites.csv")))
    assert saved == {"t14_recipe": 1, "headings": ["A"], "join": "sites.csv"}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no recipe"),
        (b"Frequency,Class\n1,FB", "no recipe"),
        (b'["t14_recipe"]', "no recipe"),
        (b'{"t14_recipe": ' + b"[" * 100_000, "no recipe"),
        (b'{"t14_recipe": 1,\n "adm"}', "damaged at line 2"),
        (b'{"t14_recipe": 1, "adm": "F", "adm": "G"}', "“adm” twice"),
        (b'{"t14_recipe": 1}', "“headings”"),
        (edited(t14_recipe=True), "no recipe"),
        (edited(t14_recipe=2, novelty=1), "version 2"),
        (edited(rounded=True), "unknown entry, “rounded”"),
        (edited(round="no"), '“round” cannot hold "no"'),
        (edited(adm="\ud800"), "“adm”"),
        (edited(column={"A": "t_frequency"}), "t_frequency"),
        (edited(set={"t_radius": 20}), "“set” cannot hold 20"),
        (edited(set={"radius": "20"}), "radius"),
        (edited(value={"class": {"a": "FB"}}), "class"),
        (edited(written_as={"dates": "dym"}), "dym"),
        (edited(hemisphere={"t_lat": "W"}), '"W"'),
        (edited(hemisphere={"t_radius": "S"}), "t_radius"),
        (edited(where=[{"heading": "A", "is": "B"}]), "“where”"),
        (edited(where=[{"heading": "A"}]), "“where”"),
        (edited(join="../sites.csv"), "“join”"),
        (edited(join="C:sites.csv"), "“join”"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_faulty_recipe_is_refused_with_the_cause(content, cause):
    with pytest.raises(Refusal, match=cause):
        loads(content)


def test_a_recipe_fits_the_same_headings_in_any_order_and_no_others():
    check_fits(RECIPE, ["STATUS", " kind", "Częstotliwość", ""])
    with pytest.raises(Refusal, match=r"file lacks “Kind”\. The recipe lacks “Unit”"):
        check_fits(RECIPE, ["Status", "Unit", "Częstotliwość"])


def test_later_choices_win_where_they_speak_of_the_same_thing():
    assert overlaid(EVERYTHING, Choices()) == overlaid(Choices(), EVERYTHING) == EVERYTHING
    over = Choices(
        administration="NZL",
        units={"t_freq_assgn": "Hz"},
        filters=(RowFilter("STATUS", ("Expired",)),),
        words={"t_stn_cls": {"repeater": "FX", "Link": "FX"}},
        fill={"t_addr_code": "A"},
    )
    both = overlaid(EVERYTHING, over)
    assert (both.administration, both.units, both.words) == ("NZL", over.units, over.words)
    assert both.filters == (EVERYTHING.filters[1], *over.filters)
    assert both.fill == {"t_radius": "20", "t_addr_code": "A"}


def test_another_column_for_an_item_takes_the_place_of_the_first():
    both = overlaid(EVERYTHING, Choices(roles={"Tx": "t_freq_assgn"}))
    assert both.roles == {"Częstotliwość": "", "a=b, c": "", "Tx": "t_freq_assgn"}


def test_a_column_of_eirp_is_overruled_as_any_radiated_power_is():
    base = Choices(roles={"P": "eirp"}, units={"P": "W"})
    assert overlaid(base, Choices(units={"t_pwr_dbw": "kW"})).units == {"t_pwr_dbw": "kW"}
    assert overlaid(base, Choices(roles={"Q": "erp"})).roles == {"P": "", "Q": "erp"}


def test_columns_without_a_heading_count_only_in_a_list_that_has_no_headings():
    check_fits(RECIPE, [*RECIPE.headings, "Column D"])
    with pytest.raises(Refusal, match="Column C"):
        check_fits(Recipe(["Column A", "Column B"], Choices()), [f"Column {x}" for x in "ABC"])
