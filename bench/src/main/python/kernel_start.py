"""From starting a kernel to its first output: a rendered solution for ours, 1+1 for a bare JJava."""

from __future__ import annotations

import os
import statistics
import subprocess
import time
from pathlib import Path

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager
from measure import Row

PAIRS = 9
ENVIRONMENT = Path(os.environ.get("FOURSTEP_HOME") or Path.home() / ".fourstep") / "jupyter-env"
SOLUTION = '''Furness.of(Matrix.parse("""
    O/D   1   2   3
    1    20  30  28
    2    36  32  24
    3    22  34  26""")).productions(98, 106, 122).attractions(102, 118, 106).solve()'''


def seconds(kernel: str, cell: str, expected: str) -> float:
    specs = KernelSpecManager(kernel_dirs=[str(ENVIRONMENT / "share" / "jupyter" / "kernels")])
    manager = KernelManager(kernel_name=kernel, kernel_spec_manager=specs)
    outputs: list[object] = []
    start = time.perf_counter()
    manager.start_kernel(stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(timeout=120)
        client.execute_interactive(cell, timeout=120, output_hook=lambda m: outputs.append(m["content"].get("data")))
        elapsed = time.perf_counter() - start
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    if expected not in str(outputs):
        raise SystemExit(f"The {kernel} kernel did not show {expected!r}: {outputs}")
    return elapsed


def kernel() -> list[Row]:
    # In turn, so that both meet the same disturbances.
    pairs = [(seconds("fourstep", SOLUTION, "data:image/png"), seconds("java", "1+1", "'2'")) for _ in range(PAIRS)]
    ours, theirs = (statistics.median(times) for times in zip(*pairs))
    return [Row("Kernel start to a rendered solution, with its chart", ours, "Bare JJava to `1+1`", theirs)]
