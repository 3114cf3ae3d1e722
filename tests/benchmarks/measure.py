"""The time and the memory of a process."""

import subprocess
import sys
import time
from pathlib import Path
from statistics import median
from typing import NamedTuple

import psutil

RUNS = 3


class Cost(NamedTuple):
    seconds: float
    peak_mb: float


def whole_process(arguments, env, status=0):
    """The memory is that of the process together with its children."""
    started = time.perf_counter()
    with psutil.Popen(
        list(map(str, arguments)), env=env, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as process:
        peak = samples = 0
        while process.poll() is None:
            peak = max(peak, peak_memory(process))
            if samples % 20 == 0:  # looking for children is slow
                peak = max(peak, memory_with_children(process))
            samples += 1
            time.sleep(0.005)
    assert process.returncode == status, arguments
    return Cost(time.perf_counter() - started, peak)


def peak_memory(process):
    try:
        if sys.platform == "linux":
            status = Path(f"/proc/{process.pid}/status").read_text()
            return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 10**6
        return process.memory_info().rss / 10**6
    except (psutil.Error, OSError, IndexError):
        return 0


def memory_with_children(process):
    try:
        family = [process, *process.children(recursive=True)]
        return sum(member.memory_info().rss for member in family) / 10**6
    except psutil.Error:
        return 0


def summary(runs_by_name):
    """By name, the median time and the highest peak."""
    return {
        name: Cost(median(run.seconds for run in runs), max(run.peak_mb for run in runs))
        for name, runs in runs_by_name.items()
    }


def print_costs(title, whole, tenth):
    print(f"| {title} | seconds | times the floor | peak MB | times a tenth |")
    print("| --- | --- | --- | --- | --- |")
    for name, cost in whole.items():
        times_floor = cost.seconds / whole["floor"].seconds
        growth = f"{cost.seconds / tenth[name].seconds:.1f}" if name in tenth else ""
        print(
            f"| {name} | {cost.seconds:.2f} | {times_floor:.1f} | {cost.peak_mb:.0f} | {growth} |"
        )
    print()
