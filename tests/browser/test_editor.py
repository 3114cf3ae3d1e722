import re

from playwright.sync_api import expect

from tests.processes import free_port, run, serving

from .user import TYPED_STATION, User


def test_an_untouched_form_is_calm_and_leaves_no_draft(user):
    user.start_notice()
    user.sees("Still to fill in")
    expect(user.page.locator("[aria-invalid], .finding")).to_have_count(0)
    user.field("t_freq_assgn").focus()
    user.page.keyboard.press("Tab")
    expect(user.page.locator(".finding")).to_have_text([re.compile("Enter the assigned frequency")])
    user.press("Done")
    user.sees("no notices yet")


def test_each_switch_shows_and_hides_its_fields_and_loses_nothing(user):
    user.start_notice()
    user.enter(**TYPED_STATION)
    for change, shown, hidden in [
        ({"t_emi_cls": "J3E"}, "t_freq_carr", "t_trg_adm_ref_id"),
        ({"t_emi_cls": "F3E"}, "t_radius", "t_freq_carr"),
        ({"t_geo_type": "ZONE"}, "t_zone_id", "t_radius"),
        ({"t_action": "MODIFY"}, "t_trg_adm_ref_id", "t_trg_freq_assgn"),
        ({"target_by": "elements"}, "t_trg_freq_assgn", "t_trg_adm_ref_id"),
        ({"t_trg_geo_type": "CIRCLE"}, "t_trg_lat", "t_trg_zone_id"),
        ({"t_trg_geo_type": "ZONE"}, "t_trg_zone_id", "t_trg_lat"),
        ({"target_by": "both", "t_action": "WITHDRAW"}, "t_trg_adm_ref_id", "t_pwr_xyz"),
    ]:
        user.enter(**change)
        expect(user.field(shown)).to_be_visible()
        expect(user.field(hidden)).to_be_hidden()
    user.waits_until_saved()
    user.page.reload()
    user.enter(t_action="ADD", t_geo_type="CIRCLE")
    expect(user.field("t_radius")).to_have_value("50")
    user.sees("Our checks found nothing")


def test_the_required_power_follows_frequency_and_class_and_says_why(user):
    user.start_notice()
    for frequency, required, other, why in [
        ("166", "t_pwr_dbw", "t_pwr_ant", "28 MHz and above"),
        ("7", "t_pwr_ant", "t_pwr_dbw", "below 28 MHz"),
    ]:
        user.enter(t_freq_assgn=frequency, t_stn_cls="FB")
        expect(user.field(required)).to_have_attribute("aria-required", "true")
        expect(user.field(other)).not_to_have_attribute("aria-required", "true")
        expect(user.notes(required)).to_contain_text(why)


def test_a_slow_reply_leaves_newer_typing_focus_and_caret_alone(user):
    user.start_notice()
    held = []
    user.page.route("**/notices/new/", lambda route: held.append(route), times=1)
    with user.page.expect_request("**/notices/new/"):
        user.field("t_freq_assgn").press_sequentially("16.5")
    user.page.keyboard.press("Home")
    user.page.keyboard.type("1")
    held[0].continue_()
    expect(user.notes("t_freq_assgn")).to_contain_text("116.5 MHz")
    expect(user.field("t_freq_assgn")).to_be_focused()
    assert user.field("t_freq_assgn").evaluate("input => [input.value, input.selectionStart]") == [
        "116.5",
        1,
    ]
    user.press("Done")
    user.sees("1 notice")


def test_by_keyboard_alone(user):
    user.start_notice()
    user.field("t_action").focus()
    for key in ("ArrowRight", "ArrowRight"):
        user.page.keyboard.press(key)
    expect(user.field("t_adm_ref_id")).to_be_hidden()
    for _field in ("date of notice", "way of naming", "code"):
        user.page.keyboard.press("Tab")
    user.page.keyboard.type("OLD’1\n")
    expect(user.notes("t_trg_adm_ref_id")).to_contain_text("cannot hold")
    user.page.keyboard.press("Tab")
    user.page.keyboard.press("Enter")
    user.sees("t_trg_adm_ref_id=OLD'1")
    expect(user.field("t_trg_adm_ref_id")).to_be_focused()


def test_a_stale_tab_is_caught_and_both_versions_can_be_had(open_browser, port):
    first, second = open_browser(port), open_browser(port)
    first.start_notice()
    first.enter(t_adm_ref_id="ONE")
    first.waits_until_saved()
    second.page.goto(first.page.url)
    second.enter(t_adm_ref_id="TWO")
    second.waits_until_saved()
    first.enter(t_adm_ref_id="THREE")
    expect(first.page.locator("#conflict")).to_contain_text("TWOTHREE")
    first.press("Done")
    expect(first.page.locator("#conflict .alert")).to_be_focused()
    first.press("Keep mine")
    first.waits_until_saved()
    first.choose("History")
    first.page.locator("section", has_text="ONETWO").get_by_role("button").click()
    expect(first.field("t_adm_ref_id")).to_have_value("TWO")


def test_typing_outlasts_a_server_that_is_away(open_browser, on_sqlite):
    user = open_browser(port := free_port())
    with serving(on_sqlite, port=port):
        user.start_notice()
    user.enter(t_adm_ref_id="PATIENT")
    user.sees("the server cannot be reached")
    with serving(on_sqlite, port=port):
        user.waits_until_saved()
        user.page.reload()
        expect(user.field("t_adm_ref_id")).to_have_value("PATIENT")


