"""Loading Django must not move the clock that `date.today()` reads."""

import subprocess
import sys

import pytest

from tests.processes import environment

PROBE = """
from datetime import UTC, datetime
def clock(): print(datetime.now().astimezone().utcoffset())
clock()
import django
django.setup()
clock()
from django.template.loader import render_to_string
print(render_to_string("parts/time.html", {"time": datetime(2025, 6, 1, 11, 0, tzinfo=UTC)}))
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows takes no zone from TZ")
@pytest.mark.parametrize(
    ("zone", "shown"),
    [
        ("Pacific/Kiritimati", "2025-06-02 01:00 +14"),
        ("Pacific/Pago_Pago", "2025-06-01 00:00 SST"),
        ("Europe/Zurich", "2025-06-01 13:00 CEST"),
        ("OFFICE-10", "2025-06-01 21:00 +10"),
        ("OFFICE-5:45", "2025-06-01 16:45 +0545"),
        ("No/Such_Place", "2025-06-01 11:00 UTC"),
    ],
)
def test_the_day_and_the_times_are_the_offices(tmp_path, zone, shown):
    env = environment(tmp_path, TZ=zone, DJANGO_SETTINGS_MODULE="notices.settings")
    output = subprocess.check_output([sys.executable, "-c", PROBE], env=env, text=True)
    without_django, with_django, page = output.splitlines()[:3]
    assert with_django == without_django
    assert f">{shown}</time>" in page
