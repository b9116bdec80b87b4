version: 1
title: A bus lane, by pivot point
statement: |
  A bus lane makes the bus better and the car worse, by the changes in utility below. Find the new shares from
  today's.
problem:
  method: pivot-logit
  shares: {car: 0.55..0.70 by 0.05, bus: 0.15..0.30 by 0.05, cycle: 0.05..0.20 to match 1}
  utilityChanges: {car: -0.25..-0.10 by 0.05, bus: 0.30..0.60 by 0.05}
parts:
  a:
    ask: The weight of each mode.
    step: shares
    quantity: weights
    marks: 2
    hints:
      - Today's share stands in for e to the old utility.
  b:
    ask: The new share of each mode.
    step: shares
    quantity: shares
    marks: 2
    hints:
      - The weights no longer add up to 1.
