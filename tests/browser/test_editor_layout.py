import pytest
from playwright.sync_api import expect

from .user import TYPED_STATION

LAPTOP = {"width": 1366, "height": 768}
ON_SHORT_WAVE = {"t_freq_assgn": "7501.4 kHz", "t_bdwidth_cde": "2K70", "t_emi_cls": "J3E"}
SELDOM_USED = {"t_op_agcy": "001", "coord_adm": "NZL", "t_remarks": "Seasonal"}


@pytest.mark.parametrize(
    "more",
    [{}, ON_SHORT_WAVE | {"t_freq_carr": "7.5", "t_pwr_xyz": "X"} | SELDOM_USED],
    ids=["VHF", "HF with every section open"],
)
def test_a_filled_in_add_is_at_most_1700_px_tall_on_a_laptop(open_browser, port, more):
    user = open_browser(port, viewport=LAPTOP)
    user.start_notice()
    user.enter(**TYPED_STATION | more)
    user.sees("Our checks found nothing")
    user.page.reload()
    assert user.page.evaluate("document.documentElement.scrollHeight") <= 1700


@pytest.mark.parametrize("has_scripts", [True, False])
def test_a_fold_is_shut_until_it_holds_something(open_browser, port, has_scripts):
    user = open_browser(port, java_script_enabled=has_scripts)
    user.start_notice()
    expect(user.field("t_remarks")).to_be_hidden()
    user.enter(t_remarks="Seasonal")
    user.press("Done")
    user.sees("1 notice")
    user.page.goto("/notices/1/")
    expect(user.field("t_remarks")).to_be_visible()
    expect(user.field("coord_adm")).to_be_hidden()


def test_a_link_to_a_folded_field_unfolds_it(user):
    user.start_notice()
    user.page.goto("/")
    user.page.goto("/submissions/1/notices/new/#id_coord_adm")
    expect(user.field("coord_adm")).to_be_focused()
