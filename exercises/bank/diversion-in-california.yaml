version: 1
title: A longer but quicker freeway
statement: |
  A freeway is longer than the street, but quicker. Use California's curve, p = 50 + 50 (d + t/2) ÷ √((d − t/2)²
  + 4.5).
problem:
  method: diversion
  curve: california
  distanceSaved: -1.8..-0.6 by 0.2
  timeSaved: 4..8
  trips: 2000..6000 by 500
parts:
  a:
    ask: The percentage that diverts.
    step: diversion
    quantity: percent
    marks: 3
    hints:
      - The miles saved are negative. Mind the sign in both places.
  b:
    ask: The trips that divert.
    step: diversion
    quantity: trips
    marks: 1
    hints:
      - Apply the percentage to the trips.
