version: 1
title: Stouffer's model
statement: |
  Distribute the trips of one origin in proportion to each zone's attractions, over all the attractions up to
  and including it.
problem:
  method: stouffer
  origins: [Home]
  destinations: [A, B, C]
  productions: [500..1200 by 50]
  attractions: [300..600 by 50, 100..250 by 50, 200..500 by 50]
  costs: [[14..18, 4..6, 8..12]]
parts:
  a:
    ask: The opportunities up to and including each zone.
    step: opportunities
    quantity: reached
    marks: 2
    hints:
      - Put the zones in order of cost, and keep a running total.
  b:
    ask: The trips to each zone.
    step: trips
    quantity: trips
    marks: 3
    hints:
      - The nearest zone has a weight of 1. Share the productions by the weights.
