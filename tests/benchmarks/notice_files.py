"""A large notice file: the commands, and the pages while it is stored."""

import sys
import time
from pathlib import Path
from statistics import median

import psutil

from notices.cli.terminal import HAS_ERRORS
from tests.large import large_file, scattered_file
from tests.processes import T14, Tab, Visitor, environment, serving

from .measure import RUNS, Cost, peak_memory, print_costs, summary, whole_process
from .table import Table

REQUESTS = 31


def timed(request):
    started = time.perf_counter()
    reply = request()
    assert reply.status == 200, reply.status
    return time.perf_counter() - started


def commands(folder, count, database_url):
    """By name, the median time and the highest peak. Leaves the notices stored."""
    path = folder / f"{count}.txt"
    path.write_bytes(large_file(count))
    scattered = folder / f"scattered-{count}.txt"
    scattered.write_bytes(scattered_file(count))
    results = {}
    for run in range(RUNS):
        env = environment(folder / f"data-{count}-{run}", database_url)
        start_empty(env)
        for name, arguments in {
            "floor": [sys.executable, Path(__file__).with_name("floor.py"), path],
            "t14 check": [*T14, "check", path],
            "t14 import": [*T14, "import", path],
            "t14 export": [*T14, "export", 1, "-o", folder / "out.txt"],
        }.items():
            results.setdefault(name, []).append(whole_process(arguments, env))
        results.setdefault("t14 check, scattered", []).append(
            whole_process([*T14, "check", scattered], env, status=HAS_ERRORS)
        )
        assert (folder / "out.txt").read_bytes() == path.read_bytes()
    return summary(results), env


def start_empty(env):
    if env["DATABASE_URL"]:
        import psycopg

        with psycopg.connect(env["DATABASE_URL"]) as connection:
            connection.execute("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
    whole_process([*T14, "migrate"], env)


def pages(env, count):
    with serving(env) as (process, port):
        visitor = Visitor(port)
        tab = Tab(visitor, f"/notices/{count // 2}/")
        table = Table(visitor, "/submissions/1/")
        requests = {
            "a cell's edit": lambda n: table.type(n, "t_freq_assgn", f"167.{n + 1}"),
            "a field change": lambda n: tab.type(t_freq_assgn=f"166.{n + 1}"),
            "the editor": lambda n: visitor.get(f"/notices/{n + 1}/"),
            "the list of submissions": lambda n: visitor.get("/"),
            "the submission page": lambda n: visitor.get("/submissions/1/"),
            "its list, sorted by frequency": lambda n: visitor.get(
                f"/submissions/1/?sort=-frequency&page={n + 1}"
            ),
            "its last page": lambda n: visitor.get("/submissions/1/?page=999999"),
            "its map": lambda n: visitor.get("/submissions/1/places/"),
            "search by code": lambda n: visitor.get(f"/notices/?q=n-0{n + 10}5"),
            "search by range and class": lambda n: visitor.get(
                f"/notices/?frequency={200 + n}-400&station_class=FB"
            ),
        }
        medians = {
            name: median(timed(lambda n=n, r=r: r(n)) for n in range(REQUESTS))
            for name, r in requests.items()
        }
        download = median(
            timed(lambda: visitor.post("/submissions/1/export/", {})) for _run in range(RUNS)
        )
        return medians, Cost(download, peak_memory(psutil.Process(process.pid)))


def run(folder, options):
    count = options.notices
    tenth, _env = commands(folder, count // 10, options.database_url)
    whole, env = commands(folder, count, options.database_url)
    medians, whole["the download"] = pages(env, count)
    (folder / "one.txt").write_bytes(large_file(1))
    one = median(
        whole_process([*T14, "check", folder / "one.txt"], env).seconds for _run in range(9)
    )
    print_costs(f"{count} notices", whole, tenth)
    print(f"| with {count} stored | median ms |\n| --- | --- |")
    for name, seconds in medians.items():
        print(f"| {name} | {seconds * 1000:.0f} |")
    print(f"\nt14 check on one notice: {one:.2f} s\n")
