version: 1
title: A bypass, by the time ratio
statement: |
  Find the traffic that a bypass will draw, by the curve p = 100 ÷ (1 + r⁶).
problem:
  method: diversion
  curve: bpr
  newTime: 11..15
  oldTime: 16..19
  trips: 2000..8000 by 500
parts:
  a:
    ask: The time ratio.
    step: diversion
    quantity: ratio
    marks: 1
    hints:
      - The quicker new road must give a ratio below 1.
  b:
    ask: The trips that divert.
    step: diversion
    quantity: trips
    marks: 3
    hints:
      - Keep three decimals of the ratio, since it is raised to the sixth power.
