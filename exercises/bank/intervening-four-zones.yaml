version: 1
title: Intervening opportunities
statement: |
  Distribute the trips of one origin by the intervening-opportunities model. Scale the result so that it adds up
  to the productions.
problem:
  method: intervening-opportunities
  origins: [Home]
  destinations: [A, B, C, D]
  productions: [800..1600 by 100]
  attractions: [200..400 by 50, 300..500 by 50, 100..250 by 50, 300..600 by 50]
  costs: [[11..14, 16..20, 3..5, 7..9]]
  acceptance: [0.0008..0.0014 by 0.0002]
parts:
  a:
    ask: The opportunities that are nearer than each zone.
    step: opportunities
    quantity: nearer
    marks: 2
    hints:
      - Put the zones in order of cost first. Nothing is nearer than the nearest.
  b:
    ask: The chance of ending in each zone.
    step: trips
    quantity: weights
    marks: 3
    hints:
      - It is the chance of getting as far as the zone, less the chance of getting past it.
  c:
    ask: The trips to each zone.
    step: trips
    quantity: trips
    marks: 2
    hints:
      - The chances add up to less than 1, since some travellers accept nothing.
