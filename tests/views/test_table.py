import json

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from notices.models import Change
from notices.store import bulk
from notices.views.table import columns
from tests.samples import ELEMENTS, SUPPRESS, ZONE, changed, channel
from tests.stored_samples import ids_in, sent, submission_of, values_in


def post(client, submission, **request):
    address = f"/submissions/{submission.pk}/cells/"
    return client.post(address, {"table": json.dumps(request)}, headers={"HX-Request": "true"})


def edit(notice, key, text, **seen):
    return {"notice": notice, "key": key, "text": text, "seen": seen}


def enter(client, submission, **texts):
    """Pastes into the first row."""
    edits = [edit(ids_in(submission)[0], key, text) for key, text in texts.items()]
    return post(client, submission, edits=edits).json()


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ({"t_pwr_dbw": "100 W"}, {"t_pwr_dbw": "20"}),
        ({"t_emi_cls": "12k5f1d"}, {"t_emi_cls": "F1D", "t_bdwidth_cde": "12K5"}),
        (
            {"t_emi_cls": "12K5F1D", "t_bdwidth_cde": ""},
            {"t_emi_cls": "F1D", "t_bdwidth_cde": "12K5"},
        ),
        ({"t_nat_srv": "cv, co"}, {"t_nat_srv": "CV\nCO"}),
        ({"t_radius": "wide"}, {"t_radius": "wide"}),
        ({"t_radius": " "}, {"t_radius": None}),
        ({"t_zone_id": "AUS", "t_geo_type": "zone"}, {"t_zone_id": "AUS", "t_geo_type": "ZONE"}),
    ],
)
def test_a_cell_is_read_as_the_editor_reads_it(client, typed, stored):
    submission = submission_of(channel(1))
    assert enter(client, submission, **typed)["refused"] == []
    assert values_in(submission) == [channel(1, **stored)]


@pytest.mark.parametrize(
    ("typed", "reason"),
    [
        ({"t_zone_id": "AUS"}, "does not apply"),
        ({"t_emi_cls": "12K5F1D", "t_bdwidth_cde": "25K0"}, "disagree"),
    ],
)
def test_what_would_not_reach_the_file_is_refused(client, typed, reason):
    submission = submission_of(channel(1))
    reply = enter(client, submission, **typed)
    assert [reason in refusal["reason"] for refusal in reply["refused"]] == [True] * len(typed)
    assert (reply["change"], values_in(submission)) == (None, [channel(1)])


def test_clearing_an_element_does_not_change_how_the_target_is_named(client):
    submission = submission_of(SUPPRESS | ELEMENTS)
    enter(client, submission, t_trg_stn_cls="")
    assert values_in(submission)[0]["target_by"] == "both"
    enter(client, submission, t_trg_stn_cls="FB")
    assert values_in(submission) == [SUPPRESS | ELEMENTS]


def test_a_paste_is_one_change_that_leaves_out_what_was_changed_elsewhere(client):
    submission = submission_of(*map(channel, range(4)))
    [foreign] = ids_in(submission_of(channel(9)))
    ids = ids_in(submission)
    bulk.set_items(ids[:1], {"t_radius": "7"}, "")
    bulk.set_items(ids[1:2], {"t_gain_max": "4"}, "")
    bulk.delete(ids[3:], "")
    before, changes = values_in(submission), Change.objects.count()
    edits = [edit(number, "t_radius", "20", t_radius="50") for number in (*ids, foreign)]
    reply = post(client, submission, edits=edits).json()
    assert [(each["notice"], each["present"]) for each in reply["refused"]] == [
        (ids[0], {"t_radius": "7"}),
        (ids[3], None),
        (foreign, None),
    ]
    assert [values["t_radius"] for values in values_in(submission)] == ["7", "20", "20"]
    assert Change.objects.count() == changes + 1
    assert post(client, submission, edits=edits[1:3]).json()["refused"] == []  # safe to repeat
    assert "In the table: Radius" in client.get(f"/notices/{ids[1]}/history/").text
    post(client, submission, undo=reply["change"])
    assert values_in(submission) == before


