version: 1
title: Gravity with a friction table
statement: |
  Distribute the productions by a gravity model that is constrained to them. The costs are minutes. Read the
  friction table between its points by straight lines.
problem:
  method: gravity
  productions: [200..400 by 20, 300..500 by 20, 150..350 by 50]
  attractions: [350..550 by 10, 200..350 by 10, 150..400 to match productions]
  costs:
    - [2..3, 5..7, 8..10]
    - [mirror, 2..4, 4..6]
    - [mirror, mirror, 2..3]
  friction:
    table: {2: 80, 4: 50, 6: 30, 8: 20, 10: 14}
parts:
  a:
    ask: The friction factors.
    step: friction
    quantity: frictionFactors
    marks: 2
    hints:
      - A cost halfway between two points gets the mean of their factors.
  b:
    ask: The weights, A × f.
    step: iteration 1
    quantity: weights
    marks: 2
    hints:
      - Use the attractions of the destination, which is the column.
  c:
    ask: The sum of each row's weights.
    step: iteration 1
    quantity: denominators
    marks: 1
    hints:
      - Each origin has its own denominator.
  d:
    ask: The trips.
    step: iteration 1
    quantity: trips
    marks: 3
    hints:
      - Each row should add up to its productions.
