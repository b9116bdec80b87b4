version: 1
title: Fratar on four zones
statement: |
  Trips between four zones are the same in both directions, and none stays within a zone. The trips to and from
  each zone are expected to grow by the factor shown.

  Do one iteration of the Fratar method. Write 0 on the diagonal.
problem:
  method: fratar
  zones: [A, B, C, D]
  base:
    - ['-', 80..140 by 10, 100..160 by 10, 140..220 by 10]
    - [mirror, '-', 120..180 by 10, 110..170 by 10]
    - [mirror, mirror, '-', 40..90 by 10]
    - [mirror, mirror, mirror, '-']
  growth: [1.8..2.2, 2.6..3.2, 1.3..1.6, 1.0..1.2]
  iterations: 1
parts:
  a:
    ask: The future trips from each zone.
    step: givens
    quantity: productions
    marks: 1
    hints:
      - Grow each row's total by its own zone's factor.
  b:
    ask: Each zone's location factor, to three decimals.
    step: iteration 1
    quantity: originLocationFactors
    marks: 4
    hints:
      - Weight each cell of the row by the growth of the zone that it goes to, and compare with the plain total.
  c:
    ask: The matrix after iteration 1.
    step: iteration 1
    quantity: trips
    marks: 4
    hints:
      - Each pair gets an estimate from either end. The matrix is symmetric, so there are only six to find.
  d:
    ask: For each row, its target divided by its new total.
    step: iteration 1
    quantity: rowRatios
    marks: 1
    hints:
      - These would be the growth factors of a second iteration.
