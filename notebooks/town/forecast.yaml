# Wendmouth is invented, and so is all its data. The period is the morning peak hour.
method: forecast
title: Wendmouth today
zones: zones.csv
links: roads.csv
twoWay: true
coordinates: nodes.csv
throughZones: false
purposes:
  work:
    productions: {method: regression, data: survey.csv, response: workTrips, predictors: [workers]}
    attractions: 1.45 retailJobs + 1.45 otherJobs
    distribution: {method: gravity, friction: {exponential: 0.06}, constraint: both}
    peakShare: 0.24
    outwardShare: 0.95
    occupancy: 1.1
  other:
    productions: {method: regression, data: survey.csv, response: otherTrips, predictors: [persons, cars]}
    attractions: 6 retailJobs + 1.2 otherJobs + 1.1 households
    distribution: {method: gravity, friction: {exponential: 0.2}, constraint: production}
    peakShare: 0.07
    outwardShare: 0.8
    occupancy: 1.6
  non-home:
    productions:
      method: category-rates
      data: survey.csv
      response: nonHomeTrips
      rows: {by: cars, upTo: [0, 1]}
      shares: [noCar, oneCar, moreCars]
    attractions: 2 retailJobs + 0.6 otherJobs + 0.3 households
    homeBased: false
    distribution: {method: gravity, friction: {exponential: 0.18}, constraint: both}
    peakShare: 0.04
    occupancy: 1.3
modes:
  car: {utility: -0.05 time - 0.04 distance - 0.25 parking}
  bus: {utility: -0.5 - 0.05 time - 0.25 fare, fare: 2}
  walk: {utility: 0.6 - 0.9 distance}
modeLinks:
  bus: {links: bus.csv, twoWay: true}
externalTrips: external.csv
counts: counts.csv
