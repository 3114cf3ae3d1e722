"""The tour's first part: an empty installation, the editor, and work on many drafts."""

import json

from notices.models import Change, Notice, Revision, StartingPoint, Submission
from notices.views.table.columns import ALL
from tests.samples import CIRCLE, ELEMENTS, SUPPRESS, ZONE, changed, channel
from tests.stored_samples import ids_in, submission_of

from .faults import FAULTY


def draft_of(*notices):
    submission = submission_of(*notices)
    Submission.objects.filter(pk=submission.pk).update(name=f"S-{submission.pk}")
    return submission.pk, ids_in(submission)


def last_change():
    return Change.objects.latest("pk").pk


def while_empty(visitor):
    for route in [
        "home",
        "find",
        "register",
        "answers",
        "letter",
        "changes",
        "import",
        "check",
        "look_up",
        "rules",
        "backups",
        "help",
        "new_submission",
        "progress",
        "health",
        "template",
    ]:
        visitor.see(route)
    visitor.see("language", visitor.language)
    visitor.see("language", visitor.language, in_part=True)
    visitor.see("help_languages")
    visitor.see("help_page", "lists")
    visitor.see("help_file", "pictures/editor.png")
    visitor.send("new_submission", t_adm="ZZZ", t_email_addr="X", t_d_sent="X")
    number = Submission.objects.get().pk
    for route in ("submission", "review", "export", "files", "sheet", "sending"):
        visitor.see(route, number)
    visitor.see("home")
    visitor.send("edit_submission", number, t_adm="AUS", seen="0")
    visitor.send("edit_submission", number, t_adm="AUS", t_email_addr="", t_d_sent="2025-01-01")
    visitor.send("delete_submission", number)


def the_example(visitor):
    visitor.send("example")
    example = Submission.objects.latest("pk")
    for route in ("sheet", "export", "places", "csv", "xlsx"):
        visitor.see(route, example.pk)
    visitor.see("notice", ids_in(example)[0])
    visitor.send("delete_submission", example.pk)


def the_editor(visitor):
    number, [first, zone] = draft_of(CIRCLE, changed(ZONE, t_adm_ref_id="Z", t_freq_assgn="167"))
    visitor.see("new_notice", number)
    visitor.send("new_notice", number, another="")
    visitor.see("new_notice", number, like=first)
    visitor.see("notice", zone)
    near_a_border = CIRCLE | {"t_lat": "-101000", "t_long": "+1421000", "t_radius": "300"}
    visitor.send("notice", first, **near_a_border, version=1, find_town="", town="ZZZZ")
    visitor.send("notice", first, **changed(t_radius="70"), version=1, save="")  # from an old tab
    for values in (SUPPRESS | ELEMENTS, *FAULTY[:8]):
        visitor.send("new_notice", number, in_part=True, **values)
    visitor.see("towns", town="Alice Springs", administration="AUS")
    visitor.see("place", zone="AUS")
    visitor.see("tile", "mercator", 0, 0, 0)
    visitor.see("history", first)
    visitor.send("restore", first, Revision.objects.filter(notice=first).earliest("pk").pk)
    visitor.send("duplicate", first)
    copying, copy = last_change(), Notice.objects.latest("pk")
    visitor.send("notice", copy.pk, **changed(t_radius="9"), version=copy.version, save="")
    visitor.send("undo", copying)  # it asks first
    visitor.see("next_finding", first)
    visitor.send("delete_notice", zone)
    visitor.see("notice", zone)
    for name in ("", "P-1", "P-1"):
        visitor.send("save_starting_point", first, name=name)
    visitor.send("remove_starting_point", StartingPoint.objects.get().pk)
    visitor.send("delete_submission", number)


def findings_in_drafts(visitor):
    number, ids = draft_of(*FAULTY)
    for route in ("review", "export", "sheet", "places"):
        visitor.see(route, number)
    visitor.see("submission", number, columns=ALL)
    visitor.see("submission", number, in_part=True, usual_columns=1, finding="missing:t_radius")
    visitor.see("find", frequency="X", state="ZZ")
    visitor.see("find", in_part=True, q="ZZZZ")
    visitor.send("repair", number, finding="float-noise:t_pwr_ant")
    for reason in ("", "R-1"):
        visitor.send("set_aside", number, code="too-early", reason=reason)
    for notice in (ids[2], ids[15], ids[17], ids[26]):
        visitor.see("notice", notice)
    visitor.send("delete_submission", number)


