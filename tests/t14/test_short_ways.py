"""Each short way for a usual case gives exactly what the long way gives."""

import re
from decimal import Decimal
from unittest.mock import patch

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from notices.t14 import checker, lines, reader, writer
from notices.t14.decoding import clean
from notices.t14.findings import Finding
from notices.t14.items import ITEMS, SPELLINGS
from notices.t14.reader import regular
from notices.t14.reader.regular import regular_notice
from notices.t14.rules import STATION_RULES, single
from notices.t14.values import coordinate, numbers, quantity
from notices.t14.values.base import Ambiguous, BadValue
from tests.samples import CIRCLE, HEAD
from tests.strategies import valid_notices

NOTHING = re.compile("(?!)")
NUMBERS = st.from_regex(r"[+-]?[0-9]{1,7}(\.[0-9]{1,22})?", fullmatch=True) | st.from_regex(
    r"-?(0|[1-9][0-9]?|1[0-8][0-9])\.[0-9]{1,6}", fullmatch=True
)
UNITS = [
    (key, unit)
    for key in ("t_freq_assgn", "t_radius", "t_pwr_dbw", "t_gain_max", "t_lat", "t_long")
    for unit in (None, *ITEMS[key].kind.units)
]


def outcome(key, text, unit):
    try:
        return ITEMS[key].kind.interpret(text, unit), ITEMS[key].kind.habits(text)
    except Ambiguous as doubt:
        return doubt.topic, doubt.readings
    except BadValue as fault:
        return fault.code, str(fault)


@given(NUMBERS)
@example("0.00125")  # 4.5 seconds
@example("-0.00")
@example("12.0")
@example("90.000001")
@example("166.250")
def test_a_plain_number_is_interpreted_alike(text):
    short = [outcome(key, text, unit) for key, unit in UNITS]
    with (
        patch.object(numbers, "PLAIN", NOTHING),
        patch.object(coordinate, "DECIMAL_DEGREES", NOTHING),
        patch.object(quantity.Power, "convert", quantity.Quantity.convert),
    ):
        assert short == [outcome(key, text, unit) for key, unit in UNITS]


@given(st.integers(-60_000, 98_000), st.sampled_from(["-1e-18", "1e-18"]))
def test_watts_next_to_a_tie_round_to_the_right_side(thousandths, off):
    tie = (thousandths + Decimal("0.5")) / 1000
    watts = 10 ** ((tie + Decimal(off)) / 10)
    nearest = Decimal(thousandths + (Decimal(off) > 0)) / 1000
    assert ITEMS["t_pwr_dbw"].kind.convert(watts, "W") == nearest


@pytest.mark.parametrize("key", ["t_freq_assgn", "t_lat", "t_long", "t_adm_ref_id"])
@given(data=st.data())
def test_what_is_surely_sound_passes_the_rules_unchanged(key, data):
    item = ITEMS[key]
    text = data.draw(st.from_regex(item.kind.surely_sound, fullmatch=True))
    with patch.object(item.kind, "surely_sound", NOTHING):
        assert single.read(item, text) == (text, [])


@given(st.sampled_from(["0.5", "2.17", "156.8", "174", "600", "1850", "3500", "6000"]), st.data())
def test_the_rules_that_are_skipped_would_find_nothing(frequency, data):
    place = {
        "t_lat": data.draw(st.sampled_from(["+461216", "-311500", "+400000"])),
        "t_long": data.draw(st.sampled_from(["+0060835", "+1473000", "-1000000"])),
    }
    values = CIRCLE | place | {"t_freq_assgn": frequency}
    short = checker.Checker(HEAD).notice(values)
    with patch.object(checker, "rules_for", lambda _touched, _keys: STATION_RULES):
        assert short == checker.Checker(HEAD).notice(values)


@given(valid_notices())
@example(CIRCLE | {"t_emi_cls": "J3E", "t_freq_carr": "1"})
@example(CIRCLE | {"t_geo_type": "ZONE", "t_zone_id": "XYZ"})
@example(CIRCLE | {"t_pwr_ant": "1", "t_gain_max": "1", "t_pwr_dbw": "30"})
@example(CIRCLE | {"coord_adm": HEAD["t_adm"]})
def test_the_rules_about_absent_items_would_find_nothing(values):
    short = checker.Checker(HEAD).notice(values)
    with patch.object(checker, "rules_for", lambda _touched, _keys: STATION_RULES):
        assert short == checker.Checker(HEAD).notice(values)


ODD_LINES = st.sampled_from(
    [
        "",
        "stray",
        "<NOTICE>",
        "</NOTICE>",
        "x<NOTICE>",
        "<ANTENNA>",
        "<COORD>\n</COORD>",
        "<TAIL>\n</TAIL>",
        "t_remarks= padded ",
        "t_remarks=padded\xa0",
        "t_remarks=",
        "t_action=ADD",
        "t_bdwdth_cde=1K00",
    ]
)


