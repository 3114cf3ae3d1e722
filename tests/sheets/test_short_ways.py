"""Each short way for a long list gives exactly what the long way gives."""

from hypothesis import given
from hypothesis import strategies as st

from notices.sheets.delimited import read_grid
from notices.sheets.finishing import Completer
from notices.t14.decoding import clean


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
