version: 1
title: Gravity with K factors
statement: |
  A survey shows that zone 1 sends more workers to the docks than their size and distance explain, and fewer to
  the offices. The K factors allow for that. Distribute its productions.
problem:
  method: gravity
  origins: [1]
  destinations: [Docks, Offices, Shops]
  productions: [800..1600 by 100]
  attractions: [300..600 by 50, 700..1100 by 100, 200..400 by 50]
  costs: [[10..16, 14..20, 6..9]]
  friction: {exponential: 0.08..0.12 by 0.01}
  k: [[1.3..1.7, 0.5..0.8, 1]]
parts:
  a:
    ask: The friction factors.
    step: friction
    quantity: frictionFactors
    marks: 2
    hints:
      - The exponent is negative, so every factor is below 1.
  b:
    ask: The weights.
    step: iteration 1
    quantity: weights
    marks: 2
    hints:
      - Each is the product of three numbers.
  c:
    ask: The trips.
    step: iteration 1
    quantity: trips
    marks: 2
    hints:
      - Share the productions in proportion to the weights.
