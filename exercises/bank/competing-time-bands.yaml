version: 1
title: Competing opportunities
statement: |
  Distribute the trips of one origin by the competing-opportunities model. A time on the edge of a band belongs
  to the nearer band.
problem:
  method: competing-opportunities
  origins: [Home]
  destinations: [A, B, C, D]
  productions: [600..1400 by 100]
  attractions: [300..600 by 50, 100..300 by 50, 200..400 by 50, 400..700 by 50]
  costs: [[12..20, 3..9, 10, 22..29]]
  band: 10
parts:
  a:
    ask: The opportunities up to and including each zone's band.
    step: opportunities
    quantity: reached
    marks: 2
    hints:
      - Zones in one band get the same total.
  b:
    ask: The trips to each zone.
    step: trips
    quantity: trips
    marks: 3
    hints:
      - A zone's weight is its part of that total. Share the productions by the weights.
