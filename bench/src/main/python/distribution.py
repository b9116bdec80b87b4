"""Trip distribution on 3,000 zones, against AequilibraE."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd
from aequilibrae.distribution import GravityApplication, Ipf, SyntheticGravityModel
from aequilibrae.distribution.ipf_core import ipf_core
from aequilibrae.matrix import AequilibraeMatrix
from measure import Row, check_agreement, fourstep, median_seconds

ZONES = 3000
TOLERANCE = 1e-6
BETA = 0.1
PARAMETERS = {"convergence level": TOLERANCE, "max iterations": 5000, "balancing tolerance": 1e-3}
FIELDS = {"row_field": "productions", "column_field": "attractions"}


def city() -> tuple[Any, Any]:
    """Minutes between zones that are scattered over a 30 km square, and balanced trip ends."""
    random = np.random.default_rng(1)
    x, y = random.uniform(0, 30, (2, ZONES))
    minutes = 2 + 2 * np.hypot(x[:, None] - x, y[:, None] - y)
    productions, attractions = random.lognormal(6, 0.6, (2, ZONES))
    attractions *= productions.sum() / attractions.sum()
    return minutes, pd.DataFrame({"productions": productions, "attractions": attractions}, index=range(1, ZONES + 1))


def peer_matrix(values: Any) -> Any:
    matrix = AequilibraeMatrix()
    matrix.create_empty(zones=len(values), matrix_names=["values"], memory_only=True)
    matrix.index[:] = np.arange(1, len(values) + 1)
    matrix.computational_view(["values"])
    matrix.matrix_view[:, :] = values
    return matrix


def furness() -> list[Row]:
    minutes, ends = city()
    base = np.exp(-0.1 * minutes) * np.random.default_rng(2).uniform(0.5, 1.5, minutes.shape)
    rows, columns = ends.productions.to_numpy(), ends.attractions.to_numpy()
    ours = fourstep("furness", TOLERANCE, matrix=base, productions=rows, attractions=columns)
    peer = Ipf(matrix=peer_matrix(base), vectors=ends, parameters=PARAMETERS, **FIELDS)
    whole = median_seconds(peer.fit)
    core = median_seconds(lambda: ipf_core(base.copy(), rows, columns, 5000, TOLERANCE))
    check_agreement("Furness", ours.result, peer.output.matrix_view[0], 1e-4)
    return [
        *ours.rows("Furness, 3,000 zones", "AequilibraE `Ipf.fit`", whole),
        Row("Furness, 3,000 zones", ours.median, "Its inner loop, `ipf_core`", core),
    ]


def gravity() -> list[Row]:
    minutes, ends = city()
    rows, columns = ends.productions.to_numpy(), ends.attractions.to_numpy()
    ours = fourstep("gravity", TOLERANCE, BETA, matrix=minutes, productions=rows, attractions=columns)
    model = SyntheticGravityModel()
    model.function, model.beta = "EXPO", BETA
    parameters = {**PARAMETERS, "max trip length": -1}
    peer = GravityApplication(
        impedance=peer_matrix(minutes), vectors=ends, model=model, parameters=parameters, **FIELDS
    )
    theirs = median_seconds(peer.apply)
    check_agreement("Gravity", ours.result, peer.output.matrix_view[0], 1e-4)
    return ours.rows("Doubly constrained gravity, 3,000 zones", "AequilibraE `GravityApplication`", theirs)
