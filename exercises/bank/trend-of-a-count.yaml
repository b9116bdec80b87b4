version: 1
title: A traffic trend
statement: |
  A road's daily traffic was counted in four years. Fit a straight line by least squares, with x as the years
  since the first count, and carry it forward.
problem:
  method: trend
  years: [2012, 2016, 2020, 2024]
  values: [5000..5400 by 100, 5700..6100 by 100, 6400..6900 by 100, 7200..7800 by 100]
  year: 2032..2040
parts:
  a:
    ask: The slope, in vehicles a year.
    step: fit
    quantity: slope
    marks: 2
    hints:
      - Make a table of x, y, xy and x², with x = 0, 4, 8 and 12, and add up its columns.
  b:
    ask: The intercept.
    step: fit
    quantity: intercept
    marks: 1
    hints:
      - The line passes through the mean of x and the mean of y.
  c:
    ask: The forecast.
    step: forecast
    quantity: forecast
    marks: 2
    hints:
      - Count x for that year in the same way as for the others.
