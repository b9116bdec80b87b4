version: 1
title: Which scheme is worth more?
statement: |
  Only one of the two schemes can be built. The sums are in thousands. Count the upkeep and the salvage with the
  costs.
problem:
  method: appraisal
  rate: 0.05..0.07
  years: 20..25 by 5
  alternatives:
    widen: {cost: 800..1000 by 100, yearlyCost: 20..30 by 5, yearlyBenefit: 220..260 by 10}
    bypass: {cost: 3000..3600 by 200, yearlyCost: 50..80 by 10, yearlyBenefit: 600..680 by 20, salvage: 600..1000 by 200}
parts:
  a:
    ask: The present worth of 1 a year.
    step: factors
    quantity: seriesFactor
    marks: 1
    hints:
      - It is less than the number of years. Keep four digits.
  b:
    ask: The present worth of each scheme's costs.
    step: worth
    quantity: costs
    marks: 2
    hints:
      - The salvage comes once, at the end, and lowers the cost.
  c:
    ask: The net present value of each.
    step: worth
    quantity: npv
    marks: 2
    hints:
      - The benefits come every year too.
  d:
    ask: The benefit-cost ratio of each.
    step: worth
    quantity: benefitCost
    marks: 1
    hints:
      - Use the same two present worths.
  e:
    ask: The best scheme.
    step: worth
    quantity: best
    marks: 1
    hints:
      - Would you rather double a small sum, or gain half as much again on a large one?
