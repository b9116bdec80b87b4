version: 1
title: One step of Frank-Wolfe
statement: |
  Three roads join O and D, each with t = t⁰ + s × v. After loading at free flow, do one iteration of the
  Frank-Wolfe algorithm.
problem:
  method: equilibrium
  algorithm: frank-wolfe
  links:
    - [from, to, time, slope]
    - [O, D, 8..11, 0.015..0.025 by 0.005]
    - [O, D, 13..16, 0.004..0.008 by 0.002]
    - [O, D, 18..21, 0.002..0.005]
  trips: {O: {D: 2000..4000 by 250}}
  iterations: 1
parts:
  a:
    ask: The direction.
    step: iteration 1
    quantity: direction
    marks: 2
    hints:
      - It is the new loading less the old volumes, so it adds up to 0.
  b:
    ask: The step, to three decimals.
    step: iteration 1
    quantity: step
    marks: 3
    hints:
      - Only two roads change. The best step makes their times equal.
  c:
    ask: The volumes.
    step: iteration 1
    quantity: volumes
    marks: 2
    hints:
      - Go that far along the direction.
