version: 1
title: Meeting the attractions too
statement: |
  Do two iterations of a doubly constrained gravity model. After the first, adjust the attractions and
  distribute again.
problem:
  method: gravity
  productions: [200..400 by 20, 300..500 by 20, 150..350 by 50]
  attractions: [450..600 by 10, 150..250 by 10, 150..400 to match productions]
  frictionFactors:
    - [6..9, 2..4, 1..2]
    - [mirror, 6..9, 3..5]
    - [mirror, mirror, 6..9]
  constraint: both
  iterations: 2
parts:
  a:
    ask: The trips of the first iteration.
    step: iteration 1
    quantity: trips
    marks: 3
    hints:
      - Share each origin's productions by attractions times friction.
  b:
    ask: The trips that each zone then draws.
    step: iteration 1
    quantity: columnTotals
    marks: 1
    hints:
      - Add down the columns.
  c:
    ask: The adjusted attractions.
    step: iteration 2
    quantity: attractions
    marks: 2
    hints:
      - A zone that drew too few trips must be made more attractive.
  d:
    ask: The trips of the second iteration.
    step: iteration 2
    quantity: trips
    marks: 3
    hints:
      - Only the attractions have changed. Work out the weights and their sums afresh.
