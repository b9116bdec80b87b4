"""A scenario of the course's town against a notebook's pace, and a generated town against a tenth of its zones."""

from __future__ import annotations

from measure import ROOT, Row, fourstep


def forecast() -> list[Row]:
    town = fourstep("scenario", ROOT / "notebooks/town/forecast.yaml")
    small, large = (fourstep("generated-town", zones) for zones in (20, 200))
    return [
        Row("A scenario of Wendmouth, after its base", town.first, "A cell's pace, as a guide", 1.0),
        *large.growth("A forecast of 200 zones, whose matrices are 100 times as large", small),
    ]
