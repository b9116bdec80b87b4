version: 1
title: Car or bus
statement: |
  Share the trips between the two modes by a logit model. Time is in minutes.
problem:
  method: logit
  trips: 1000..5000 by 250
  modes:
    car: {utility: 0.6 - 0.05 time - 0.25 cost, time: 15..25, cost: 3.0..6.0 by 0.5}
    bus: {utility: -0.05 time - 0.25 cost, time: 30..45, cost: 1.5..3.0 by 0.5}
parts:
  a:
    ask: The utility of each mode.
    step: utilities
    quantity: utilities
    marks: 2
    hints:
      - Put each mode's own time and cost into its own equation.
  b:
    ask: The share of each mode.
    step: shares
    quantity: shares
    marks: 2
    hints:
      - Raise e to each utility, minus sign and all. The shares add up to 1.
  c:
    ask: The trips of each mode.
    step: shares
    quantity: trips
    marks: 1
    hints:
      - Multiply the trips by each share.
