version: 1
title: The best for everyone
statement: |
  Two roads join O and D, each with t = t⁰ + s × v. Find the volumes that make the total time least.
problem:
  method: equilibrium
  objective: system
  links:
    - [from, to, time, slope]
    - [O, D, 4..8, 0.015..0.025 by 0.005]
    - [O, D, 24..32, 0.001..0.003]
  trips: {O: {D: 1200..2000 by 100}}
parts:
  a:
    ask: The volume on each road.
    step: link volumes
    quantity: volumes
    marks: 3
    hints:
      - Make the marginal times equal. For a straight line, that is t⁰ + 2 s v.
  b:
    ask: The vehicle-minutes.
    step: link volumes
    quantity: totalTime
    marks: 2
    hints:
      - Use the real times, which are not equal.
  c:
    ask: The price of anarchy.
    step: price of anarchy
    quantity: priceOfAnarchy
    marks: 2
    hints:
      - Find the equilibrium too, and divide its total time by yours.