def test_the_last_keystrokes_before_leaving_are_saved(user):
    user.start_notice()
    user.enter(t_adm_ref_id="HASTY")
    user.page.goto("/notices/")
    for _attempt in range(50):
        if user.page.get_by_role("link", name="HASTY").count():
            break
        user.page.reload()
    user.sees("HASTY")


def test_an_error_set_aside_shows_in_review_and_lapses(user):
    user.start_notice("F")
    user.enter(**TYPED_STATION | {"t_freq_assgn": "200", "t_lat": "47", "t_long": "2"})
    expect(user.page.locator("#spectrum .ge06")).to_be_visible()
    user.page.get_by_text("Set this error aside").click()
    user.page.fill("#reason-ge06", "Agreed with the Bureau")
    user.page.keyboard.press("Enter")
    user.sees("Ready")
    editor = user.page.url
    user.page.goto("/submissions/1/sheet/")
    user.sees("Reason: Agreed with the Bureau")
    user.page.goto(editor)
    user.enter(t_freq_assgn="201")
    user.sees("Set this error aside")


def test_the_map_draws_the_circle_and_a_click_sets_the_centre(user):
    user.start_notice("FJI")
    user.enter(t_lat="-17.5", t_long="179.9", t_radius="300")
    chart = user.page.locator("#map")
    expect(chart).to_have_attribute("data-shown", re.compile("179.9.*300"))
    chart.scroll_into_view_if_needed()
    expect(chart.locator("img.leaflet-tile-loaded").first).to_be_visible()
    circle, frame = (
        chart.locator(".leaflet-overlay-pane path").first.bounding_box(),
        chart.bounding_box(),
    )
    assert 100 < circle["height"] < frame["height"]
    assert abs(circle["width"] - circle["height"]) < 4
    chart.click(position={"x": frame["width"] / 2 + circle["width"] / 2, "y": frame["height"] / 2})
    expect(user.notes("t_long")).to_contain_text(re.compile("177°.* W"))
    longitude = user.field("t_long").input_value()
    chart.dblclick(position={"x": 150, "y": 100})
    user.page.wait_for_timeout(500)
    expect(user.field("t_long")).to_have_value(longitude)
    user.enter(t_radius="20000")
    expect(chart.locator("img.leaflet-tile-loaded").first).to_have_attribute(
        "src", re.compile("/flat/")
    )


def test_long_work_shows_its_progress(user):
    user.page.goto("/")
    user.press("Open an example")
    user.press("Check and download")
    user.page.route("**/export/", lambda route: None)
    user.page.route(
        "**/progress/*", lambda route: route.fulfill(json={"stage": "Checking", "percent": 40})
    )
    user.press("Download the file")
    expect(user.page.get_by_role("progressbar", name="Checking")).to_have_attribute("value", "40")


def test_a_designator_does_not_overwrite_what_is_typed_after_it(user):
    user.start_notice()
    user.field("t_bdwidth_cde").focus()
    for key in (*"16K0F3E", "Tab", *"G3E"):
        user.page.keyboard.press(key)
    user.sees("t_emi_cls=G3E")
    expect(user.field("t_bdwidth_cde")).to_have_value("16K0")
    expect(user.field("t_emi_cls")).to_have_value("G3E")


def test_reloading_just_after_typing_shows_the_typing(user):
    user.start_notice()
    for code in ("FIRST", "SECOND"):
        user.enter(t_adm_ref_id=code)
        user.page.evaluate("location.reload()")
        user.sees(f"t_adm_ref_id={code}")
        user.page.wait_for_load_state("networkidle")
        expect(user.field("t_adm_ref_id")).to_have_value(code)
    user.press("Done")
    user.sees("1 notice")


def test_a_reload_that_is_overtaken_by_the_save_shows_the_typing(user):
    user.start_notice()

    def drawn_early_and_delivered_late(route):
        if not route.request.is_navigation_request():
            return route.continue_()
        page = route.fetch()
        user.page.wait_for_timeout(1500)
        return route.fulfill(response=page)

    user.page.route("**/notices/new/", drawn_early_and_delivered_late)
    with user.page.expect_event("load"):
        user.field("t_adm_ref_id").evaluate(
            "input => { input.value = 'HASTY';"
            " input.dispatchEvent(new Event('input', {bubbles: true})); location.reload() }"
        )
    user.sees("t_adm_ref_id=HASTY")


def test_typing_that_comes_before_the_scripts_is_saved(user):
    user.start_notice()
    with user.before_the_scripts(user.page.url):
        user.page.fill("[name=t_adm_ref_id]", "EARLY")
        user.page.check("[name=t_geo_type][value=ZONE]")
    user.waits_until_saved()
    user.sees("t_adm_ref_id=EARLY")
    expect(user.field("t_zone_id")).to_be_visible()


def test_a_search_typed_before_the_scripts_is_carried_out(user):
    with user.before_the_scripts("/notices/"):
        user.page.fill("[name=frequency]", "166")
    expect(user.page).to_have_url(re.compile("frequency=166"))


def test_typing_is_saved_after_logging_in_again_in_another_tab(user, on_sqlite):
    user.start_notice()
    run(on_sqlite, "adduser", "desk", input=b"correct horse 14\n", check=True)
    user.enter(t_adm_ref_id="PATIENT")
    user.sees("Log in again in another tab")
    other_tab = User(user.page.context)
    other_tab.page.goto("/")
    other_tab.enter(username="desk", password="correct horse 14")
    other_tab.press("Log in")
    user.waits_until_saved()
    user.choose("Duplicate")
    user.sees("This is the copy")
