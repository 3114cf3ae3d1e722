"""Coordinates as licence lists write them."""

import pytest

from notices.t14 import i18n
from notices.t14.typed import understand
from notices.t14.values.base import Ambiguous, BadValue
from notices.t14.values.coordinate import LATITUDE, LONGITUDE, split_pair
from tests.samples import changed, findings

WITHOUT_A_HEMISPHERE = [
    "12D18'44\"",
    "12d 18' 44''",
    "12°18´44´´",
    "12º18’44”",
    "12 deg 18 min 44 sec",
    "12d18m44s",
    "12:18:44",
    "12:18:43,6",
    "12°18'43\".6",
    "12-18-44",
    "12.18.44",
    "12 18.733",
    "12.31222",
    "12,31222°",
    "121844",
    "121844.0",
    "121843.5",
]


@pytest.mark.parametrize("text", WITHOUT_A_HEMISPHERE)
def test_every_form_takes_a_hemisphere_at_either_end(text):
    assert LATITUDE.interpret(text) == "+121844"
    for south in (f"{text} S", f"S{text}", f"-{text}", f"-{text} S", f"{text} Süd", f"{text} S S"):
        assert LATITUDE.interpret(south) == "-121844"
    for west in (f"{text} W", f"{text} Ovest", f"-{text} O", f"{text} W O"):
        assert LONGITUDE.interpret(west) == "-0121844"
    for east in (f"{text} L", f"{text} Leste", f"{text} Ost", f"{text}E"):
        assert LONGITUDE.interpret(east) == "+0121844"


@pytest.mark.parametrize(
    ("text", "packed"),
    [
        ("49:55:3", "+495503"),
        ("52N14'20\"", "+521420"),
        ("52S4'2''", "-520402"),
        ("52°S 14.5'", "-521430"),
        ("50N 11 30.0", "+501130"),
        ("50S 11 30,0 S", "-501130"),
        ("12o18'44\"S", "-121844"),
        ("12D18M44S N", "+121844"),
        ("12D18M44SS", "-121844"),
        ("12d18m44S", "-121844"),
        ("-12 -18 -44", "-121844"),
        ("-12 -18 -44 S", "-121844"),
        ("-12°-18'-44\"", "-121844"),
        ("-12 0 -44", "-120044"),
        ("0 -48 -30", "-004830"),
        ("0 0 -30", "-000030"),
        ("0-48-30", "+004830"),
        ("070215 S", "-070215"),
    ],
)
def test_a_latitude_is_read_in_the_editor(text, packed):
    assert understand({"t_lat": text}) == {"t_lat": packed}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("12D18M44S", "seconds or south"),
        ("12°18'44\"N S", "two hemispheres"),
        ("52N14'20\" S", "two hemispheres"),
        ("0 -48 -30 N", "contradict"),
        ("-12 -18 44", "minus sign"),
        ("12.5 O", "other coordinate"),
        ("12o18'44\"", "cannot be read"),
        ("52N14'60\"", "below 60"),
        ("23S325412", "cannot be read"),
    ],
)
def test_a_doubtful_latitude_is_refused_with_its_cause(text, cause):
    with pytest.raises(BadValue, match=cause):
        LATITUDE.interpret(text)


@pytest.mark.parametrize(
    ("text", "habit", "packed"),
    [
        ("70215 S", "packed", "-070215"),
        ("70215.6 S", "packed", "-070216"),
        ("45 S", "packed", "-000045"),
        ("45 S", "decimal", "-450000"),
        ("0012.5 S", "minutes", "-001230"),
    ],
)
def test_a_short_number_is_in_doubt_with_a_letter_too(text, habit, packed):
    with pytest.raises(Ambiguous) as doubt:
        LATITUDE.interpret(text)
    assert (doubt.value.topic, doubt.value.readings[habit]) == ("coordinates", packed)


@pytest.mark.parametrize("text", ["6°30'O", "O 6,5", "6O30'00\"", "0063000 O"])
def test_the_letter_o_gets_a_question(text):
    [finding] = findings(changed(**understand({"t_long": text})))
    assert finding.code == "ambiguous"
    assert [offer.values["t_long"] for offer in finding.suggestions] == ["-0063000", "+0063000"]


def test_an_o_after_a_short_number_offers_every_reading():
    [finding] = findings(changed(t_long="4612 O"))
    offered = {offer.values["t_long"] for offer in finding.suggestions}
    assert offered == {"-0004612", "-0461200", "+0004612", "+0461200"}


@pytest.mark.parametrize(
    ("text", "habits"),
    [
        ("6°30' E", {"letter-o": "west"}),
        ("6.5 L", {"letter-o": "west", "coordinates": "decimal"}),
        ("1063000 W", {"letter-o": "east", "coordinates": "packed"}),
        ("6°30' O", {}),
    ],
)
def test_a_longitude_proves_its_writers_habits(text, habits):
    assert LONGITUDE.habits(text) == habits
    assert LONGITUDE.habit(text) == next(iter(habits.items()), None)


@pytest.mark.parametrize(
    ("text", "pair"),
    [
        ("50N 11 30.0 8E 39 12.0", ("+501130", "+0083912")),
        ("008E3912 50N1130", ("+501130", "+0083912")),
        ("50:11:30 8:39:12", ("+501130", "+0083912")),
        ("-12 -18 -44 -48 -9 -31", ("-121844", "-0480931")),
        ("12D18'44\"S 048D09'31\"W", ("-121844", "-0480931")),
        ("12.5 S 48.5 L", ("-123000", "+0483000")),
        ("12.5 S, 48.5 O", ("-123000", "48.5 O")),
        ("50N 11 30E", ("+500000", "+0113000")),
        ("50N 11 30.0", None),
        ("46N0016.5", None),
        ("060835,6 E", None),
        ("0060835 461216", None),
        ("6:8:35,5 E", None),
        ("-12 -18 -44", None),
    ],
)
def test_a_pair_is_split_and_a_single_coordinate_is_not(text, pair):
    assert split_pair(text) == pair


@pytest.mark.parametrize(("words", "packed"), [({"west": "ouest"}, "-"), ({"east": "Ost"}, "+")])
def test_the_language_of_the_interface_decides_the_letter_o(monkeypatch, words, packed):
    monkeypatch.setattr(i18n, "_translator", lambda message: words.get(message, message))
    assert understand({"t_long": "6 O"}) == {"t_long": f"{packed}0060000"}