def reading(text):
    document = reader.read(text)
    notices = [list(values.items()) for values in document.notices]
    return document.head, notices, document.findings, document.spelling, document.locate.args


@given(
    st.lists(valid_notices(), min_size=2, max_size=4),
    st.sampled_from(SPELLINGS),
    st.lists(st.tuples(st.integers(0, 150), st.integers(0, 1), ODD_LINES), max_size=2),
)
def test_a_file_is_read_alike_by_whole_notices_and_by_lines(notices, spelling, changes):
    file = clean(writer.write(HEAD, [CIRCLE, *notices], spelling).decode("latin-1")).split("\n")
    for place, replaced, line in changes:
        file[place : place + replaced] = [line]
    text = "\n".join(file)
    with patch.object(lines, "CHUNK", max(text.find("</NOTICE>"), len(text) // 2)):
        short = reading(text)
    with patch.object(reader.Reader, "_take_regular_notices", return_value=0):
        assert short == reading(text)


@given(
    valid_notices(),
    valid_notices(),
    st.sampled_from(SPELLINGS),
    st.lists(st.tuples(st.integers(0, 150), st.integers(0, 1), ODD_LINES), max_size=2),
)
def test_notices_with_the_items_of_the_first_are_read_alike(usual, other, spelling, changes):
    texts = [writer.section_text("NOTICE", v, spelling) for v in (usual, usual, other, usual)]
    file = clean("".join(texts)).split("\n")
    for place, replaced, line in changes:
        file[place : place + replaced] = [line]
    text, notice = "\n".join(file), regular_notice(spelling)
    found = [(*match.span(), notice.values(match)) for match in notice.pattern.finditer(text)]
    with patch("notices.t14.reader.regular._WORTH_A_PATTERN", 0):
        assert list(notice.all_in(text)) == found


@given(valid_notices(), st.sampled_from(SPELLINGS))
def test_whatever_we_write_is_read_by_whole_notices(values, spelling):
    regular = regular_notice(spelling)
    match = regular.pattern.fullmatch(clean(writer.section_text("NOTICE", values, spelling)))
    assert regular.values(match).keys() == values.keys()


@pytest.mark.parametrize(
    "fault",
    [
        {"t_adm_ref_id": " padded"},
        {"t_adm_ref_id": "A\nt_remarks=B"},
        {"t_adm_ref_id": "A\0B"},
        {"no_item": "1"},
    ],
)
def test_a_fault_deep_in_a_large_file_does_not_read_back(fault):
    notices = [CIRCLE] * 4000
    assert len(writer.write(HEAD, notices)) > 2 * lines.CHUNK
    notices[3000] = CIRCLE | fault
    with pytest.raises(writer.ReadBackError):
        writer.write(HEAD, notices)


@settings(max_examples=25)
@given(valid_notices(), st.sampled_from(SPELLINGS), st.sampled_from(["a.c", "a.c\n(d", "\\1"]))
def test_notices_that_share_values_are_read_alike(usual, spelling, remarks):
    usual = usual | {"t_remarks": remarks}
    others = [usual | {"t_remarks": text} for text in ("abc", f"{remarks}\nmore", f"{remarks}x")]
    notices = [usual] * 5 + others + [usual]
    text = clean("".join(writer.section_text("NOTICE", values, spelling) for values in notices))

    def found():
        each = regular_notice(spelling).all_in(text)
        return [(start, end, list(values.items())) for start, end, values in each]

    with patch.object(regular, "_WORTH_A_PATTERN", len(text)):
        long = found()
    with patch.multiple(regular, _WORTH_A_PATTERN=0, _ENOUGH_TO_COMPARE=2):
        assert found() == long
    assert len(long) == len(notices)


@given(st.lists(st.integers(0, 200), max_size=40), st.integers(0, 45))
def test_lines_are_skipped_as_if_they_were_split(lengths, count):
    text = "\n".join("x" * length for length in lengths)
    assert text[lines._after_lines(text, 0, count) :] == "\n".join(text.split("\n")[count:])


@given(st.lists(st.tuples(st.integers(0, 70), st.integers(0, 1), ODD_LINES), max_size=3))
def test_findings_get_the_same_lines_when_values_are_overlooked(changes):
    file = clean(writer.write(HEAD, [CIRCLE, CIRCLE]).decode("latin-1")).split("\n")
    for place, replaced, line in changes:
        file[place : place + replaced] = [line]
    document = reader.read("\n".join(file))

    def found():
        fields = ["NOTICE", "ANTENNA", *ITEMS]
        findings = [Finding("missing", field, "", notice=n) for field in fields for n in (1, 2)]
        document.locate(findings)
        return [finding.line for finding in findings]

    short = found()
    with patch.object(lines, "_VALUE", NOTHING):
        assert short == found()
