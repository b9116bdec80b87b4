"""From starting a kernel to its first output: a rendered solution for ours, 1+1 for a bare JJava."""

from __future__ import annotations

import os
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager
from measure import ROOT, Row, in_turn

ENVIRONMENT = Path(os.environ.get("FOURSTEP_HOME") or Path.home() / ".fourstep") / "jupyter-env"
SOLUTION = '''Furness.of(Matrix.parse("""
    O/D   1   2   3
    1    20  30  28
    2    36  32  24
    3    22  34  26""")).productions(98, 106, 122).attractions(102, 118, 106).solve()'''


@contextmanager
def started(kernel: str) -> Iterator[tuple[Any, Any]]:
    specs = KernelSpecManager(kernel_dirs=[str(ENVIRONMENT / "share" / "jupyter" / "kernels")])
    manager = KernelManager(kernel_name=kernel, kernel_spec_manager=specs)
    manager.start_kernel(cwd=str(ROOT / "notebooks"), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(timeout=120)
        yield manager, client
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def seconds(kernel: str, cell: str, expected: str) -> float:
    outputs: list[object] = []
    start = time.perf_counter()
    with started(kernel) as (_, client):
        client.execute_interactive(cell, timeout=120, output_hook=lambda m: outputs.append(m["content"].get("data")))
        elapsed = time.perf_counter() - start
    if expected not in str(outputs):
        raise SystemExit(f"The {kernel} kernel did not show {expected!r}: {outputs}")
    return elapsed


def kernel() -> list[Row]:
    ours, theirs = in_turn(
        lambda: seconds("fourstep", SOLUTION, "data:image/png"), lambda: seconds("java", "1+1", "'2'")
    )
    return [Row("Kernel start to a rendered solution, with its chart", ours, "Bare JJava to `1+1`", theirs)]
