version: 1
title: Growth at the origins alone
statement: |
  New housing is planned in three districts, so the trips from each will grow by the factor shown. Nothing is
  known of how the destinations will change.

  Forecast the trips by the singly constrained growth-factor method.
problem:
  method: furness
  zones: [Quay, Park, Ridge]
  base:
    - [20..60 by 5, 80..140 by 5, 40..90 by 5]
    - [100..160 by 5, 30..70 by 5, 60..110 by 5]
    - [50..100 by 5, 120..180 by 5, 20..50 by 5]
  originGrowth: [1.1..1.3, 1.4..1.7, 1.9..2.4]
parts:
  a:
    ask: The future trips from each district.
    step: givens
    quantity: productions
    marks: 2
    hints:
      - Add up each row, then grow it.
  b:
    ask: The forecast matrix.
    step: iteration 1 rows
    quantity: trips
    marks: 3
    hints:
      - Each origin keeps its pattern of destinations. Only the size of its row changes.
  c:
    ask: The future trips to each district.
    step: iteration 1 rows
    quantity: columnTotals
    marks: 2
    hints:
      - No target holds the columns. They are whatever your matrix from part b makes them.
