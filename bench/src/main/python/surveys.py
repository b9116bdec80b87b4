"""Estimation from surveys: logit against xlogit, and each method against itself on a tenth of the rows."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from measure import Ours, Row, check_agreement, fourstep, median_seconds
from xlogit import MultinomialLogit

CHOICES = 100_000
MODES = 4
ATTRIBUTES = ["time", "cost", "wait"]


def choices(persons: int) -> Any:
    random = np.random.default_rng(3)
    values = np.round(random.uniform([5, 0, 0], [60, 8, 15], (persons, MODES, 3)), 1)
    utilities = values @ [-0.06, -0.3, -0.1] + [0, -0.5, 0.3, -1] + random.gumbel(size=(persons, MODES))
    table = pd.DataFrame(values.reshape(-1, 3), columns=ATTRIBUTES)
    table["person"] = np.repeat(np.arange(persons), MODES)
    table["mode"] = np.tile(np.arange(MODES), persons)
    table["chosen"] = (utilities == utilities.max(axis=1, keepdims=True)).ravel().astype(int)
    return table


def households(count: int) -> Any:
    random = np.random.default_rng(4)
    persons, cars, income = random.integers([1, 0, 10], [7, 4, 120], (count, 3)).T
    trips = random.poisson(0.6 + 1.5 * persons + 1.3 * cars)
    return pd.DataFrame({"persons": persons, "cars": cars, "income": income, "trips": trips})


def from_file(job: str, table: Any) -> Ours:
    with tempfile.TemporaryDirectory() as folder:
        table.to_csv(Path(folder, "survey.csv"), index=False)
        return fourstep(job, Path(folder, "survey.csv"))


def logit() -> list[Row]:
    table = choices(CHOICES)
    ours = from_file("logit-in-memory", table)
    peer = MultinomialLogit()
    data = (table[ATTRIBUTES], table.chosen, ATTRIBUTES, table["mode"], table.person)
    theirs = median_seconds(lambda: peer.fit(*data, fit_intercept=True, verbose=0))
    check_agreement("Logit estimation", ours.result, peer.coeff_[-len(ATTRIBUTES) :], 1e-3)
    return ours.rows("Logit estimation, 100,000 choices", "xlogit", theirs)


def surveys() -> list[Row]:
    rows = []
    for job, make, size, what in (
        ("regression", households, 1_000_000, "Regression, a million households"),
        ("categories", households, 1_000_000, "Category rates, a million households"),
        ("logit", choices, CHOICES, "Logit estimation, 100,000 choices"),
    ):
        rows += from_file(job, make(size)).growth(f"{what}, from CSV", from_file(job, make(size // 10)))
    return rows
