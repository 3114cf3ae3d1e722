"""A file's rows give way to typical stations, and can still be found."""

from copy import copy

from notices import intake
from notices.merging import numbering
from notices.merging.documents import merge_document, rewrite
from notices.merging.rule import MergeRule
from notices.merging.typical import Typical
from notices.sheets.choices import Choices
from notices.t14.checker import Checker, check
from notices.t14.items import TABLE_SPELLING
from notices.t14.writer import FileWriter
from tests.samples import SUPPRESS

from .stations import station

RULE = MergeRule(50)
ROWS = [
    station(-25, 133, t_pwr_dbw="10", t_d_inuse="2021-01-01"),
    station(-25.1, 133, t_pwr_dbw="20", t_d_inuse="2022-01-01"),
    station(-25.2, 133, t_pwr_dbw="15", t_d_inuse="2020-01-01"),
    station(-30, 140, t_pwr_dbw="10", t_d_inuse="2021-01-01"),
]


def as_csv(rows):
    lines = [rows[0].keys(), *(row.values() for row in rows)]
    return "\n".join(map(",".join, lines)).encode()


def read(rows):
    return intake.load(as_csv(rows), Choices("AUS"))


def notice_file():
    document = read([row | {"t_radius": "2"} for row in ROWS])
    file = FileWriter(Checker(document.head).head, TABLE_SPELLING)
    check(document, hand_on=file.add)
    return file.finish()


def largest(document):
    return max(map(document.merging.stations, range(len(document.notices))), key=len)


def test_each_notice_knows_its_rows_and_every_row_is_accounted_for():
    document = read([*ROWS, ROWS[1]])
    merge_document(document, RULE)
    assert [(s.line, s.is_highest_power, s.is_earliest_date) for s in largest(document)] == [
        (2, False, False),
        (3, True, False),
        (6, False, False),
        (4, False, True),
    ]
    assert document.account.steps() == ["rows: 5", "5 merged into 2", "notices: 2"]
    report = check(document)
    assert (report.count, report.can_be_written, report.findings.omitted) == (2, True, 0)
    assert "repeated-rows" not in {finding.code for finding in report.findings}


def test_a_faulty_row_is_blamed_at_its_own_cell():
    document = read([ROWS[0] | {"t_stn_cls": "QQ"}, *ROWS[1:]])
    merge_document(document, RULE)
    [error] = [finding for finding in check(document).findings if finding.is_error]
    assert (error.notice, error.line, error.field) == (3, 2, "t_stn_cls")
    assert document.rows[2].line == 2


def test_the_original_of_a_copy_stays_as_it_was_read():
    original = read([ROWS[0] | {"t_stn_cls": "QQ"}, *ROWS[1:]])
    before = check(original).findings
    merged = copy(original)
    merge_document(merged, RULE)
    numbering.number(merged.notices, "N")
    assert {f.line for f in check(merged).findings if f.is_error} == {2}
    assert check(original).findings == before
    assert original.account.is_one_to_one
    assert not any("t_adm_ref_id" in values for values in original.notices)


def test_a_notice_file_is_merged_too():
    lines = notice_file().decode().splitlines()
    starts = [number for number, line in enumerate(lines, start=1) if line == "<NOTICE>"]
    lines.insert(starts[3], "t_nonsense=1")
    document = intake.load("\n".join(lines).encode())
    merge_document(document, RULE)
    assert [row.line for row in largest(document)] == starts[:3]
    [stray] = [f for f in check(document).findings if f.code == "unknown-key" or f.is_error]
    assert stray.line == starts[3] + 1
    assert [row.line for row in document.merging.stations(stray.notice - 1)] == starts[3:]


def test_rows_may_need_no_notice_and_a_notice_may_have_no_row():
    document = read([row | {"t_radius": "2"} for row in ROWS])
    kept = Typical(document.notices[2], [2], is_merged=False)
    rewrite(document, [kept, Typical({"t_action": SUPPRESS["t_action"]}, [], is_merged=False)])
    assert (document.account.registered, document.account.without_row) == (3, 1)
    assert {(f.notice, f.line) for f in check(document).findings if f.is_error} == {(2, None)}
    assert document.merging.stations(1) == []


def test_a_doubt_about_a_stations_value_outlives_the_merge():
    document = intake.load(notice_file().replace(b"t_long=+", b"t_long=", 1))
    [doubt] = [(f.code, f.line) for f in check(document).findings if f.field == "t_long"]
    merge_document(document, RULE)
    assert len(document.notices) == 2
    assert doubt in [(f.code, f.line) for f in check(document).findings]
