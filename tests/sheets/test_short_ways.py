"""Each short way for a long list gives exactly what the long way gives."""

from unittest.mock import patch

from hypothesis import example, given
from hypothesis import strategies as st

from notices import intake
from notices.sheets import columns, decimal_degrees
from notices.sheets.delimited import read_grid
from notices.sheets.finishing import Completer
from notices.t14.decoding import clean
from notices.t14.values.coordinate import LATITUDE, LONGITUDE


@given(st.text("a1 ,;\t\n", max_size=40))
def test_a_text_without_quotation_marks_is_split_alike(text):
    short, long = (read_grid(f"{first},Latitude,Longitude\n{text}") for first in ("Id", '"Id"'))
    assert short == long


@given(st.text("a\r\n\0\x85\u2028", max_size=12))
def test_line_ends_are_evened_as_by_replacing_each_kind(text):
    assert clean(text) == text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "␀")


ROWS = [
    {"t_lat": "+461216", "t_long": "+0060835"},
    {"t_lat": "-234200", "t_long": "+1335200"},
    {"t_zone_id": "AUS", "t_addr_code": "B"},
    {"t_action": "SUPPRESS"},
    {"t_action": "MODIFY"},
]


@given(st.lists(st.sampled_from(ROWS), max_size=8))
def test_rows_are_completed_together_as_one_by_one(rows):
    fill = {"t_addr_code": "A", "t_radius": "5"}
    together, singly = [row.copy() for row in rows], [row.copy() for row in rows]
    Completer(fill).complete_all(together)
    for values in singly:
        Completer(fill).complete(values)
    assert [list(values.items()) for values in together] == [list(v.items()) for v in singly]


DEGREES = st.from_regex(r"[+-]?(0|[1-9][0-9]?|1[0-8][0-9])\.[0-9]{1,19}", fullmatch=True)


@given(st.lists(DEGREES | st.sampled_from(["", "12", "4612N", "nan"]), max_size=20))
@example(["0.00125", "0.001249999999999999", "-0.00001", "89.99999", "90.00001", "-180.00"])
def test_degrees_are_packed_together_as_one_by_one(texts):
    for kind in (LATITUDE, LONGITUDE):
        for text, value in zip(texts, decimal_degrees.packed(kind, texts), strict=True):
            assert not value or value == kind.read(kind.interpret(text))


def test_a_long_column_of_degrees_is_read_as_a_short_one():
    odd = ["0.00125", "-0.00001", "95.5", "46°12'16\"N", "", "12"]
    rows = [f"{-23 - n / 997:.6f};{133 + n / 991:.6f}" for n in range(1000)]
    text = "\n".join(["Latitude;Longitude", *rows, *(f"{cell};6.25" for cell in odd)]).encode()
    with patch.object(decimal_degrees, "packed", wraps=decimal_degrees.packed) as packed:
        short = intake.load(text)
    with patch.object(columns, "_is_long_and_decimal", return_value=False):
        long = intake.load(text)
    assert packed.call_count == 2
    assert (short.notices, short.conversions) == (long.notices, long.conversions)
    assert short.notices[0]["t_lat"] == "-230000"
