version: 1
title: The FHWA's smoothing
statement: |
  Two roads join O and D, each with t = t⁰ (1 + 0.15 (v/c)⁴). After loading at free flow, do two iterations in
  which each time moves a quarter of the way to that function.
problem:
  method: capacity-restraint
  links:
    - [from, to, time, capacity]
    - [O, D, 9..12, 1000..1200 by 100]
    - [O, D, 14..16, 1500..2000 by 100]
  trips: {O: {D: 2400..3000 by 100}}
  rule: fhwa
  iterations: 2
parts:
  a:
    ask: The times of iteration 1.
    step: iteration 1
    quantity: times
    marks: 2
    hints:
      - Find the function's time at the first loading, then take three parts of the old time to one of that.
  b:
    ask: The times of iteration 2.
    step: iteration 2
    quantity: times
    marks: 3
    hints:
      - Use the last loading alone, and your times of iteration 1.
  c:
    ask: The mean of the loadings.
    step: iteration 2
    quantity: volumes
    marks: 1
    hints:
      - There are three of them.
