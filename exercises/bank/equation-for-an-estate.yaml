version: 1
title: Applying a trip equation
statement: |
  The equation gives the daily trips of one household. A new estate will have households like the one below.
problem:
  method: trip-equation
  equation: 0.9 + 1.4 persons + 1.8 cars
  values: {persons: 2.2..3.8 by 0.2, cars: 0.8..1.8 by 0.1}
  units: 150..600 by 50
parts:
  a:
    ask: The trips of one household.
    step: trips
    quantity: perUnit
    marks: 2
    hints:
      - Put the values in. The constant counts too.
  b:
    ask: The trips of the estate.
    step: trips
    quantity: trips
    marks: 1
    hints:
      - Every household is taken to be alike.
