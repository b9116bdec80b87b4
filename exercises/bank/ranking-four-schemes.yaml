version: 1
title: Ranking four schemes
statement: |
  Rank the schemes on each criterion, with 1 for the best. Equal values share a rank, with no gap after it. Then
  add up the weighted ranks.
problem:
  method: ranking
  alternatives: [A, B, C, D]
  criteria:
    minutes saved: {prefer: high, values: [7..9, 4..6 as middling, same as middling, 1..3], weight: 2..4}
    cost: {prefer: low, values: [30..45, 15..35, 20..40, 5..14], weight: 2..3}
    homes lost: {prefer: low, values: [8..20, 0..6, 3..12, 0..4]}
parts:
  a:
    ask: The ranks.
    step: ranks
    quantity: ranks
    marks: 3
    hints:
      - Look at which way is better before you rank each row.
  b:
    ask: The weighted total of each scheme.
    step: ranks
    quantity: totals
    marks: 2
    hints:
      - Multiply each rank by its criterion's weight, and add down the column.
  c:
    ask: The best scheme.
    step: ranks
    quantity: best
    marks: 1
    hints:
      - Rank 1 is the best, so is a high total good or bad?
