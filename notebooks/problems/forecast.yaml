method: forecast
zones: |
  zone, households, jobs
  1, 400, 100
  2, 200, 200
  3, 100, 700
links: |
  from, to, time
  1, 2, 5
  2, 3, 5
  1, 3, 12
twoWay: true
intrazonalTrips: false
purposes:
  work:
    productions: 2 households
    attractions: jobs
    distribution: {method: gravity, friction: {power: 1}}
    peakShare: 0.5
    outwardShare: 1
    occupancy: 1.25
modes:
  car: {utility: -0.1 time}
  bus: {utility: -1.5}
