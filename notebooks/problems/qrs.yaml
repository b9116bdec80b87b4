method: qrs
income: 36000
exponent: 2
trips: 900
modes:
  auto: {distance: 6, speed: 24, excessTime: 4, costPerMile: 0.25, parking: 2}
  transit: {time: 25, excessTime: 12, fare: 1.5}
