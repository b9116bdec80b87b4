version: 1
title: Smock's method
statement: |
  Two roads join O and D. After loading at free flow, do two iterations of Smock's method: t = t⁰ × e^(v/c − 1),
  at most 5t⁰, where v is the mean of all the loadings so far.
problem:
  method: capacity-restraint
  links:
    - [from, to, time, capacity]
    - [O, D, 8..12, 900..1300 by 100]
    - [O, D, 14..18, 1800..2400 by 100]
  trips: {O: {D: 2000..3600 by 200}}
  rule: smock
  iterations: 2
parts:
  a:
    ask: The times of iteration 1.
    step: iteration 1
    quantity: times
    marks: 2
    hints:
      - At free flow everyone takes the quicker road. An empty road's time falls below t⁰.
  b:
    ask: The times of iteration 2.
    step: iteration 2
    quantity: times
    marks: 2
    hints:
      - Load the trips on your times of iteration 1, and take the mean of the two loadings.
  c:
    ask: The volumes after iteration 2.
    step: iteration 2
    quantity: volumes
    marks: 2
    hints:
      - There are three loadings now.
