version: 1
title: Two roads in equilibrium
statement: |
  Two roads join O and D, each with t = t⁰ + s × v. Find the volumes at which no driver can do better.
problem:
  method: equilibrium
  links:
    - [from, to, time, slope]
    - [O, D, 6..12, 0.010..0.020 by 0.005]
    - [O, D, 15..22, 0.002..0.005]
  trips: {O: {D: 2000..4500 by 250}}
parts:
  a:
    ask: The volume on each road.
    step: link volumes
    quantity: volumes
    marks: 3
    hints:
      - "Write two equations: the times are equal, and the volumes add up to the trips."
  b:
    ask: The time of each road.
    step: link volumes
    quantity: times
    marks: 1
    hints:
      - If the two differ, your volumes are not in equilibrium.
  c:
    ask: The vehicle-minutes.
    step: link volumes
    quantity: totalTime
    marks: 1
    hints:
      - Everyone takes the same time.
