"""The guide's two years give what the guide says."""

import re

from . import example_years


def test_the_second_year_gives_three_notices(user):
    example_years.open_year(user, 1)
    user.sees("These 48 rows could be 5 notices")
    example_years.merge_the_first_year(user)
    example_years.send_and_record(user)
    example_years.compare_the_second_year(user)
    with user.page.expect_navigation():
        user.press("Import 3 notices")
    user.press("Check and download")
    text = user.download().decode("latin-1")
    assert re.findall(r"t_action=(\w+)", text) == ["ADD", "MODIFY", "SUPPRESS"]
    assert re.findall(r"t_adm_ref_id=(\S+)", text) == ["PMR-006", "PMR-003"]
    assert re.findall(r"t_trg_adm_ref_id=(\S+)", text) == ["PMR-003", "PMR-004"]
    assert re.findall(r"t_pwr_dbw=(\S+)", text) == ["12", "17"]
