version: 1
title: The average method, twice
statement: |
  Trips between three zones are the same in both directions, and none stays within a zone. Each zone's future
  productions equal its attractions.

  Forecast the trips by the average growth-factor method, for two iterations. Write 0 on the diagonal.
problem:
  method: average-growth
  zones: [A, B, C]
  base:
    - ['-', 80..140 by 10, 160..240 by 10]
    - [mirror, '-', 240..340 by 10]
    - [mirror, mirror, '-']
  productions: [380..480 by 10, 800..960 by 10, 860..1040 by 10]
  attractions: same as productions
  iterations: 2
parts:
  a:
    ask: Each zone's growth factor.
    step: iteration 1
    quantity: originFactors
    marks: 2
    hints:
      - The matrix is symmetric, so a zone's row and its column have the same factor.
  b:
    ask: The matrix after iteration 1.
    step: iteration 1
    quantity: trips
    marks: 3
    hints:
      - A trip has two ends, and each end has a factor. The method treats them alike.
  c:
    ask: The growth factors for iteration 2.
    step: iteration 2
    quantity: originFactors
    marks: 2
    hints:
      - The targets stay as they were. The totals come from your matrix in part b.
  d:
    ask: The matrix after iteration 2.
    step: iteration 2
    quantity: trips
    marks: 3
    hints:
      - Apply the new factors to your matrix from part b.
