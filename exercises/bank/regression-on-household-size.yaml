version: 1
title: Fitting a line
statement: |
  Six households reported their size and their daily trips. Fit trips = a + b × persons by least squares.
problem:
  method: regression
  data:
    persons: [1, 2, 2..3, 4, 4..5, 6]
    trips: [3..4, 4..6, 6..8, 8..10, 9..12, 12..14]
  response: trips
  predictors: [persons]
  predict: {persons: 3..5}
parts:
  a:
    ask: The sum of xy.
    step: sums
    quantity: sumXY
    marks: 1
    hints:
      - Here x is persons and y is trips. Multiply within each household, then add.
  b:
    ask: The sum of x².
    step: sums
    quantity: sumXX
    marks: 1
    hints:
      - Square first, then add.
  c:
    ask: The slope, b.
    step: fit
    quantity: slope
    marks: 2
    hints:
      - You also need the sums of x and of y, and the number of households.
  d:
    ask: The intercept, a.
    step: fit
    quantity: intercept
    marks: 2
    hints:
      - The line passes through the mean of x and the mean of y. Keep four digits of b.
  e:
    ask: The trips of a household of the size to predict for.
    step: prediction
    quantity: prediction
    marks: 1
    hints:
      - Put that size into your equation.
