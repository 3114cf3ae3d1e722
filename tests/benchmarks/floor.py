"""The floor: a bare loop that splits a notice file into one dictionary a notice."""

import sys


def main():
    notices = []
    with open(sys.argv[1], encoding="latin-1") as file:  # noqa: PTH123
        for line in file:
            line = line.strip()
            if line == "<NOTICE>":
                notices.append({})
            elif notices and "=" in line:
                key, value = line.split("=", 1)
                notices[-1][key] = value
    print(len(notices))


main()
