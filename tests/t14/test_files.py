import subprocess
import sys

import pytest

from notices import intake
from notices.t14 import limits, writer
from tests.samples import CIRCLE, HEAD, SUPPRESS, ZONE, changed, converted, notice_file, report_on

REMARKED = changed(t_remarks="Réseau côtier", coord_adm="NZL")
CLEAN = notice_file(REMARKED)
TEXT = CLEAN.decode("latin-1")


def said(text):
    return [(f.code, f.key, f.line) for f in report_on(text.encode("latin-1")).findings]


def test_the_bytes_of_a_file():
    assert notice_file(SUPPRESS | {"t_remarks": "é=%s\n</NOTICE>"}) == (
        b"<HEAD>\r\nt_char_set=ISO-8859-1\r\nt_adm=AUS\r\n</HEAD>\r\n"
        b"<NOTICE>\r\nt_notice_type=T14\r\nt_fragment=NTFD_RR\r\nt_action=SUPPRESS\r\n"
        b"t_trg_adm_ref_id=VHF-000\r\nt_remarks=\xe9=%s\r\nt_remarks=</NOTICE>\r\n</NOTICE>\r\n"
        b"<TAIL>\r\nt_num_notices=1\r\n</TAIL>\r\n"
    )


def test_the_circulating_spelling_is_written_read_and_kept():
    content = notice_file(spelling="circulating")
    assert b"t_bdwdth_cde=16K0\r\nt_op_hh_fr=00:00\r\nt_op_hh_to=24:00\r\n" in content
    assert intake.load(content).spelling == "circulating"
    assert report_on(content).findings == []


def test_a_file_that_does_not_read_back_is_not_handed_out():
    with pytest.raises(writer.ReadBackError):
        writer.write(HEAD, [{"t_adm_ref_id": "A\r\nt_action=ADD"}])


@pytest.mark.parametrize(
    "encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    assert converted(TEXT.replace("\r\n", line_end).encode(encoding)) == CLEAN


@pytest.mark.parametrize("encoding", ["gbk", "cp1251"])
def test_a_doubtful_code_page_is_pointed_out(encoding):
    remark = {"gbk": "Estación", "cp1251": "Станция"}[encoding]
    content = TEXT.replace("Réseau côtier", remark).encode(encoding)
    assert [finding.code for finding in report_on(content).findings] == ["other-encoding"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("=", " = "),
        ("\r\n", " \r\n\r\n\t"),
        ("<HEAD>", "Notices for March\r\n<head>"),
        ("</TAIL>\r\n", "</TAIL>"),
        ("</TAIL>\r\n", "</TAIL>\r\n\x1a"),
        ("COORD>", "Coordination>"),
        ("t_stn_cls=FB", "T_STN_CLS=fb"),
        ("t_radius=50", "t_radius=+50.000\r\nt_zone_id="),
    ],
)
def test_harmless_differences_give_no_finding(old, new):
    assert said(TEXT.replace(old, new)) == []
    assert converted(TEXT.replace(old, new).encode("latin-1")) == CLEAN


@pytest.mark.parametrize(
    ("old", "new", "finding"),
    [
        ("166.25", "166.25000000000003", ("float-noise", "t_freq_assgn", 11)),
        ("t_num_notices=1", "t_num_notices=7", ("wrong-count", "t_num_notices", 38)),
        ("t_prov=RR11.17\r\n", "", ("missing", "t_prov", 5)),
        ("t_pwr_eiv=E\r\n", "", ("missing", "t_pwr_eiv", 25)),
    ],
)
def test_a_repair_is_an_error_in_a_check_and_made_in_a_conversion(old, new, finding):
    assert said(TEXT.replace(old, new)) == [finding]
    assert converted(TEXT.replace(old, new).encode("latin-1")) == CLEAN


