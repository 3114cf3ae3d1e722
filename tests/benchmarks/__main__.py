"""Measures the product against its targets: python -m tests.benchmarks [PART]"""

import argparse
import tempfile
from pathlib import Path

from . import licence_lists, merging, notice_files, preview, register

PARTS = {
    "notices": notice_files.run,
    "lists": licence_lists.run,
    "merging": merging.run,
    "preview": preview.run,
    "register": register.run,
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=PARTS, help="run only this part")
    parser.add_argument(
        "--database-url", default="", help="a PostgreSQL database, which is EMPTIED"
    )
    parser.add_argument("--notices", type=int, default=100_000, help="in the notice file")
    parser.add_argument("--rows", type=int, default=200_000, help="in the licence list")
    options = parser.parse_args()
    for name in [options.part] if options.part else PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[name](Path(scratch), options)


main()
