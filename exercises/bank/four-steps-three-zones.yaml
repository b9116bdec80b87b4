version: 1
title: All four steps
statement: |
  Forecast the peak hour's cars in a town of three zones. No trip stays within its zone.

  Scale the attractions to the productions. Distribute by a production-constrained gravity model, whose friction
  is 1 ÷ the least time. Split by logit. Every trip runs from its production to its attraction; load the cars
  all or nothing.
problem:
  method: forecast
  zones:
    zone: [1, 2, 3]
    households: [500..800 by 50, 250..450 by 50, 150..250 by 50]
    jobs: [200..300 by 50, 400..600 by 100, 1200..1600 by 100]
  links:
    - [from, to, time]
    - [1, 2, 4..6]
    - [2, 3, 5..8]
    - [1, 3, 15..18]
  twoWay: true
  intrazonalTrips: false
  purposes:
    work:
      productions: 2.5 households
      attractions: 1.8 jobs
      distribution: {method: gravity, friction: {power: 1}}
      peakShare: 0.4..0.6
      outwardShare: 1
      occupancy: 1.2..1.4
  modes:
    car: {utility: -0.1 time}
    bus: {utility: -1.6}
parts:
  a:
    ask: The productions.
    step: productions work / trips
    quantity: trips
    marks: 1
    hints:
      - Apply the equation to each zone.
  b:
    ask: The balanced attractions.
    step: balance work / balance
    quantity: attractions
    marks: 2
    hints:
      - They should add up to your productions.
  c:
    ask: The trips between the zones.
    step: distribution work / iteration 1
    quantity: trips
    marks: 3
    hints:
      - "Find the least times first: the direct road is not always the quickest. The diagonal is 0."
  d:
    ask: The trips by car.
    step: split work / trips
    quantity: car
    marks: 3
    hints:
      - The car's share differs from pair to pair, since its time does.
  e:
    ask: The cars of the peak hour.
    step: vehicles / vehicles
    quantity: vehicles
    marks: 2
    hints:
      - Take the peak's share of the persons, and put them into cars.
  f:
    ask: The volume on each link, in the order 1-2, 2-1, 2-3, 3-2, 1-3, 3-1.
    step: assignment / link volumes
    quantity: volumes
    marks: 3
    hints:
      - Each pair's cars take the path whose time you used for the friction.