def many_at_once(visitor):
    number, ids = draft_of(*map(channel, range(1, 53)))
    visitor.see("submission", number)
    visitor.see("find", page=2)
    visitor.send("bulk", operation="set")
    for operation, fields in [
        ("set", {}),
        ("set", {"item": "t_d_inuse", "value": "03/04/2024"}),
        ("set", {"item": "t_zone_id", "value": "AUS"}),
        ("clear", {"item": "t_gain_max"}),
        ("copy", {}),
        ("move", {}),
        ("delete", {}),
    ]:
        visitor.send("bulk", operation=operation, selected=ids[-2:], confirmed=1, **fields)
    visitor.send("bulk", operation="move", selected=ids[:2])
    visitor.send("bulk", operation="outcome", selected=ids[:2], status=409)
    deletion = last_change()
    visitor.send("undo", deletion)
    visitor.send("redo", deletion)
    edits = [
        {"notice": ids[0], "key": "t_radius", "text": "X", "seen": {"t_radius": "50"}},
        {"notice": ids[1], "key": "t_radius", "text": "7", "seen": {"t_radius": "1"}},
        {"notice": ids[2], "key": "t_zone_id", "text": "AUS", "seen": {"t_zone_id": ""}},
    ]
    for table in ({"edits": edits, "stamps": {ids[0]: ""}}, {"undo": last_change() + 1}):
        visitor.send("cells", number, in_part=True, table=json.dumps(table))
    visitor.send("cells", number, in_part=True, table="", status=400)
    visitor.send("undo", Change.objects.filter(submission=number).earliest("pk").pk)
    visitor.see("changes")
    visitor.send("delete_submission", number)


def a_series(visitor):
    number, [first] = draft_of(changed(t_freq_assgn="156.75", t_stn_cls="FC"))
    visitor.see("series", first)
    visitor.send("series", first, in_part=True, start="X", step="5", count="0")
    channels = {"start": "156.75", "step": "25 kHz", "count": 3, "first_code": "C-1"}
    digest = visitor.send("series", first, previewed="0", **channels).context["digest"]
    visitor.send("series", first, previewed=digest, **channels)
    visitor.send("copy_submission", number)
    visitor.see("review", number)


def merging_drafts(visitor):
    alike = [
        changed(t_adm_ref_id=f"M-{n}", t_lat=f"-234{n}00", t_pwr_dbw=f"13.{n}", t_remarks=f"R-{n}")
        for n in range(3)
    ]
    _number, ids = draft_of(*alike, channel(9), SUPPRESS, FAULTY[0])
    merge = {"operation": "merge", "selected": ids, "area": "circles"}
    visitor.send("bulk", in_part=True, **merge, largest="X", codes="Ω")
    plan = visitor.send("bulk", **merge, largest="100", previewed="0").context["plan"]
    submission = visitor.send("bulk", **merge, largest="100", previewed=plan.token)
    for notice in ids_in(submission.context["submission"]):
        visitor.see("merged_rows", notice)


def looking_up(visitor):
    visitor.see("look_up", frequency="X", bandwidth="X", place="ZZZZ", administration="ZZZ")
    for frequency, station_class, place in [
        ("156.8", "FC", "Alice Springs"),
        ("4.3584", "FC", "KEN"),
        ("600", "FB", "F"),
        ("2200", "FX", "0, 0"),
        ("432", "FB", "B"),
        ("125", "FD", "RUS"),
    ]:
        visitor.see("look_up", frequency=frequency, station_class=station_class, place=place)
    question = {"frequency": "166", "bandwidth": "16 kHz", "station_class": "FB", "place": "AUS"}
    visitor.send("start_from_look_up", query=question)


STAGES = [
    while_empty,
    the_example,
    the_editor,
    findings_in_drafts,
    many_at_once,
    a_series,
    merging_drafts,
    looking_up,
]
