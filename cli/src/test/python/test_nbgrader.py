"""An exported assignment, released and graded by the real nbgrader."""

import csv
import os
import re
import subprocess
import sys
from pathlib import Path

import nbformat
from conftest import FOURSTEP

EXERCISE = """
title: Two rows
statement: Scale the rows.
problem: {method: furness, base: [[10, 10], [10, 10]], productions: [40, 100]}
parts:
  a: {ask: The factors., step: iteration 1 rows, quantity: factors, marks: 2}
  b: {ask: The trips., step: iteration 1 rows, quantity: trips, marks: 4}
"""
TYPED = {
    "right": [2, 5, 20, 20, 50, 50],
    "carried-slip": [3, 5, 30, 30, 50, 50],
    "wrong": [7, 9, 1, 2, 3, 4],
    "untouched": [],
}


def test_autograde_gives_the_marks_worked_out_by_hand(tmp_path):
    home = Path(os.environ.get("FOURSTEP_HOME", Path.home() / ".fourstep"))
    env = os.environ | {"JUPYTER_PATH": str(home / "jupyter-env/share/jupyter"), "JUPYTER_DATA_DIR": str(tmp_path)}
    env["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}"  # nbgrader runs alembic by its name.

    def run(*command):
        subprocess.run(command, cwd=tmp_path, env=env, check=True)

    (tmp_path / "rows.yaml").write_text(EXERCISE)
    (tmp_path / "hw.yaml").write_text("title: Lab 1\nfeedback: none\nexercises: [rows.yaml]")
    run(*FOURSTEP, "lab", "--setup-only", "--dir", "course")
    run(*FOURSTEP, "export", "nbgrader", "hw.yaml", "--out", ".")
    run(sys.executable, "-m", "nbgrader", "generate_assignment", "lab-1")
    for student, typed in TYPED.items():
        notebook = nbformat.read(tmp_path / "release/lab-1/lab-1.ipynb", 4)
        answers = [cell for cell in notebook.cells if cell.metadata.nbgrader.solution]
        assert len(answers) == 2 and not any("50" in cell.source for cell in answers)
        left = list(typed)
        for cell in answers:
            cell.source = re.sub("___", lambda blank, left=left: str(left.pop(0)) if left else "___", cell.source)
        (tmp_path / "submitted" / student / "lab-1").mkdir(parents=True)
        nbformat.write(notebook, tmp_path / "submitted" / student / "lab-1/lab-1.ipynb")
    run(sys.executable, "-m", "nbgrader", "autograde", "lab-1")
    run(sys.executable, "-m", "nbgrader", "export")
    with (tmp_path / "grades.csv").open() as grades:
        scores = {row["student_id"]: float(row["score"]) for row in csv.DictReader(grades)}
    assert scores == {"right": 6, "carried-slip": 5, "wrong": 0, "untouched": 0}
