version: 1
title: When routes tie
statement: |
  Two routes from 1 to 4 take the same time. Load the trips in any way that uses only shortest paths.
problem:
  method: all-or-nothing
  links:
    - [from, to, time]
    - [1, 2, 3..6 as short]
    - [1, 3, 7..9 as long]
    - [2, 4, same as long]
    - [3, 4, same as short]
    - [1, 4, 17..20]
  trips:
    1: {2: 100..300 by 50, 4: 400..900 by 50}
parts:
  a:
    ask: The volume on each link.
    step: link volumes
    quantity: volumes
    marks: 3
    hints:
      - Either route is right, and so is any split between them. No trip may be lost on the way.
