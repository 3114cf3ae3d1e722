from notices.models import Submission
from tests.licence_register import as_list, stations

from .preview_page import Preview


def test_a_numbered_list_is_known_when_it_comes_again(client):
    def preview():
        page = Preview(client, as_list(stations()), "/import/", t_adm="AUS")
        return page.choose({"merge_by": "50"}).choose({"codes": "N"})

    preview().post({"store": ""})
    arrival = preview().choose({"destination": Submission.objects.get().pk}).context["arrival"]
    assert (len(arrival.already_here), arrival.notices) == (15, [])
