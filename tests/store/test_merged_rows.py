import pytest

from notices import intake
from notices.merging import numbering
from notices.merging.documents import merge_document
from notices.merging.rule import MergeRule
from notices.sheets.choices import Choices
from notices.store import bulk, importing, sending, submissions, undoing
from notices.store.merging import kept_rows
from notices.store.merging.kept_rows import KeptRow
from notices.t14.checker import check
from tests.samples import SUPPRESS, changed, channel, notice_file
from tests.stored_samples import ids_in, sent, submission_of, values_in

from .test_comparing import as_list, compared_with, recorded

pytestmark = pytest.mark.django_db
WEST = changed(t_adm_ref_id="W", t_pwr_dbw="14", t_pwr_ant="11")
EAST = changed(t_adm_ref_id="E", t_long="+1340000", t_d_inuse="2024-01-01")


def imported(*notices, into=None, merge="100", prefix=""):
    content = notice_file(*notices)
    document = intake.load(content, Choices())
    if merge:
        merge_document(document, MergeRule.from_text(merge))
    if prefix:
        numbering.number(document.notices, prefix)
    report = check(document)
    arrival = importing.prepare(document, report, into)
    return importing.store(arrival, report.head, "", "masts.txt", content, "")


def codes_of_rows(submission):
    kept = kept_rows.load(ids_in(submission))
    return [[row.values["t_adm_ref_id"] for row in kept.get(pk, [])] for pk in ids_in(submission)]


def test_a_merged_notice_keeps_its_rows_with_file_and_line():
    [number] = ids_in(imported(WEST, EAST).submission)
    west, east = kept_rows.load([number])[number]
    lines = notice_file(WEST, EAST).splitlines()
    assert [(row.source, lines[row.line - 1]) for row in (west, east)] == [
        ("masts.txt", b"<NOTICE>")
    ] * 2
    assert WEST.items() <= west.values.items()
    assert (west.is_highest_power, west.is_earliest_date) == (True, False)
    assert (east.is_highest_power, east.is_earliest_date) == (False, True)


def test_a_file_that_is_not_merged_keeps_no_rows():
    assert codes_of_rows(imported(WEST, EAST, merge="").submission) == [[], []]


def test_rows_go_to_their_own_notice_when_others_are_here_already():
    submission = imported(channel(1)).submission
    imported(channel(1), WEST, EAST, into=submission)
    assert codes_of_rows(submission) == [["VHF-001"], ["W", "E"]]


def test_rows_follow_their_notice_through_copy_move_undo_and_redo():
    change = imported(WEST, EAST)
    undoing.undo(change.pk, "")
    undoing.redo(change.pk, "")
    first, second = change.submission, submission_of(channel(1))
    bulk.copy(ids_in(second) + ids_in(first), second, "")
    bulk.move(ids_in(first), second, "")
    expected = [[], [], ["W", "E"], ["W", "E"]]
    assert codes_of_rows(second) == expected
    assert codes_of_rows(submissions.copy(second, "")) == expected
    assert codes_of_rows(sending.redraft(second, ids_in(second), "")[0]) == expected


def test_a_modify_from_comparing_has_the_rows_of_the_new_list():
    recorded(*values_in(imported(WEST, EAST).submission))
    draft = compared_with(as_list(WEST, EAST | {"t_pwr_dbw": "15"}), 100)[1]
    assert [values["t_action"] for values in values_in(draft)] == ["MODIFY"]
    [rows] = kept_rows.load(ids_in(draft)).values()
    assert [(row.line, row.values["t_pwr_dbw"]) for row in rows] == [(2, "14"), (3, "15")]


@pytest.mark.parametrize(
    ("code", "merge", "is_kept"), [("E", "", True), (None, "", False), ("E", "100", False)]
)
def test_a_notice_file_is_kept_only_if_it_holds_the_notices_stored(code, merge, is_kept):
    change = imported(WEST, changed(EAST, t_adm_ref_id=code), merge=merge, prefix="T-")
    assert change.submission.files.exists() == is_kept


def test_any_text_comes_back_and_like_rows_take_little_room():
    rows = [
        KeptRow("liste été.xlsx", "Mâts", line, changed(t_long=f"+133{line % 60:02}00"))
        for line in range(1000)
    ]
    rows.append(KeptRow("Spring", "", 3, {"t_remarks": '\0\n"\ud800', "t_lat": ""}, notice_id=7))
    packed = kept_rows.pack(rows)
    assert kept_rows.unpack(packed) == rows
    assert len(packed.content) < 10 * len(rows)


def test_taken_codes_are_those_of_one_administrations_drafts_and_register():
    sent(channel(1))
    submission_of(channel(2), SUPPRESS)
    submission_of(channel(3), head={"t_adm": "NZL"})
    submissions.delete(submission_of(channel(4)), "")
    assert importing.taken_codes("AUS") == {"VHF-000", "VHF-001", "VHF-002"}
