version: 1
title: Balancing trips that are not home-based
statement: |
  Trip generation gave these productions and attractions of trips that are not home-based. Balance them.
problem:
  method: balance
  productions: [200..400 by 20, 500..700 by 20, 300..500 by 20]
  attractions: [800..1000 by 20, 200..400 by 20, 350..550 by 50]
  homeBased: false
parts:
  a:
    ask: The balancing factor.
    step: balance
    quantity: factor
    marks: 1
    hints:
      - Which of the two totals is better known? That one is kept.
  b:
    ask: The balanced attractions.
    step: balance
    quantity: attractions
    marks: 2
    hints:
      - They should add up to the productions.
  c:
    ask: The final productions.
    step: balance
    quantity: productions
    marks: 2
    hints:
      - Households tell us how many such trips there are, but not where they start.
