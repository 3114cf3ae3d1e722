"""Measures the product against its targets: python -m tests.benchmarks [--database-url URL]"""

import argparse
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import psutil

from tests.large import large_file
from tests.processes import T14, Tab, Visitor, environment, serving

RUNS = 3
REQUESTS = 31


def whole_process(arguments, env):
    """Seconds, and the peak of resident memory in MB."""
    started = time.perf_counter()
    with psutil.Popen(
        list(map(str, arguments)), env=env, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        peak = 0
        while process.poll() is None:
            peak = max(peak, peak_memory(process))
            time.sleep(0.005)
    assert process.returncode == 0, arguments
    return time.perf_counter() - started, peak


def peak_memory(process):
    try:
        if sys.platform == "linux":
            status = Path(f"/proc/{process.pid}/status").read_text()
            return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 10**6
        return process.memory_info().rss / 10**6
    except (psutil.Error, OSError, IndexError):
        return 0


def timed(request):
    started = time.perf_counter()
    reply = request()
    assert reply.status == 200, reply.status
    return time.perf_counter() - started


def commands(folder, count, database_url):
    """By name, the median time and the highest peak. Leaves the notices stored."""
    path = folder / f"{count}.txt"
    path.write_bytes(large_file(count))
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
        assert (folder / "out.txt").read_bytes() == path.read_bytes()
    summary = {
        name: (median(r[0] for r in runs), max(r[1] for r in runs))
        for name, runs in results.items()
    }
    return summary, env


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
        requests = {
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
        return medians, (download, peak_memory(psutil.Process(process.pid)))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--database-url", default="", help="a PostgreSQL database, which is EMPTIED"
    )
    parser.add_argument("--notices", type=int, default=100_000)
    options = parser.parse_args()
    count = options.notices
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        tenth, _env = commands(folder, count // 10, options.database_url)
        whole, env = commands(folder, count, options.database_url)
        medians, whole["the download"] = pages(env, count)
        (folder / "one.txt").write_bytes(large_file(1))
        one = median(
            whole_process([*T14, "check", folder / "one.txt"], env)[0] for _run in range(9)
        )
    print(
        f"| {count} notices | seconds | times the floor | peak MB | times a tenth of the notices |"
    )
    print("| --- | --- | --- | --- | --- |")
    for name, (seconds, memory) in whole.items():
        growth = f"{seconds / tenth[name][0]:.1f}" if name in tenth else ""
        print(
            f"| {name} | {seconds:.2f} | {seconds / whole['floor'][0]:.1f} | {memory:.0f} | "
            f"{growth} |"
        )
    print(f"\n| with {count} stored | median ms |\n| --- | --- |")
    for name, seconds in medians.items():
        print(f"| {name} | {seconds * 1000:.0f} |")
    print(f"\nt14 check on one notice: {one:.2f} s")


main()
