"""Grading a zip of notebooks, against nbgrader autograde and against a tenth of the class."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
from measure import JAVA, ROOT, Row, median_seconds

FOURSTEP = [JAVA, "-Xmx512m", "-jar", str(ROOT / "cli/target/fourstep.jar")]
RECEIPT = "application/vnd.fourstep.answer.v1+json"
PEER_NOTEBOOKS = 5


def run(folder: Path, *command: str) -> str:
    home = Path(os.environ.get("FOURSTEP_HOME", Path.home() / ".fourstep"))
    env = os.environ | {"JUPYTER_PATH": str(home / "jupyter-env/share/jupyter")}
    env["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}"  # nbgrader runs alembic by its name.
    return subprocess.run(command, cwd=folder, env=env, check=True, capture_output=True, text=True).stderr


def working(problem: Any, inverted: bool) -> dict[str, list[float]]:
    base, productions, attractions = (np.array(problem[key], float) for key in ("base", "productions", "attractions"))
    rows = (productions / base.sum(1)) ** (-1 if inverted else 1)
    scaled = base * rows[:, None]
    columns = attractions / scaled.sum(0)
    return dict(zip("abcd", (part.round(2).ravel().tolist() for part in (rows, scaled, columns, scaled * columns))))


def filled(notebook: Path) -> str:
    return re.sub(r"___(?=[,)])", "1.5", notebook.read_text())


def ours(folder: Path, students: int) -> float:
    """Each notebook is a really run one, with the student's own answers put in. One in three has a mistake."""
    (folder / "roster.csv").write_text("id,name\n" + "".join(f"s{k},Student {k}\n" for k in range(students)))
    run(folder, *FOURSTEP, "assign", "hw.yaml", "--roster", "roster.csv", "--out", "hw")
    (folder / "one.ipynb").write_text(filled(folder / "hw/handouts/s0.ipynb"))
    run(folder, *FOURSTEP, "run", "one.ipynb", "--out", "ran.ipynb")
    notebook = json.loads((folder / "ran.ipynb").read_text())
    receipts = [output["data"][RECEIPT] for cell in notebook["cells"] for output in cell.get("outputs", [])]
    with zipfile.ZipFile(folder / "all.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for k, student in enumerate(json.loads((folder / "hw/key.json").read_text())["students"]):
            question = student["questions"][0]
            values = working(question["problem"], k % 3 == 0)
            for receipt in receipts:
                receipt.update(student=student["id"], variant=question["variant"], values=values[receipt["part"]])
            notebook["cells"][1]["source"][0] = "// " + "x" * 70 + "\n"
            archive.writestr(f"{student['name']}_{k}_assignsubmission_file/hw.ipynb", json.dumps(notebook, indent=1))
    grade = [*FOURSTEP, "grade", "hw/key.json", "all.zip", "--out", "out"]
    if f"{students} graded.\n" not in run(folder, *grade):
        raise SystemExit("Grading: not every notebook was graded cleanly.")
    return median_seconds(lambda: run(folder, *grade), runs=3)


def autograde(folder: Path) -> float:
    """The seconds for each further notebook, so that nbgrader's own start does not count against it."""
    nbgrader = [sys.executable, "-m", "nbgrader"]
    run(folder, *FOURSTEP, "export", "nbgrader", "hw.yaml", "--out", ".")
    run(folder, *nbgrader, "generate_assignment", "hw")
    times = []
    for count in (1, 1 + PEER_NOTEBOOKS):
        for k in range(count):
            (folder / f"submitted/s{k}/hw").mkdir(parents=True, exist_ok=True)
            (folder / f"submitted/s{k}/hw/hw.ipynb").write_text(filled(folder / "release/hw/hw.ipynb"))
        times.append(median_seconds(lambda: run(folder, *nbgrader, "autograde", "hw", "--force"), runs=1))
    return (times[1] - times[0]) / PEER_NOTEBOOKS


def grading() -> list[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "hw.yaml").write_text("title: hw\nexercises: [furness-three-zones]\n")
        small, large, theirs = ours(folder, 1000), ours(folder, 10_000), autograde(folder)
    return [
        Row("Grading 1,000 notebooks, for each", small, "`nbgrader autograde`", 1000 * theirs, "ms"),
        Row("Grading 10,000 notebooks", large, "A tenth of the size", small),
    ]
