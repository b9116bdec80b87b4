version: 1
title: Starting a calibration
statement: |
  A survey found the trips below. Begin to fit the β of the friction e^(−β × cost), by Hyman's method.
problem:
  method: gravity-calibration
  observed:
    - [150..250 by 10, 40..80 by 10, 10..30 by 10]
    - [60..100 by 10, 200..300 by 10, 50..90 by 10]
    - [20..40 by 10, 50..90 by 10, 120..200 by 10]
  costs:
    - [3..4, 9..11, 15..18]
    - [mirror, 3..5, 8..10]
    - [mirror, mirror, 3..4]
  iterations: 1
parts:
  a:
    ask: The observed mean cost of a trip.
    step: observed
    quantity: meanCost
    marks: 3
    hints:
      - A busy pair of zones counts for more than a quiet one.
  b:
    ask: The first trial value of β.
    step: iteration 1
    quantity: parameter
    marks: 1
    hints:
      - β × cost is about 1 for a trip of the mean cost.
