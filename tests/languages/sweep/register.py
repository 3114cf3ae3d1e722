"""The tour's third part: sending, the Bureau's answers, the register, and corrections."""

from notices.models import Answer, Assignment, KeptFile, Submission
from tests.samples import changed, channel, notice_file
from tests.store.test_comparing import as_list
from tests.stored_samples import ids_in
from tests.views.preview_page import file

from .drafts import draft_of


def _download(visitor, number):
    visitor.send("export", number)
    return KeptFile.objects.latest("pk").pk


def _sent(visitor, *notices):
    number, ids = draft_of(*notices)
    visitor.send("mark_sent", _download(visitor, number), sent_on="2025-01-02")
    return number, ids


def _about(action, code):
    return {"t_action": action, "t_trg_adm_ref_id": code}


def sending_and_correcting(visitor):
    number, [first, second] = draft_of(channel(101), channel(102))
    for content in (b"ZZ", notice_file(), notice_file(spelling="circulating")):
        visitor.send("take_spelling", number, accepted_file=file(content))
    earlier = _download(visitor, number)
    visitor.send("bulk", operation="set", selected=first, item="t_radius", value="9", confirmed=1)
    visitor.send("delete_notice", second)
    later = _download(visitor, number)
    visitor.see("files", number, in_part=True, seen=0)
    visitor.see("file", later)
    for day in ("X", "2999-01-01", "2025-01-02"):
        visitor.send("mark_sent", earlier, sent_on=day)
    _sent(visitor, channel(103))
    first = ids_in(Submission.objects.get(pk=number))[0]
    visitor.send("outcome", first, outcome="ZZ")
    visitor.send("outcome", first, outcome="recorded", note="N-1")
    for route, key, fields in [
        ("correct_date", number, {"sent_on": "2025-01-02", "place": 2, "places_of": "2025-01-02"}),
        ("correct_date", number, {"sent_on": "2025-01-01"}),
        ("tie_to_file", later, {}),
        ("unmark", number, {}),
    ]:
        stamp = visitor.send(route, key, **fields, seen="0").context["effects"].stamp
        visitor.send(route, key, **fields, seen=stamp)


def answers(visitor):
    number, ids = _sent(visitor, *map(channel, range(1, 7)))
    _sent(visitor, channel(7))
    visitor.send("letter")
    letter = {"codes": "VHF-001\nVHF-002\nVHF-003\nVHF-007\nVHF 004\nZZ-9", "outcome": "recorded"}
    visitor.send("letter", **letter, seen=visitor.send("letter", **letter).context["stamp"])
    visitor.send("letter", **letter, submission=number)
    visitor.send("bulk", operation="outcome", selected=ids)
    visitor.send("outcome", ids[4], outcome="returned", note="N-2")
    answer = Answer.objects.latest("pk").pk
    visitor.send("undo_answer", answer)
    visitor.send("redo_answer", answer)
    for route in ("submission", "sending", "export", "sheet", "files"):
        visitor.see(route, number)
    visitor.send("redraft", ids[4])
    visitor.send("give_up", ids[4])
    visitor.send("edit_submission", number, status=409)


def the_register(visitor):
    first, fourth = (Assignment.objects.get(code=code).pk for code in ("VHF-001", "VHF-004"))
    visitor.send("assignment", first, action="MODIFY")
    outdated = Submission.objects.latest("pk")
    modify = changed(channel(1), t_radius="60") | _about("MODIFY", "VHF-001")
    _number, ids = _sent(visitor, modify, _about("SUPPRESS", "VHF-002"), _about("SUPPRESS", "OLD"))
    visitor.send("outcome", ids[1], outcome="recorded")
    _sent(visitor, changed(channel(8), t_adm_ref_id="VHF-006"), _about("WITHDRAW", "VHF-007"))
    number, _ids = draft_of(
        channel(3),
        _about("SUPPRESS", "VHF-002"),
        _about("SUPPRESS", "VHF 004"),
        _about("WITHDRAW", "VHF-003"),
    )
    for draft in (number, outdated.pk):
        visitor.see("review", draft)
    visitor.send("notice", ids_in(outdated)[0], find_target="", **modify)
    for code in ("VHF", "ZZZZ"):
        visitor.see("targets", number, **_about("SUPPRESS", code))
    for route in ("home", "register_places", "register_csv", "register_xlsx"):
        visitor.see(route)
    visitor.see("register", standing="any")
    visitor.see("register", in_part=True, q="ZZZZ")
    for assignment in Assignment.objects.all():
        visitor.see("assignment", assignment.pk)
    third = Assignment.objects.get(code="VHF-003").pk
    visitor.send("register_follow_up")
    visitor.send("register_follow_up", action="SUPPRESS", selected=[third, fourth])
    visitor.send("register_follow_up", action="MODIFY", selected=[third, fourth], confirmed=1)


def comparing(visitor):
    rows = [channel(3), changed(channel(4), t_radius="70"), channel(50), channel(7, t_stn_cls="Z")]
    for listed in (rows, rows[:3]):
        page = visitor.preview(as_list(*listed), "/import/").choose({"compare": "on"})
        page.choose({"suppress_missing": "1"})


STAGES = [sending_and_correcting, answers, the_register, comparing]
