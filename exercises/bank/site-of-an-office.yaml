version: 1
title: An office's peak hour
statement: |
  Find the morning peak trips of an office whose floor area is X thousand square feet. Use the equation if its
  R² is above 0.75, and otherwise the average rate.
problem:
  method: site-trips
  size: 40..140 by 10
  equation: ln T = 0.8 ln X + 1.57
  rSquared: 0.62..0.88 by 0.02
  rate: 1.56
  standardDeviation: 1.4
  enteringShare: 0.80..0.90 by 0.02
parts:
  a:
    ask: The trips.
    step: trips
    quantity: trips
    marks: 3
    hints:
      - Test R² first. If you use the equation, see that it gives ln T and not T.
  b:
    ask: The trips that enter.
    step: trips
    quantity: entering
    marks: 1
    hints:
      - In the morning, most of an office's trips arrive.