@pytest.mark.parametrize(
    ("old", "new", "finding"),
    [
        ("t_radius=50", "t_radius=50\r\nt_radius=60", ("repeated-key", "t_radius", 24)),
        ("t_radius=50", "t_radius=50\r\nt_zone_id=AUS", ("area-conflict", "t_zone_id", 24)),
        ("t_radius=50", "t_radius=50\r\nhello", ("unreadable-line", "NOTICE", 24)),
        ("t_radius=50", "t_radius=50\r\nt_pwr_ant=3", ("misplaced-key", "t_pwr_ant", 24)),
        ("</ANTENNA>\r\n", "", ("unclosed-section", "ANTENNA", 25)),
        ("</COORD>", "</COORD>\r\n<COORD>\r\n</COORD>", ("repeated-section", "COORD", 36)),
        ("t_adm=NZL", "t_adm=QQQ", ("unknown-code", "t_adm", 34)),
        ("<TAIL>\r\nt_num_notices=1\r\n</TAIL>\r\n", "", ("missing-section", "TAIL", None)),
        (
            "T14\r\n",
            "T12\r\n<RX_STATION>\r\nt_site=x\r\n</RX_STATION>\r\n",
            ("other-notice-type", "t_notice_type", 6),
        ),
    ],
)
def test_one_fault_gives_one_error_on_its_line(old, new, finding):
    assert said(TEXT.replace(old, new)) == [finding]
    assert not report_on(TEXT.replace(old, new).encode("latin-1")).can_be_written


def test_an_unknown_key_that_is_like_no_item_gets_no_guess():
    [finding] = report_on(CLEAN.replace(b"t_remarks", b"t_site_name")).findings
    assert finding.message == "t_site_name is not a T14 item and is not written. Remove it."


def test_an_unknown_key_suggests_the_nearest():
    [finding] = report_on(CLEAN.replace(b"t_remarks", b"t_remark")).findings
    assert (finding.severity, finding.line) == ("warning", 24)
    assert "t_remarks?" in finding.message


@pytest.mark.parametrize(
    ("notices", "expected"),
    [
        ([CIRCLE, ZONE], ("duplicate-code", "error")),
        (
            [CIRCLE, changed(t_adm_ref_id="B", t_emi_cls="F3E--", t_radius="9")],
            ("duplicate-assignment", "error"),
        ),
        ([SUPPRESS, SUPPRESS], ("duplicate-target", "warning")),
    ],
)
def test_the_later_of_two_like_notices_has_the_finding(notices, expected):
    assert [(f.code, f.severity, f.notice) for f in report_on(notice_file(*notices)).findings] == [
        (*expected, 2)
    ]


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "empty"),
        (lambda: b"%PDF-1.7\n", "PDF"),
        (lambda: bytes(range(256)) * 9, "not text"),
        (lambda: b"<html><table>", "web page"),
        (lambda: CLEAN.replace(b"\r\n", b";;\r\n"), "saved by a spreadsheet"),
        (lambda: b'"' + CLEAN.replace(b"\r\n", b'"\r\n"')[:-1], "saved by a spreadsheet"),
        (lambda: b"PK\x03\x04 cut off", "damaged"),
        (lambda: CLEAN.replace(b"166.25", b"1" * 10**6), "Line 11"),
        (lambda: b"<NOTICE>\n" + b"<A>\n" * 1000, "nested"),
        (lambda: b"<NOTICE>\n" + b"t_remarks=a\n" * 30_000, "lines"),
    ],
)
def test_what_is_no_usable_file_is_refused_with_its_cause(make, cause):
    [finding] = report_on(make()).findings
    assert finding.is_error
    assert cause in finding.message


@pytest.mark.parametrize(("limit", "value"), [("FILE_BYTES", 100), ("NOTICES", 1), ("LINES", 20)])
def test_limits(monkeypatch, limit, value):
    content = notice_file(CIRCLE, SUPPRESS)
    monkeypatch.setattr(limits, limit, value)
    assert [finding.code for finding in report_on(content).findings] == ["over-limit"]


def test_findings_past_the_limit_are_counted(monkeypatch):
    monkeypatch.setattr(limits, "FINDINGS_OF_A_KIND", 3)
    found = report_on(notice_file(*[SUPPRESS] * 10)).findings
    assert (len(found), found.omitted, found.count_of("warning")) == (3, 6, 9)


def test_the_format_and_the_sheets_import_no_django():
    program = (
        "import importlib, pkgutil, sys, notices.t14, notices.sheets, notices.cli.files\n"
        "for package in notices.t14, notices.sheets:\n"
        "    for module in pkgutil.walk_packages(package.__path__, package.__name__ + '.'):\n"
        "        importlib.import_module(module.name)\n"
        "print('django' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program]).strip() == b"False"
