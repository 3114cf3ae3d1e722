"""Redrawing the preview of a licence list: the time until the server's whole answer is there."""

import base64
import time
import zlib
from statistics import median

from tests.large import LIST_OPTIONS, write_list_as_csv, write_list_as_xlsx
from tests.processes import Visitor, environment, serving

from .measure import RUNS

ROWS = 10_000
_SET = [option.removeprefix("--set=") for option in LIST_OPTIONS if option.startswith("--set=")]
_FILLS = {f"fill:{key}": value for key, value in (pair.split("=") for pair in _SET)}


def redraw(visitor, address, path, choices, outcome):
    packed = base64.urlsafe_b64encode(zlib.compress(path.read_bytes(), 1)).decode()
    seconds = []
    for _run in range(RUNS + 1):
        started = time.perf_counter()
        reply = visitor.post(address, {"file_name": path.name, "packed": packed, **choices})
        seconds.append(time.perf_counter() - started)
        assert outcome in reply.body.decode()
    return median(seconds[1:])  # the first drawing is no redraw


def run(folder, options):
    as_csv, as_xlsx = folder / "list.csv", folder / "list.xlsx"
    write_list_as_csv(as_csv, ROWS)
    write_list_as_xlsx(as_xlsx, ROWS)
    sound = {"t_adm": "AUS", **_FILLS}
    cases = {
        "import, CSV": ("/import/", as_csv, sound, "No error"),
        "import, xlsx": ("/import/", as_xlsx, sound, "No error"),
        "check, CSV": ("/check/", as_csv, sound, "No error"),
        "check, every row far from home": ("/check/", as_csv, sound | {"t_adm": "F"}, "far from"),
        "check, four errors in every row": ("/check/", as_csv, {"t_adm": "AUS"}, "is missing"),
    }
    print(f"| Preview of {ROWS} rows | seconds |")
    print("| --- | --- |")
    with serving(environment(folder / "data-preview")) as (_process, port):
        for name, case in cases.items():
            print(f"| {name} | {redraw(Visitor(port), *case):.2f} |")
    print()
