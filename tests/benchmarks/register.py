"""The pages once a large notice file has been sent, and so stands in the register."""

from datetime import date
from statistics import median

from tests.large import large_file
from tests.processes import T14, Tab, Visitor, environment, serving

from .measure import whole_process
from .notice_files import REQUESTS, start_empty, timed

PAGE_TARGET_MS, FIELD_TARGET_MS = 150, 50
PAGES = {
    "the register": "/register/?page={n}",
    "its last page": "/register/?page=999999",
    "sorted by frequency": "/register/?sort=-frequency&page={n}",
    "searched by code": "/register/?q=n-0{n}5",
    "searched by range and class": "/register/?frequency=2{n:02}-400&station_class=FB",
    "its map": "/register/places/",
    "one assignment": "/register/{n}/",
    "the list of submissions": "/",
}


def median_ms(request):
    return 1000 * median(timed(lambda n=n: request(n)) for n in range(1, REQUESTS + 1))


def print_row(name, milliseconds, target):
    verdict = "met" if milliseconds <= target else "MISSED"
    print(f"| {name} | {milliseconds:.0f} | {target}, {verdict} |")


def run(folder, options):
    count, env = options.notices, environment(folder / "data", options.database_url)
    start_empty(env)
    for name, content in {"sent": large_file(count), "draft": large_file(1, "D")}.items():
        (folder / name).write_bytes(content)
        whole_process([*T14, "import", folder / name], env)
    with serving(env) as (_process, port):
        visitor = Visitor(port)
        assert visitor.post("/files/1/sent/", {"sent_on": date.today()}).status == 302
        print(f"| with {count} sent | median ms | target |\n| --- | --- | --- |")
        for name, address in PAGES.items():
            spent = median_ms(lambda n, address=address: visitor.get(address.format(n=n)))
            print_row(name, spent, PAGE_TARGET_MS)
        tab = Tab(visitor, f"/notices/{count + 1}/")
        spent = median_ms(lambda n: tab.type(t_freq_assgn=f"166.{n}"))
        print_row("a field change", spent, FIELD_TARGET_MS)
    export = whole_process([*T14, "register", "-o", folder / "register.csv"], env)
    assert (folder / "register.csv").read_bytes().count(b"\n") == count + 1
    print(f"\nt14 register, as CSV: {export.seconds:.1f} s, {export.peak_mb:.0f} MB\n")
