"""Equilibrium on Chicago Sketch, against AequilibraE and, if TAP_B names its program, against tap-b."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from aequilibrae.paths import Graph, TrafficAssignment, TrafficClass
from distribution import peer_matrix
from measure import JAVA, ROOT, Row, check_agreement, fourstep, in_turn, median_seconds

ZONES = 387
TOLL, DISTANCE = 0.02, 0.04
BEST_KNOWN = 17_313_018.738748
COLUMNS = ["a_node", "b_node", "capacity", "length", "time", "b", "power", "speed", "toll"]


def links(file: Path) -> Any:
    rows = [line.split()[: len(COLUMNS)] for line in file.read_text().splitlines() if re.match(r"\s*\d", line)]
    table = pd.DataFrame(rows, columns=COLUMNS).astype(float).astype({"a_node": int, "b_node": int})
    # AequilibraE refuses a time of 0.
    table["time"] = table.time.clip(lower=1e-9)
    return table.assign(link_id=table.index + 1, direction=1, charge=TOLL * table.toll + DISTANCE * table.length)


def trips(file: Path) -> Any:
    values = np.zeros((ZONES, ZONES))
    for origin, entries in re.findall(r"Origin\s+(\d+)([^O]*)", file.read_text()):
        for destination, flow in re.findall(r"(\d+)\s*:\s*([\d.]+)", entries):
            values[int(origin) - 1, int(destination) - 1] = float(flow)
    return values


def biconjugate(table: Any, demand: Any, gap: float) -> tuple[float, float]:
    """The seconds that AequilibraE takes, its set-up apart, and the objective that it reaches."""
    graph = Graph()
    graph.network = table.copy()
    graph.prepare_graph(np.arange(1, ZONES + 1))
    graph.set_graph("time")
    graph.set_blocked_centroid_flows(False)
    cars = TrafficClass("car", graph, peer_matrix(demand))
    cars.set_fixed_cost("charge")
    run = TrafficAssignment()
    run.set_classes([cars])
    run.set_vdf("BPR")
    run.set_vdf_parameters({"alpha": "b", "beta": "power"})
    run.set_capacity_field("capacity")
    run.set_time_field("time")
    run.set_algorithm("bfw")
    run.set_cores(os.cpu_count())
    run.max_iter, run.rgap_target = 5000, gap
    seconds = median_seconds(run.execute, runs=1)
    volumes = run.results().PCE_tot.loc[table.link_id].to_numpy()
    delay = table.b * (volumes / table.capacity) ** table.power / (table.power + 1)
    return seconds, float((volumes * (table.charge + table.time * (1 + delay))).sum())


def whole_process(network: Path, demand: Path, tap_b: str) -> Row:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "net.tntp").write_text(f"<TOLL FACTOR> {TOLL}\n<DISTANCE FACTOR> {DISTANCE}\n{network.read_text()}")
        (folder / "trips.tntp").write_text(demand.read_text())
        (folder / "ours.yaml").write_text("method: equilibrium\nlinks: net.tntp\ntrips: trips.tntp\ngap: 1e-10\n")
        tags = {"NETWORK FILE": "net.tntp", "TRIPS FILE": "trips.tntp", "FILE PATH": "./", "CONVERGENCE GAP": "1e-10"}
        (folder / "theirs.txt").write_text("".join(f"<{tag}> {value}\n" for tag, value in tags.items()))

        def run(*command: str) -> str:
            return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout

        solve = [JAVA, "-Xmx512m", "-jar", str(ROOT / "cli/target/fourstep.jar"), "solve", "ours.yaml", "--format=json"]
        check_agreement("Equilibrium", [json.loads(run(*solve))["result"]["beckmann"]], [BEST_KNOWN], 1e-9)
        found = float(re.findall(r"obj ([\d.]+)", run(tap_b, "theirs.txt"))[-1])
        check_agreement("tap-b", [found], [BEST_KNOWN], 1e-8)
        ours, theirs = in_turn(
            lambda: median_seconds(lambda: run(*solve), runs=1),
            lambda: median_seconds(lambda: run(tap_b, "theirs.txt"), runs=1),
        )
    return Row("Chicago Sketch to 1e-10, whole process", ours, "tap-b", theirs)


def equilibrium() -> list[Row]:
    network, demand = (Path(os.environ.get("TNTP", ""), f"ChicagoSketch_{part}.tntp") for part in ("net", "trips"))
    if not network.exists():
        print("Equilibrium is skipped: set TNTP to a folder with Chicago Sketch's files.", file=sys.stderr)
        return []
    ours = fourstep("equilibrium", network, demand, 1e-5)
    theirs, objective = biconjugate(links(network), trips(demand), 1e-5)
    check_agreement("Equilibrium", ours.result, [objective], 2e-5)
    rows = ours.rows("Chicago Sketch to a gap of 1e-5", "AequilibraE, biconjugate Frank-Wolfe", theirs)
    if "TAP_B" not in os.environ:
        print("tap-b is skipped: set TAP_B to its program.", file=sys.stderr)
        return rows
    return [*rows, whole_process(network, demand, os.environ["TAP_B"])]
