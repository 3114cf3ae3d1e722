"""Merging a large list of stations, and comparing one with a large register."""

import shutil
import sys
from datetime import date
from pathlib import Path

from tests.large import LIST_OPTIONS, write_stations_as_csv
from tests.processes import T14, Visitor, environment, serving

from .measure import RUNS, print_costs, summary, whole_process
from .notice_files import start_empty


def floor(path):
    return [sys.executable, Path(__file__).with_name("csv_floor.py"), path]


def measured(commands, env):
    results = {name: [] for name in commands}
    for _run in range(RUNS):
        for name, arguments in commands.items():
            results[name].append(whole_process(arguments, env))
    return summary(results)


def conversions(folder, count, frequencies, rules):
    path = folder / "stations.csv"
    write_stations_as_csv(path, count, frequencies)
    convert = [*T14, "convert", path, *LIST_OPTIONS]
    commands = {
        f"--merge {rule}": [*convert, "--merge", rule, "-o", folder / f"{rule}.txt"]
        for rule in rules
    }
    costs = measured({"floor": floor(path), **commands}, environment(folder / "data", ""))
    for rule in rules:
        assert 0 < (folder / f"{rule}.txt").read_bytes().count(b"<NOTICE>") < count
    return costs


def comparison(folder, count, database_url):
    """With the list that was sent, in which each row became an assignment."""
    path = folder / "stations.csv"
    write_stations_as_csv(path, count, 400)
    shutil.rmtree(folder / "register", ignore_errors=True)
    env = environment(folder / "register", database_url)
    start_empty(env)
    the_list, sent = [path, *LIST_OPTIONS, "--set=t_radius=1"], folder / "sent.txt"
    whole_process([*T14, "convert", *the_list, "-o", sent], env)
    whole_process([*T14, "import", sent], env)
    with serving(env) as (_process, port):
        assert Visitor(port).post("/files/1/sent/", {"sent_on": date.today()}).status == 302
    commands = {
        "floor": floor(path),
        "--compare": [*T14, "import", *the_list, "--compare"],
        "--compare --merge 300": [*T14, "import", *the_list, "--compare", "--merge", 300],
    }
    costs = measured(commands, env)
    with serving(env) as (_process, port):
        assert Visitor(port).get("/submissions/2/").status == 404  # no draft was made
    return costs


def run(folder, options):
    def with_a_tenth(title, count, measure):
        tenth = measure(count // 10)
        print_costs(title.format(count), measure(count), tenth)

    with_a_tenth(
        "{} rows on 400 frequencies",
        options.rows,
        lambda count: conversions(folder, count, 400, [300]),
    )
    with_a_tenth(
        "{} rows on one frequency",
        options.rows // 4,
        lambda count: conversions(folder, count, 1, [30, 300, "zone"]),
    )
    with_a_tenth(
        "{} rows and assignments",
        options.notices,
        lambda count: comparison(folder, count, options.database_url),
    )
