import math
import re
from xml.etree import ElementTree

from notices.models import Submission
from tests.samples import ZONE, changed, notice_file

from .preview_page import Preview

NEAR_ALICE_SPRINGS = changed(t_lat="-233715", t_long="+1335800")
IN_WORDS = "12 km north-east of Alice Springs"


def names_on_tile(client, zoom, column, row):
    picture = ElementTree.fromstring(client.get(f"/map/mercator/{zoom}/{column}/{row}.svg").text)
    return {text.text: float(text.get("x")) for text in picture.iterfind(".//{*}text")}


def names_around(client, latitude, longitude, zoom):
    across = (longitude + 180) / 360
    down = 0.5 - math.asinh(math.tan(math.radians(latitude))) / math.tau
    return names_on_tile(client, zoom, int(across * 2**zoom), int(down * 2**zoom))


def test_smaller_towns_appear_as_one_zooms_in(client):
    assert "Nairobi" in names_around(client, -1.28, 36.82, 5)
    assert "Naivasha" not in names_around(client, -0.71, 36.43, 5)
    assert "Naivasha" in names_around(client, -0.71, 36.43, 9)


def test_a_name_cut_by_a_tiles_edge_goes_on_in_the_next(client):
    cut = 0
    for column in range(64, 72):
        left, right = (names_on_tile(client, 7, each, 43) for each in (column, column + 1))
        for name, x in left.items():
            if x < 256 < x + len(name) * 3:
                cut += 1
                assert abs(right[name] + 256 - x) <= 1
    assert cut > 3


def test_the_preview_and_the_review_sheet_say_the_centre_in_words(client):
    content = notice_file(NEAR_ALICE_SPRINGS, changed(ZONE, t_adm_ref_id="VHF-002"))
    preview = Preview(client, content, "/import/")
    assert re.findall('<td class="centre">(.*?)</td>', preview.text) == [IN_WORDS, ""]
    preview.post({"store": "1"})
    sheet = client.get(f"/submissions/{Submission.objects.get().pk}/sheet/").text
    assert re.findall("Centre: <b>(.*?)</b>", sheet) == [IN_WORDS]
