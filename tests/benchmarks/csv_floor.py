"""The floor for a licence list: a bare csv.DictReader that keeps one dictionary a row."""

import csv
import sys

with open(sys.argv[1], encoding="utf-8", newline="") as file:  # noqa: PTH123
    print(len(list(csv.DictReader(file))))
