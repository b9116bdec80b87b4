version: 1
title: Incremental loading
statement: |
  Three roads join O and D, each with t = t⁰ (1 + 0.15 (v/c)⁴). Load the trips in the fractions below.
problem:
  method: incremental
  links:
    - [from, to, time, capacity]
    - [O, D, 9..11, 800..1000 by 100]
    - [O, D, 13..15, 600..900 by 100]
    - [O, D, 17..19, 1500..2000 by 100]
  trips: {O: {D: 3200..4400 by 200}}
  fractions: [0.5, 0.3, 0.2]
parts:
  a:
    ask: The times on which the second increment is loaded.
    step: increment 2
    quantity: times
    marks: 2
    hints:
      - Only one road has any traffic so far.
  b:
    ask: The volumes after the second increment.
    step: increment 2
    quantity: volumes
    marks: 2
    hints:
      - The first increment stays where it is.
  c:
    ask: The final volumes.
    step: link volumes
    quantity: volumes
    marks: 2
    hints:
      - Work out the times once more. The volumes add up to all the trips.
