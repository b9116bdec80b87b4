version: 1
title: Towards stochastic equilibrium
statement: |
  Two roads join O and D, each with t = t⁰ + s × v. Drivers choose by logit, in proportion to e^(−θ × t). Load
  them at free flow, and do one iteration of successive averages.
problem:
  method: stochastic-equilibrium
  links:
    - [from, to, time, slope]
    - [O, D, 9..12, 0.006..0.010 by 0.002]
    - [O, D, 15..18, 0.002..0.004]
  trips: {O: {D: 1500..2500 by 250}}
  theta: 0.10..0.20 by 0.05
  iterations: 1
parts:
  a:
    ask: The loading at free flow.
    step: iteration 0
    quantity: loading
    marks: 2
    hints:
      - This is the logit model, with −θ × t as the utility.
  b:
    ask: The times at that loading.
    step: iteration 1
    quantity: times
    marks: 1
    hints:
      - Put each volume into its road's function.
  c:
    ask: The volumes after iteration 1.
    step: iteration 1
    quantity: volumes
    marks: 3
    hints:
      - Share the trips again at your new times, and take the mean of the two loadings.
