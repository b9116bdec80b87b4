version: 1
title: A zone's trips by growth factor
statement: |
  A zone's trips are taken to grow in step with its population, its income and its cars.
problem:
  method: growth-factor-trips
  trips: 1500..4000 by 100
  present: {population: 2000..3000 by 100, income: 30..40 by 2, cars: 700..900 by 50}
  future: {population: 3200..3800 by 100, income: 42..48 by 2, cars: 1000..1300 by 50}
parts:
  a:
    ask: The ratio of each variable.
    step: growth
    quantity: ratios
    marks: 2
    hints:
      - Each variable grows, so each ratio is above 1.
  b:
    ask: The growth factor.
    step: growth
    quantity: factor
    marks: 1
    hints:
      - Doubling the people and doubling their cars would give four times the trips.
  c:
    ask: The future trips.
    step: growth
    quantity: trips
    marks: 1
    hints:
      - The factor applies to today's trips.
