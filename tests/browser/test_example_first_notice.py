from playwright.sync_api import expect

from . import example_first_notice, example_register


def test_the_guides_first_notice_gives_a_file_without_a_finding(user):
    example_first_notice.fill_in(user)
    user.sees("Our checks found nothing")
    example_first_notice.open_the_download(user)
    lines = user.download().splitlines()
    assert {b"t_freq_assgn=166.25", b"t_pwr_ant=10", b"t_lat=-234151"} < set(lines)


def test_the_guides_next_notice_needs_only_its_frequency(user):
    example_first_notice.fill_in(user)
    with user.page.expect_navigation():
        user.page.keyboard.press("F8")
    expect(user.field("t_freq_assgn")).to_be_focused()
    user.page.keyboard.type("166.2")
    user.sees("t_freq_assgn=166.2\n")
    user.sees("t_adm_ref_id=VHF-002")
    user.sees("Our checks found nothing")


def test_the_guides_series_is_filled_down_in_the_table(user):
    example_first_notice.fill_in(user)
    example_first_notice.preview_a_series(user)
    example_first_notice.fill_down_the_power(user)
    user.press("Check and download")
    assert user.download().count(b"t_pwr_dbw=11.761") == 5


def test_the_guides_target_is_picked_from_the_register(user):
    example_register.fill(user)
    user.start_notice()
    user.enter(t_action="MODIFY", t_trg_adm_ref_id="VHF")
    user.press("VHF-001", exact=False)
    user.sees("t_trg_adm_ref_id=VHF-001")
    user.sees("t_radius=150")
