"""The memory that Linux gives a kernel: after one cell, and at its peak in the course's heaviest lesson."""

from __future__ import annotations

import json
import re
from pathlib import Path

from kernel_start import SOLUTION, started
from measure import ROOT, Row


def megabytes(kernel: str, cells: list[str], field: str) -> float:
    with started(kernel) as (manager, client):
        for cell in cells:
            if client.execute_interactive(cell, timeout=300, output_hook=lambda _: None)["content"]["status"] != "ok":
                raise SystemExit(f"The {kernel} kernel failed on {cell!r}.")
        # Stock JJava starts its JVM from another, so the kernel's children count too.
        first = manager.provisioner.pid
        pids = [
            first,
            *(pid for file in Path(f"/proc/{first}/task").glob("*/children") for pid in file.read_text().split()),
        ]
        statuses = "".join(Path(f"/proc/{pid}/status").read_text() for pid in pids)
    return sum(int(size) for size in re.findall(rf"{field}:\s+(\d+)", statuses)) * 1024 / 1e6


def memory() -> list[Row]:
    lesson = json.loads((ROOT / "notebooks/13-the-bridge.ipynb").read_text())
    cells = ["".join(cell["source"]) for cell in lesson["cells"] if cell["cell_type"] == "code"]
    bare = megabytes("java", ["1+1"], "VmRSS")
    return [
        Row("An idle kernel, after one solution", megabytes("fourstep", [SOLUTION], "VmRSS"), "Bare JJava", bare, "MB"),
        Row(
            "A busy kernel, at its peak in the last lesson",
            megabytes("fourstep", cells, "VmHWM"),
            "Bare JJava",
            bare,
            "MB",
        ),
    ]
