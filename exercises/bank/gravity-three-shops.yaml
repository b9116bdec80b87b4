version: 1
title: Where people shop
statement: |
  The shopping trips of one zone are shared among three centres. The attractions are floor space, and the costs
  are minutes. Use a gravity model.
problem:
  method: gravity
  origins: [Home]
  destinations: [Market, Mall, Parade]
  productions: [600..1500 by 50]
  attractions: [200..400 by 20, 600..900 by 50, 80..160 by 20]
  costs: [[4..6, 8..10, 2..3]]
  friction: {power: 2}
parts:
  a:
    ask: The friction factor of each centre, to three significant digits.
    step: friction
    quantity: frictionFactors
    marks: 1
    hints:
      - The farther centre must get the smaller factor.
  b:
    ask: The weight of each centre.
    step: iteration 1
    quantity: weights
    marks: 2
    hints:
      - A centre pulls by its size and by its nearness together.
  c:
    ask: The trips to each centre.
    step: iteration 1
    quantity: trips
    marks: 2
    hints:
      - Share the productions in proportion to the weights.
