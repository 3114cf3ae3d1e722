import re

import pytest

from notices.store import bulk
from notices.views.merging.drawing import drawing_of
from tests.samples import CIRCLE, changed
from tests.store.test_merged_rows import EAST, WEST
from tests.stored_samples import ids_in, sent, submission_of, values_in


def post(client, submission, **fields):
    data = {"operation": "merge", "all": "1", "submission": submission.pk}
    return client.post("/notices/change/", data | fields)


def token_in(reply):
    return re.search(r'name="previewed" value="(\w+)"', reply.text)[1]


def test_only_what_was_previewed_is_merged(client):
    submission = submission_of(WEST | {"t_remarks": "<b>Mast</b>"}, EAST)
    preview = post(client, submission)
    assert "2 notices become 1" in preview.text
    assert "&lt;b&gt;Mast" in preview.text
    agreed = {"area": "circles", "largest": "100", "previewed": token_in(preview)}
    assert "Nothing is merged yet" in post(client, submission, **agreed | {"area": "zone"}).text
    bulk.set_items(ids_in(submission)[1:], {"t_remarks": "New"}, "")
    again = post(client, submission, **agreed)
    assert "Nothing is merged yet" in again.text
    assert len(values_in(submission)) == 2
    post(client, submission, **agreed | {"previewed": token_in(again)})
    [number] = ids_in(submission)
    assert "Merged from 2 rows" in client.get(f"/notices/{number}/").text
    rows = client.get(f"/notices/{number}/rows/").text
    assert "Notice 1 of Spring" in rows
    assert "&lt;b&gt;Mast" in rows


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"largest": "far"}, "is no radius to merge by"),
        ({"largest": "20001"}, "is no radius to merge by"),
        ({"largest": ""}, "Enter the largest radius"),
        ({"largest": "100", "codes": "X" * 30}, "is no code"),
    ],
)
def test_bad_choices_are_explained(client, fields, message):
    reply = post(client, submission_of(WEST, EAST), area="circles", **fields)
    assert message in reply.text
    assert 'name="previewed"' not in reply.text


def test_sent_notices_are_not_merged(client):
    assert post(client, sent(WEST, EAST)).status_code == 409


def test_a_notice_that_was_not_merged_offers_no_rows(client):
    [number] = ids_in(submission_of(CIRCLE))
    assert "Merged from" not in client.get(f"/notices/{number}/").text
    assert "not made by merging" in client.get(f"/notices/{number}/rows/").text


def test_a_crowded_map_counts_every_station_in_fewer_dots():
    stations = [
        changed(t_long=f"+133{east:02}00", t_lat=f"-23{south:02}00")
        for east in range(60)
        for south in range(60)
    ]
    dots = drawing_of([], stations)["shapes"]
    assert len(dots) <= 1500
    assert sum(int(dot["label"].split()[0]) for dot in dots) == 3600
