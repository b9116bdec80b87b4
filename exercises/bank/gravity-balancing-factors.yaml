version: 1
title: Gravity by balancing factors
statement: |
  Do one iteration of the doubly constrained model T = a × P × b × A × f. Start with every b at 1, and keep four
  significant digits.
problem:
  method: gravity
  productions: [300..500 by 50, 500..700 by 50]
  attractions: [600..800 by 50, 200..500 to match productions]
  frictionFactors: [[0.7..0.9, 0.1..0.3], [0.2..0.4, 0.6..0.9]]
  balancing: factors
  iterations: 1
parts:
  a:
    ask: The row factors, a.
    step: iteration 1
    quantity: rowFactors
    marks: 2
    hints:
      - Each makes its row add up to its productions, so it is very small.
  b:
    ask: The column factors, b.
    step: iteration 1
    quantity: columnFactors
    marks: 2
    hints:
      - Use your row factors and the productions, down each column. These come out near 1.
  c:
    ask: The trips.
    step: iteration 1
    quantity: trips
    marks: 2
    hints:
      - Five numbers are multiplied for each cell. The columns should now be right.
