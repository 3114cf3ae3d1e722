import pytest

from notices import intake
from notices.merging.rule import MergeRule
from notices.sheets.choices import Choices
from notices.store import importing, sending
from notices.store.comparing.drafting import compare_document
from notices.t14.checker import check
from notices.t14.identity import as_target
from tests.samples import HEAD, changed, channel, notice_file
from tests.stored_samples import codes_in, ids_in, sent, values_in

pytestmark = pytest.mark.django_db
ONE, TWO, THREE = channel(1), channel(2), channel(3)
SUPPRESS_ONE = {"t_action": "SUPPRESS", "t_trg_adm_ref_id": "VHF-001"}
WITHDRAW_ONE = SUPPRESS_ONE | {"t_action": "WITHDRAW"}
MODIFY_ONE = ONE | {"t_action": "MODIFY", "t_trg_adm_ref_id": "VHF-001", "t_radius": "60"}


def as_list(*rows):
    keys = list(dict.fromkeys(key for row in rows for key in row))
    lines = [keys, *([row.get(key, "") for key in keys] for row in rows)]
    return "\n".join(map(",".join, lines)).encode()


def recorded(*notices):
    submission = sent(*notices)
    sending.set_outcome(ids_in(submission), "recorded", "")
    return ids_in(submission)


def compared_with(content, merge=None, **options):
    """The comparison, and the draft that it gives."""
    document = intake.load(content, Choices(administration="AUS"))
    compared = compare_document(document, merge and MergeRule(merge), {}, **options)
    report = check(document)
    arrival = importing.prepare(document, report, None)
    if not arrival.notices:
        return compared, None
    return compared, importing.store(arrival, HEAD, "", "list", content, "").submission


def actions_in(draft):
    return [(v["t_action"], v.get("t_trg_adm_ref_id")) for v in values_in(draft)] if draft else []


@pytest.mark.parametrize("written", [as_list, notice_file])
def test_a_modify_quotes_its_target_as_registered_and_remembers_its_start(written):
    first, _second = recorded(ONE, TWO)
    moved = changed(ONE, t_freq_assgn="167", t_pwr_dbw="12")
    compared, draft = compared_with(written(THREE, TWO, moved))
    about_target = as_target(ONE) | {"t_action": "MODIFY", "started_from": str(first)}
    assert values_in(draft) == [THREE, moved | about_target]
    assert codes_in(draft) == [[], []]
    assert "1 unchanged, 1 new, 1 changed, 0 missing" in compared.summary()


@pytest.mark.parametrize("merge", [None, 100])
@pytest.mark.parametrize("written", [as_list, notice_file])
def test_the_missing_are_ended_only_if_asked_and_never_twice(written, merge):
    recorded(ONE, TWO)
    sent(THREE)
    assert compared_with(written(ONE), merge)[1] is None
    draft = compared_with(written(ONE), merge, suppress_missing=True)[1]
    assert actions_in(draft) == [("SUPPRESS", "VHF-002"), ("WITHDRAW", "VHF-003")]
    assert codes_in(draft) == [[], []]
    sent(*values_in(draft))
    assert compared_with(written(ONE), merge, suppress_missing=True)[0].needs_no_draft


@pytest.mark.parametrize("merge", [None, 100])
@pytest.mark.parametrize(
    "fault", [{"t_freq_assgn": "?"}, {"t_lat": "?"}, {"t_action": "SUPRES"}, {"t_pwr_dbw": "x"}]
)
def test_a_faulty_row_ends_nothing_and_keeps_its_error(fault, merge):
    recorded(ONE, TWO)
    draft = compared_with(as_list(ONE, TWO | fault), merge, suppress_missing=True)[1]
    [values] = values_in(draft)
    assert fault.items() <= values.items()
    assert draft.listing_set.get().errors


def test_a_list_without_a_station_ends_nothing():
    recorded(ONE)
    document = intake.load(as_list(ONE), Choices(administration="AUS"))
    document.notices, document.rows = [], []
    compared = compare_document(document, None, {}, suppress_missing=True)
    assert (document.notices, compared.needs_no_draft) == ([], False)
    assert "The list has no station" in compared.cautions()[0]


@pytest.mark.parametrize(
    "notices",
    [
        [SUPPRESS_ONE],
        [MODIFY_ONE],
        [changed(MODIFY_ONE, t_adm_ref_id="NEW", t_freq_assgn="167")],
        [MODIFY_ONE, WITHDRAW_ONE],
    ],
)
def test_a_row_with_its_own_action_is_not_sent_twice(notices):
    recorded(ONE)
    for values in notices[:-1]:
        sent(values)
    assert actions_in(compared_with(notice_file(notices[-1]))[1]) == [
        (notices[-1]["t_action"], "VHF-001")
    ]
    sent(notices[-1])
    assert compared_with(notice_file(notices[-1]))[0].needs_no_draft


def test_a_returned_notice_is_made_again():
    recorded(ONE)
    sending.set_outcome(ids_in(sent(MODIFY_ONE, TWO)), "returned", "")
    compared, draft = compared_with(as_list(changed(ONE, t_radius="60"), TWO))
    assert actions_in(draft) == [("ADD", None), ("MODIFY", "VHF-001")]
    assert "the Bureau returned before: 1" in compared.cautions()[0]


def test_what_is_being_suppressed_is_new_with_a_caution():
    recorded(ONE, TWO)
    sent(SUPPRESS_ONE)
    compared, draft = compared_with(as_list(ONE, TWO))
    assert values_in(draft) == [ONE]
    assert "SUPPRESS is still with the Bureau: 1" in compared.cautions()[0]


def test_an_assignment_of_unknown_values_is_modified_with_a_caution():
    sending.set_outcome(ids_in(sent(SUPPRESS_ONE)), "returned", "")
    compared, draft = compared_with(as_list(ONE))
    assert actions_in(draft) == [("MODIFY", "VHF-001")]
    assert "does not have their values: 1" in compared.cautions()[0]


def test_an_unsent_draft_does_not_count_but_is_pointed_out():
    recorded(ONE)
    compared_with(as_list(ONE, TWO))
    assert codes_in(compared_with(as_list(ONE, TWO))[1]) == [["in-another-draft"]]


def test_a_compared_notice_file_cannot_be_marked_as_sent_in_place_of_the_changes():
    recorded(ONE)
    draft = compared_with(notice_file(ONE, TWO))[1]
    assert not any(map(sending.marking.can_be_sent, draft.files.all()))
