version: 1
title: Car or bus
statement: Share the trips between the two modes by a logit model.
problem:
  method: logit
  modes:
    car: {utility: 0.4 - 0.05 time - 0.3 cost, time: 15..25, cost: 4.0..6.0 by 0.5}
    bus: {utility: -0.05 time - 0.3 cost, time: 35..50, cost: 1.5..3.0 by 0.5}
  trips: 1200..3000 by 100
parts:
  a: {ask: The utility of each mode., step: utilities, quantity: utilities, marks: 1}
  b: {ask: The share of each mode., step: shares, quantity: shares, marks: 2, hints: [Raise e to each utility first.]}
  c: {ask: The trips by each mode., step: shares, quantity: trips, marks: 1}
