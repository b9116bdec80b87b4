version: 1
title: The normal equations
statement: |
  Fit trips = b₀ + b₁ × persons + b₂ × cars to the six households below. The intercept is a term whose value is
  always 1.
problem:
  method: regression
  data:
    persons: [1, 2, 3, 3..4, 4..5, 5]
    cars: [0, 1, 0, 2, 1, 2..3]
    trips: [2..3, 5..7, 5..7, 9..11, 8..11, 12..15]
  response: trips
  predictors: [persons, cars]
parts:
  a:
    ask: The left side of the normal equations, for the intercept, persons and cars.
    step: normal equations
    quantity: sums
    marks: 3
    hints:
      - Each cell is the sum, over the households, of one term times another. The table is symmetric.
  b:
    ask: Their right side.
    step: normal equations
    quantity: rightSides
    marks: 2
    hints:
      - Multiply each term by the trips, and add up over the households.
  c:
    ask: The three coefficients.
    step: fit
    quantity: coefficients
    marks: 3
    hints:
      - Solve the three equations by elimination, and keep plenty of digits as you go.
