"""Converting a large licence list, as CSV and as xlsx."""

import sys
from pathlib import Path

from tests.large import LIST_OPTIONS, write_list_as_csv, write_list_as_xlsx
from tests.processes import T14, environment

from .measure import RUNS, print_costs, summary, whole_process


def conversions(folder, count):
    as_csv, as_xlsx = folder / "list.csv", folder / "list.xlsx"
    from_csv, from_xlsx = folder / "from-csv.txt", folder / "from-xlsx.txt"
    write_list_as_csv(as_csv, count)
    write_list_as_xlsx(as_xlsx, count)
    env = environment(folder / "data-lists", "")
    commands = {
        "floor": [sys.executable, Path(__file__).with_name("csv_floor.py"), as_csv],
        "t14 convert, CSV": [*T14, "convert", as_csv, *LIST_OPTIONS, "-o", from_csv],
        "t14 convert, xlsx": [*T14, "convert", as_xlsx, *LIST_OPTIONS, "-o", from_xlsx],
    }
    results = {name: [] for name in commands}
    for _run in range(RUNS):
        for name, arguments in commands.items():
            results[name].append(whole_process(arguments, env))
    assert from_csv.read_bytes().count(b"<NOTICE>") == count
    assert from_csv.read_bytes() == from_xlsx.read_bytes()
    return summary(results)


def run(folder, options):
    tenth = conversions(folder, options.rows // 10)
    print_costs(f"{options.rows} rows", conversions(folder, options.rows), tenth)
