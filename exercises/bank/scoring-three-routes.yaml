version: 1
title: Weighted scores
statement: |
  Scale each criterion from 0 for its worst value to 1 for its best, and add up the weighted scores.
problem:
  method: ranking
  by: scaled
  alternatives: [North, Middle, South]
  criteria:
    minutes: {prefer: low, values: [10..12, 14..16, 18..22], weight: 40..50 by 5}
    cost: {prefer: low, values: [50..60, 36..44, 25..30], weight: 30..35 by 5}
    homes served: {prefer: high, values: [200..300 by 50, 700..900 by 50, 450..600 by 50], weight: 15..25 by 5}
parts:
  a:
    ask: The scaled scores.
    step: scores
    quantity: scores
    marks: 3
    hints:
      - Each row has one 0 and one 1. The third lies between them in proportion.
  b:
    ask: The total of each route.
    step: scores
    quantity: totals
    marks: 2
    hints:
      - Multiply by the weights, and add down the column.
