version: 1
title: How well a line fits
statement: |
  Five zones have the jobs and the attracted trips below, both in hundreds. Fit trips = a + b × jobs, and test
  the fit.
problem:
  method: regression
  data:
    jobs: [2, 4, 6, 8, 10]
    trips: [7..11, 9..16, 17..24, 18..27, 26..33]
  response: trips
  predictors: [jobs]
parts:
  a:
    ask: The slope, b.
    step: fit
    quantity: slope
    marks: 2
    hints:
      - Make the table of x, y, xy and x².
  b:
    ask: The residual of each zone.
    step: residuals
    quantity: residuals
    marks: 2
    hints:
      - Find the intercept, then what the line gives for each zone. The residuals add up to 0.
  c:
    ask: R², the share of the variation that the line explains.
    step: tests
    quantity: rSquared
    marks: 2
    hints:
      - Hold the squared residuals against the squared distances of y from its mean.
  d:
    ask: The standard error of the estimate.
    step: tests
    quantity: standardError
    marks: 2
    hints:
      - Two coefficients were fitted to five zones. How many degrees of freedom are left?
