version: 1
title: Furness on three zones
statement: |
  A survey found the daily trips below between three zones. Trip generation gives the targets for the design
  year: each zone's productions at the right, and its attractions at the foot.

  Do one iteration of the Furness method, rows first. Two decimals are enough.
problem:
  method: furness
  base:
    - [15..30, 22..40, 20..35]
    - [28..42, 24..38, 18..30]
    - [16..28, 26..40, 20..32]
  productions: [90..115, 100..125, 115..145]
  attractions: [95..130, 105..135, 90..135 to match productions]
  iterations: 1
example:
  base:
    - [20, 30, 28]
    - [36, 32, 24]
    - [22, 34, 26]
  productions: [98, 106, 122]
  attractions: [102, 118, 106]
parts:
  a:
    ask: The factor of each row.
    step: iteration 1 rows
    quantity: factors
    marks: 3
    hints:
      - Add up each row. What must that total be multiplied by to reach the row's target?
  b:
    ask: The matrix once its rows are scaled.
    step: iteration 1 rows
    quantity: trips
    marks: 3
    hints:
      - Every cell of a row is multiplied by the same factor. Each row should then add up to its target.
  c:
    ask: The factor of each column.
    step: iteration 1 columns
    quantity: factors
    marks: 3
    hints:
      - Add up the columns of your matrix from part b. The base matrix's totals no longer hold.
  d:
    ask: The matrix once its columns are scaled too.
    step: iteration 1 columns
    quantity: trips
    marks: 3
    hints:
      - Start from your matrix in part b. Each factor goes down its own column.
