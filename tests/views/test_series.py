import pytest

from tests.samples import changed
from tests.stored_samples import ids_in, submission_of, values_in

SIDEBAND = changed(
    t_adm_ref_id="HF-09/A",
    t_freq_assgn="7.5014",
    t_freq_carr="7.5",
    t_emi_cls="J3E",
    t_bdwidth_cde="2K80",
)


@pytest.mark.parametrize(
    ("data", "added"),
    [
        (
            {"start": "7501.4 kHz", "step": "3 kHz", "count": 3},
            [("HF-10/A", "7.5044", "7.503"), ("HF-11/A", "7.5074", "7.506")],
        ),
        (
            {"listed": "7,6014\r\n7701.4 kHz\n"},
            [("HF-10/A", "7.6014", "7.6"), ("HF-11/A", "7.7014", "7.7")],
        ),
        ({"listed": "7.6014\n7.5014"}, [("HF-10/A", "7.6014", "7.6")]),
    ],
)
def test_codes_count_up_and_the_carrier_follows_once_previewed(client, data, added):
    [number] = ids_in(submission := submission_of(SIDEBAND))
    data |= {"first_code": "HF-09/A"}
    digest = client.post(
        f"/notices/{number}/series/", data | {"previewed": "something else"}
    ).context["digest"]
    assert len(values_in(submission)) == 1
    client.post(f"/notices/{number}/series/", data | {"previewed": digest})
    assert [
        (v["t_adm_ref_id"], v["t_freq_assgn"], v["t_freq_carr"]) for v in values_in(submission)[1:]
    ] == added


@pytest.mark.parametrize(
    ("step", "message"),
    [("12.5", "with its unit"), ("0 kHz", "at least 1 Hz"), ("12,500 kHz", "two ways")],
)
def test_a_doubtful_step_is_not_guessed(client, step, message):
    [number] = ids_in(submission_of(SIDEBAND))
    assert (
        message
        in client.post(
            f"/notices/{number}/series/", {"start": "7.5", "step": step, "count": 2}
        ).text
    )