def test_a_designator_does_not_overwrite_a_bandwidth_changed_elsewhere(client):
    submission = submission_of(channel(1, t_bdwidth_cde="25K0"))
    late = edit(ids_in(submission)[0], "t_emi_cls", "12K5F1D", t_bdwidth_cde="16K0")
    assert "25K0" in post(client, submission, edits=[late]).json()["refused"][0]["reason"]


def test_the_reply_has_the_rows_whose_findings_changed(client):
    submission = submission_of(*map(channel, range(3)))
    rows = client.get(submission.get_absolute_url()).context["table_rows"]
    stamps = {row.listing.pk: row.stamp for row in rows}
    repeated = edit(ids_in(submission)[0], "t_adm_ref_id", "VHF-002")
    drawn = post(client, submission, edits=[repeated], stamps=stamps).json()["rows"]
    assert [f'data-notice="{number}"' in drawn for number in stamps] == [True, False, True]


def test_a_sent_submission_shows_its_cells_and_takes_no_edit(client):
    submission = sent(channel(1))
    page = client.get(submission.get_absolute_url()).text
    assert ("16K0" in page, "data-editable" in page) == (True, False)
    reply = post(client, submission, edits=[edit(ids_in(submission)[0], "t_radius", "1")])
    assert (reply.status_code, values_in(submission)) == (409, [channel(1)])


@pytest.mark.parametrize(
    "edits",
    [1, [{}], [edit(1, "set_aside", "x")], [edit(10**30, "t_lat", "")], [edit(1, "t_lat", 5)]],
)
def test_an_unreadable_request_is_told_so(client, edits):
    assert post(client, submission_of(channel(1)), edits=edits).status_code == 400


def test_the_choice_of_columns_is_remembered(client):
    address = submission_of(channel(1)).get_absolute_url()
    client.get(f"{address}?columns=t_lat&columns=nonsense&columns=t_remarks")
    assert client.get(address).context["chosen_keys"] == ["t_lat", "t_remarks"]
    client.get(f"{address}?columns=t_lat&usual_columns=1")
    assert client.get(address).context["chosen_keys"] == list(columns.USUAL)


@pytest.mark.parametrize(
    ("key", "rising"),
    [
        ("t_pwr_dbw", ["-3", "9.5", "13"]),
        ("t_bdwidth_cde", ["400H", "6K00", "100K"]),
        ("t_d_inuse", ["2024-12-01", "2025-01-31", "2025-06-01"]),
    ],
)
def test_a_column_sorts_by_what_its_values_mean(client, key, rising):
    texts = [None, rising[1], rising[2], rising[0]]
    submission = submission_of(*(channel(n, **{key: text}) for n, text in enumerate(texts)))
    for sort, positions in ((key, [4, 2, 3, 1]), (f"-{key}", [3, 2, 4, 1])):
        rows = client.get(submission.get_absolute_url(), {"sort": sort}).context["rows"]
        assert [row.position for row in rows] == positions


def test_every_column_can_be_shown_and_sorted_by(client):
    faulty = dict.fromkeys(ZONE, "<b>x")
    address = submission_of(channel(1), SUPPRESS | ELEMENTS, faulty).get_absolute_url()
    for key in columns.ALL:
        page = client.get(address, {"columns": key, "sort": key}).text
        assert (page.count(f'data-key="{key}"'), "<b>x" in page) == (3, False)


def test_queries_do_not_grow_with_rows_or_columns(client):
    def queries(first, count, keys):
        numbers = range(first, first + count)
        sent(*map(channel, numbers))
        modifying = (
            changed(channel(n), t_action="MODIFY", t_trg_adm_ref_id=f"VHF-{n:03}") for n in numbers
        )
        address = submission_of(*modifying).get_absolute_url()
        with CaptureQueriesContext(connection) as captured:
            assert len(client.get(address, {"columns": keys}).context["table_rows"]) == count
        return len(captured)

    assert queries(0, 2, ["t_lat"]) == queries(100, 50, columns.ALL)
