"""A year in an office: a late return, a wrong date, and its correction."""

from tests.processes import run
from tests.samples import CIRCLE, channel, notice_file

from .test_every_page import examine


def modify(values, radius):
    return values | {
        "t_action": "MODIFY",
        "t_trg_adm_ref_id": values["t_adm_ref_id"],
        "t_radius": radius,
    }


def test_a_year(user, on_sqlite):
    filings = [
        ("January", "2025-01-10", [CIRCLE, channel(2), channel(3)]),
        ("September", "2025-09-01", [modify(CIRCLE, "80")]),
        ("April", "2025-12-04", [modify(CIRCLE, "65"), modify(channel(2), "70")]),
    ]
    for number, (name, day, notices) in enumerate(filings, start=1):
        run(on_sqlite, "import", "-", "--name", name, input=notice_file(*notices), check=True)
        user.page.goto(f"/submissions/{number}/files/")
        user.press("Mark as sent")
        user.enter(sent_on=day)
        user.press("Mark as sent")
        user.sees(f"Sent {day}")

    user.page.goto("/submissions/1/")
    user.press("Paste the Bureau's letter")
    user.enter(codes="VHF-001, vhf 003, VHF-999", outcome="recorded", note="BR IFIC 3040")
    user.press("Find the notices")
    user.sees("1 entry matches no sent notice")
    user.page.get_by_label("ADD, notice 3").check()
    examine(user)
    user.press("Note them as recorded")
    user.sees("Noted for 2 notices")

    # The return of an ADD comes after a MODIFY was sent on top of it.
    user.press("VHF-002")
    user.enter(outcome="returned", note="The power is too high")
    user.press("Save")
    user.sees("Answers noted")
    examine(user)
    user.press("See it in the register")
    user.sees("Returned")
    user.page.goto("/register/")
    user.sees("VHF-003")
    assert user.page.get_by_role("link", name="VHF-002").count() == 0

    # 4 December was typed for 12 April, so April's radius hides September's.
    user.press("VHF-001")
    user.sees("Radius 50 65")
    user.page.goto("/submissions/3/")
    user.choose("Sending and corrections")
    user.press("Change the date or order")
    user.enter(sent_on="2025-04-12")
    user.press("See what will change")
    user.sees("1 assignment will change")
    user.sees("Radius 65 80")
    examine(user)
    user.press("Change it")
    user.sees("From 2025-12-04 to 2025-04-12")
    examine(user)
    user.page.goto("/register/1/")
    user.sees("Radius 50 80")

    for address in ("/answers/", "/submissions/1/sending/unmark/"):
        user.page.goto(address)
        examine(user)
    user.sees("3 notices will lose the Bureau's answer")
