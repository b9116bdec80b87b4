version: 1
title: A sample for a stated accuracy
statement: |
  A council wants to know how many of its households have no car, to within the accuracy below, 95 times in 100.
problem:
  method: sample-size
  households: 4000..9000 by 500
  proportion: 0.15..0.40 by 0.05
  accuracy: 120..240 by 20
parts:
  a:
    ask: The standard error that can be allowed, in households.
    step: accuracy
    quantity: standardError
    marks: 1
    hints:
      - 95 times in 100, an estimate is within 1.96 standard errors of the truth.
  b:
    ask: The households to interview.
    step: accuracy
    quantity: required
    marks: 3
    hints:
      - Work out p × (1 − p) first. The answer should be well below the number of households.
