version: 1
title: Trip rates by category
statement: |
  Sort the ten households below by income and by cars, and find the trip rate of each category. A bound belongs
  to the class below it.
problem:
  method: category-rates
  data:
    income: [18..29, 30, 12..25, 20..28, 22..29, 32..45, 35..50, 40..60, 45..70, 55..80]
    cars: [0, 0, 0, 1, 1, 0, 0, 1, 2, 1]
    trips: [2..4, 3..5, 1..3, 5..7, 4..8, 4..6, 5..7, 7..10, 9..13, 8..11]
  response: trips
  rows: {by: income, upTo: [30]}
  columns: {by: cars, upTo: [0]}
parts:
  a:
    ask: The households in each category.
    step: households
    quantity: households
    marks: 2
    hints:
      - Tally each household once. The cells add up to ten.
  b:
    ask: The trips of each category.
    step: rates
    quantity: trips
    marks: 2
    hints:
      - Add the trips of the households that you tallied in each cell.
  c:
    ask: The trip rate of each category.
    step: rates
    quantity: rates
    marks: 2
    hints:
      - A rate is the trips of one household of that cell.
