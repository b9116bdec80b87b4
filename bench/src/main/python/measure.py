"""Times Fourstep and its peers on the same numbers."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parents[4]
RUNS = 5
PAIRS = 9
JAVA = str(Path(os.environ["JAVA_HOME"], "bin", "java")) if os.environ.get("JAVA_HOME") else "java"


@dataclass(frozen=True)
class Row:
    """One comparison: what was measured, our figure, and what it is held against."""

    what: str
    ours: float
    peer: str
    theirs: float
    unit: str = "s"

    def __str__(self) -> str:
        ours, theirs = (f"{float(f'{value:.3g}'):,g} {self.unit}" for value in (self.ours, self.theirs))
        figures = f"{ours} | {self.peer} | {theirs}"
        return f"| {self.what} | {figures} | {self.ours / self.theirs:.{2 if self.ours > 0.1 * self.theirs else 4}f} |"


@dataclass(frozen=True)
class Ours:
    """A run of the Java side. The first time includes class loading and compilation."""

    first: float
    median: float
    megabytes: float
    result: list[float]

    def rows(self, what: str, peer: str, theirs: float) -> list[Row]:
        return [
            Row(what, self.median, peer, theirs),
            Row("The same, first solve in a new JVM", self.first, peer, theirs),
        ]

    def growth(self, what: str, tenth: Ours) -> list[Row]:
        return [
            Row(what, self.median, "A tenth of the size", tenth.median),
            Row("The same, memory held", self.megabytes, "A tenth of the size", tenth.megabytes, "MB"),
        ]


def median_seconds(work: Callable[[], object], runs: int = RUNS) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def in_turn(ours: Callable[[], float], theirs: Callable[[], float]) -> tuple[float, float]:
    """The medians of two measurements, taken in turn so that both meet the same disturbances."""
    pairs = [(ours(), theirs()) for _ in range(PAIRS)]
    return statistics.median(pair[0] for pair in pairs), statistics.median(pair[1] for pair in pairs)


def fourstep(job: str, *arguments: object, **arrays: Any) -> Ours:
    """Runs a job of the Java side in a new JVM with a 512 MB heap. The arrays reach it as files."""
    path = os.pathsep.join(str(ROOT / part) for part in ("bench/target/driver", "cli/target/fourstep.jar"))
    with tempfile.TemporaryDirectory() as folder:
        for name, array in arrays.items():
            array.astype(">f8").tofile(Path(folder, name))
        command = [JAVA, "-Xmx512m", "-cp", path, "org.fourstep.internal.bench.Bench", job, folder, RUNS, *arguments]
        return Ours(**json.loads(subprocess.check_output([str(part) for part in command])))


def check_agreement(what: str, ours: list[float], theirs: Any, within: float) -> None:
    """A time counts only if both sides found the same answer."""
    if len(ours) != len(theirs) or not all(abs(a - b) <= within * abs(b) for a, b in zip(ours, theirs)):
        raise SystemExit(f"{what}: the answers differ. Ours start {ours[:5]}, and the peer's {theirs[:5]}.")
