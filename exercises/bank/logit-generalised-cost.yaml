version: 1
title: Logit from generalised cost
statement: |
  Turn each mode's minutes and money into one generalised cost, and share the trips by it.
problem:
  method: logit
  generalisedCost: 0.1 ride + 0.2 walk + money
  beta: 0.4..0.8
  trips: 800..2400 by 100
  modes:
    car: {ride: 15..25, walk: 2..5, money: 2.5..4.0 by 0.5}
    tram: {ride: 25..35, walk: 10..16, money: 1.5..2.5 by 0.5}
parts:
  a:
    ask: The generalised cost of each mode.
    step: utilities
    quantity: costs
    marks: 2
    hints:
      - A minute of walking counts twice as much as one of riding.
  b:
    ask: The trips of each mode.
    step: shares
    quantity: trips
    marks: 3
    hints:
      - A cost is a bad thing, so its utility is negative. The cheaper mode must get more.
