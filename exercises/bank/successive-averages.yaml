version: 1
title: Successive averages
statement: |
  Three roads join O and D, each with t = t⁰ + s × v. After loading at free flow, do two iterations of the
  method of successive averages.
problem:
  method: equilibrium
  algorithm: msa
  links:
    - [from, to, time, slope]
    - [O, D, 8..11, 0.010..0.016 by 0.002]
    - [O, D, 13..16, 0.008..0.012 by 0.002]
    - [O, D, 18..21, 0.002..0.005]
  trips: {O: {D: 2400..4200 by 600}}
  iterations: 2
parts:
  a:
    ask: The volumes after iteration 1.
    step: iteration 1
    quantity: volumes
    marks: 2
    hints:
      - Load the trips at the times of the first loading, and take the mean of the two.
  b:
    ask: The times on which iteration 2 is loaded.
    step: iteration 2
    quantity: times
    marks: 2
    hints:
      - Use your volumes of part a.
  c:
    ask: The step of iteration 2.
    step: iteration 2
    quantity: step
    marks: 1
    hints:
      - The result is to be the mean of all the loadings so far.
  d:
    ask: The volumes after iteration 2.
    step: iteration 2
    quantity: volumes
    marks: 2
    hints:
      - Move that share of the way towards the new loading.
