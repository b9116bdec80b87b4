version: 1
title: A suburb's trips by category
statement: |
  A suburb's households are divided by income, and within each income by cars. Find the trips that it produces.
problem:
  method: category-trips
  households: 600..2000 by 100
  rowShares: {low: 0.25..0.45 by 0.05, high: 0.5..0.8 to match 1}
  columnShares:
    low: {no car: 0.4..0.6, car: 0.4..0.6 to match 1}
    high: {no car: 0.1..0.2, car: 0.8..0.9 to match 1}
  rates:
    low: {no car: 2.5..3.5 by 0.5, car: 5.0..6.5 by 0.5}
    high: {no car: 4.0..5.0 by 0.5, car: 8.0..10.0 by 0.5}
parts:
  a:
    ask: The households in each category.
    step: households
    quantity: households
    marks: 2
    hints:
      - Two shares apply, one after the other. The cells add up to all the households.
  b:
    ask: The trips of each category.
    step: trips
    quantity: trips
    marks: 2
    hints:
      - Each cell has its own rate.
  c:
    ask: All the trips.
    step: trips
    quantity: total
    marks: 1
    hints:
      - Add up the cells.
