"""Runs the benchmarks that are named, or all of them, and prints a Markdown table."""

import os
import platform
import sys

from assignment import equilibrium
from distribution import furness, gravity
from forecast import forecast
from grading import grading
from kernel_memory import memory
from kernel_start import kernel
from surveys import logit, surveys

BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (kernel, memory, furness, gravity, logit, surveys, equilibrium, forecast, grading)
}


def main(names: list[str]) -> None:
    for name in names:
        if name not in BENCHMARKS:
            sys.exit(f"There is no benchmark {name!r}. The choices are: {', '.join(BENCHMARKS)}.")
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores\n")
    print("| Measured | Fourstep | Against | Its figure | Ratio |\n|---|--:|---|--:|--:|")
    for name in names or BENCHMARKS:
        for row in BENCHMARKS[name]():
            print(row, flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
