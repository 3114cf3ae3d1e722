from playwright.sync_api import expect

from tests.processes import run
from tests.samples import changed, notice_file
from tests.sheets.books import as_csv, rows

from . import example_list
from .example_list import DEVICES, SITES, give_file, pick, redrawing, unfold
from .test_every_page import examine

# The current transmitters, with their sites. The e.r.p. is 10 log(watts of e.i.r.p.) - 2.15.
_KEYS = "t_adm_ref_id t_stn_cls t_freq_assgn t_emi_cls t_pwr_dbw t_d_inuse t_lat t_long"
_STATIONS = """\
RW-101 FB 163.4125 F3E 17.041 2024-03-15 -332436 +1491312
RW-103 FB 163.4375 F3E 14.84  2024-06-03 -283748 +1515212
RW-105 FB 463.525  F3E 13.978 2024-09-23 -350112 +1433300
RW-107 FX 450.6125 F2D 10.86  2025-01-20 -341048 +1420936
RW-109 FX 460.1125 F2D 10.86  2025-01-20 -341724 +1421836
RW-111 FB 163.4875 F3E 17.041 2025-04-14 -312848 +1181612
RW-112 FB 463.575  F3E 7.041  2025-04-14 -312848 +1181612"""
_SHARED = changed(t_bdwidth_cde="10K1", t_radius="30", t_pwr_ant=None, t_gain_max=None)
REGISTER = notice_file(
    *(
        _SHARED | dict(zip(_KEYS.split(), line.split(), strict=True))
        for line in _STATIONS.splitlines()
    )
)


def test_a_register_of_two_tables_becomes_a_file_and_its_recipe_gives_the_same(
    user, on_sqlite, tmp_path
):
    example_list.open_list(user, "/check/")
    examine(user)
    example_list.make_the_choices(user)
    user.sees("out as receivers: 3")
    expect(user.page.locator("#map")).to_have_attribute("data-shown", "#drawing")
    unfold(user, "Say what a column holds")
    unfold(user, "More values")
    examine(user)
    assert user.download("Download the notice file") == REGISTER

    saved = tmp_path / "devices.recipe.json"
    saved.write_bytes(user.download("Save the choices as a recipe"))
    written = tmp_path / "notices.txt"
    arguments = [DEVICES, "--join", SITES, "--recipe", saved, "-o", written]
    run(on_sqlite, "convert", *arguments, check=True)
    assert written.read_bytes() == REGISTER

    example_list.open_list(user, "/import/")
    user.sees("are applied")
    examine(user)
    with redrawing(user):
        user.press("Forget them")
    unfold(user, "Load the choices")
    give_file(user, "Recipe to load", saved)
    give_file(user, "These choices need a second table", SITES)
    user.press("Import 7 notices")
    user.press("Check and download")
    assert user.download() == REGISTER


def test_the_map_follows_a_change_of_hemisphere_and_the_control_keeps_its_place(user):
    user.page.goto("/check/")
    user.upload(as_csv([["Administration", "AUS"], [], *rows({"Latitude": ["23.7", "12.5"]})]))
    red = user.page.locator('#map path[fill="#a8231c"]')
    expect(red).to_have_count(4)  # two circles and their centres
    control = user.page.get_by_label("Latitude without a sign")
    control.focus()
    pick(user, "Latitude without a sign", "S")
    expect(red).to_have_count(0)
    expect(user.page.locator('#map path[fill="#1f5a96"]')).to_have_count(4)
    expect(control).to_be_focused()
    expect(control).to_be_in_viewport()


def test_without_javascript_a_second_table_and_a_filter_are_ordinary_posts(open_browser, port):
    user = open_browser(port, java_script_enabled=False)
    example_list.open_list(user, "/check/")
    unfold(user, "Second table")
    user.page.get_by_label("File of the second table").set_input_files(SITES)
    unfold(user, "Filter the rows")
    user.page.get_by_label("Add a filter on").select_option("Status")
    user.press("Update the preview")
    user.page.get_by_label("Expired").check()
    user.press("Update the preview")
    user.sees("2 notices")
    user.sees("-350112")


def test_typing_and_then_opening_a_drop_down_does_not_redraw_under_the_click(user):
    example_list.open_list(user, "/check/")
    user.once_loaded(user.page.get_by_label("Address code", exact=True)).fill("A")
    drop_down = user.page.query_selector("#fill-t_nat_srv")
    drop_down.click()
    user.page.wait_for_timeout(1500)
    assert drop_down.evaluate("control => control.isConnected")
    pick(user, "Nature of service", "CV")
    expect(user.page.locator(".shared")).to_contain_text("Address code A")
    user.page.get_by_label("Start time (UTC)").fill("6:30")
    user.page.get_by_role("heading", name="What the list lacks").click()
    expect(user.page.locator(".shared")).to_contain_text("Start time 0630")
