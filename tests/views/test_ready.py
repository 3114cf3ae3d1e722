"""Wherever a page says "Ready", it says what that means."""

import pytest
from django.urls import reverse

from tests.samples import changed
from tests.stored_samples import ids_in, sent, submission_of

MEANING = "Only the Bureau can examine"


def pages_of(submission):
    return [
        reverse("home"),
        reverse("find"),
        submission.get_absolute_url(),
        reverse("sheet", args=[submission.pk]),
        reverse("export", args=[submission.pk]),
        reverse("notice", args=[ids_in(submission)[0]]),
    ]


@pytest.mark.parametrize(
    ("make", "times"),
    [
        (lambda: submission_of(changed()), 1),
        (lambda: submission_of(changed(t_radius="far")), 0),
        (lambda: sent(changed()), 0),
    ],
    ids=["ready", "faulty", "sent"],
)
def test_ready_is_explained_once_and_only_where_it_is_shown(client, make, times):
    for address in pages_of(make()):
        page = client.get(address, follow=True).text
        assert ('class="state ready">Ready<' in page) == bool(times), address
        assert page.count(MEANING) == times, address
