"""A small register with one of each state. Its stations are invented."""

from datetime import date, timedelta

from tests.samples import channel, notice_file

PLACES = [
    ("-234200", "+1335200", "150"),
    ("-122800", "+1305000", "100"),
    ("-315700", "+1155200", "120"),
    ("-345600", "+1383600", "80"),
    ("-272800", "+1530200", "140"),
    ("-191600", "+1464900", "100"),
]
STATIONS = [
    channel(number, t_lat=latitude, t_long=longitude, t_radius=radius)
    for number, (latitude, longitude, radius) in enumerate(PLACES, start=1)
]


def post(user, address, **data):
    [token] = [c["value"] for c in user.page.context.cookies() if c["name"] == "t14_csrf"]
    assert user.page.request.post(address, form=data, headers={"X-CSRFToken": token}).ok


def load(user, number, notices, days_ago, administration="AUS"):
    """`number` is the one that the submission and its file will get."""
    user.page.goto("/import/")
    user.upload(notice_file(*notices, head={"t_adm": administration}), f"Filing {number}.txt")
    with user.page.expect_navigation():
        user.page.locator("main .btn-primary").first.click()
    post(user, f"/files/{number}/sent/", sent_on=str(date.today() - timedelta(days_ago)))


def fill(user):
    """VHF-001 to 004 are recorded, 005 is returned, 006 is overdue, and 002 is being modified."""
    load(user, 1, STATIONS, days_ago=100)
    for number in range(1, 5):
        post(user, f"/notices/{number}/outcome/", outcome="recorded")
    post(user, "/notices/5/outcome/", outcome="returned", note="The power is too high")
    change = {"t_action": "MODIFY", "t_trg_adm_ref_id": "VHF-002", "t_radius": "150"}
    load(user, 2, [STATIONS[1] | change], days_ago=10)
