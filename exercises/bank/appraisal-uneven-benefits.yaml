version: 1
title: Benefits that grow
statement: |
  A junction's benefits grow from year to year. The sums are in thousands.
problem:
  method: appraisal
  rate: 0.06..0.10
  alternatives:
    junction: {cost: 300..400 by 20, benefits: [80..100 by 10, 120..150 by 10, 170..200 by 10, 220..260 by 20]}
parts:
  a:
    ask: The present worth of the benefits.
    step: worth
    quantity: benefits
    marks: 3
    hints:
      - Discount each year's sum by its own number of years.
  b:
    ask: The equivalent annual cost.
    step: worth
    quantity: annualCost
    marks: 2
    hints:
      - It is the equal yearly sum that has the same present worth as the cost.
