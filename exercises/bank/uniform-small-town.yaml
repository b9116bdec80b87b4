version: 1
title: One factor for a small town
statement: |
  The table gives today's trips in a small town, and the trips that each zone is expected to produce in ten
  years. Forecast the matrix by the uniform growth-factor method, and see how well it serves each zone.
problem:
  method: uniform-growth
  zones: [Centre, Mill, Heath]
  base:
    - [40..90 by 10, 100..180 by 10, 150..240 by 10]
    - [110..190 by 10, 20..60 by 10, 200..320 by 10]
    - [140..230 by 10, 210..300 by 10, 20..60 by 10]
  productions: [400..520 by 10, 700..900 by 10, 1200..1600 by 10]
parts:
  a:
    ask: The growth factor of the whole town.
    step: iteration 1
    quantity: areaFactor
    marks: 2
    hints:
      - Compare all the future trips with all of today's.
  b:
    ask: The forecast matrix.
    step: iteration 1
    quantity: trips
    marks: 3
    hints:
      - The method ignores where the growth is. Every cell gets the same factor.
  c:
    ask: The total of each row of your forecast.
    step: iteration 1
    quantity: rowTotals
    marks: 1
    hints:
      - Add along each row of your matrix from part b.
  d:
    ask: For each row, its target divided by that total.
    step: iteration 1
    quantity: rowRatios
    marks: 2
    hints:
      - A ratio above 1 shows a zone that the forecast leaves short of trips.
