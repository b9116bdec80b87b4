version: 1
title: Furness, columns first, for two iterations
statement: |
  Three suburbs send commuters to two centres of work. A new business park will shift many jobs from the Centre
  to the Port.

  Forecast the trips by the Furness method. Scale the columns first, and do two iterations.
problem:
  method: furness
  base:
    North: {Centre: 380..480 by 10, Port: 60..120 by 10}
    East: {Centre: 220..300 by 10, Port: 140..200 by 10}
    South: {Centre: 80..140 by 10, Port: 260..340 by 10}
  productions: [700..820 by 10, 480..560 by 10, 400..460 by 10]
  attractions: [700..820 by 10, 800..1100 by 10 to match productions]
  columnsFirst: true
  iterations: 2
parts:
  a:
    ask: The column factors of iteration 1.
    step: iteration 1 columns
    quantity: factors
    marks: 2
    hints:
      - Compare each centre's target with the trips that it attracts now.
  b:
    ask: The matrix at the end of iteration 1, with its columns and then its rows scaled.
    step: iteration 1 rows
    quantity: trips
    marks: 3
    hints:
      - Scale the columns. Then add up the new rows, and scale each of those to its target.
  c:
    ask: The column factors of iteration 2.
    step: iteration 2 columns
    quantity: factors
    marks: 2
    hints:
      - Scaling the rows has moved the column totals. Add them up again from your matrix in part b.
  d:
    ask: The matrix at the end of iteration 2.
    step: iteration 2 rows
    quantity: trips
    marks: 3
    hints:
      - Repeat both scalings on your matrix from part b. The factors should be nearer to 1 this time.
