method: logit
trips: 2000
modes:
  car: {utility: 0.5 - 0.06 time - 0.3 cost, time: 20, cost: 5}
  bus: {utility: -0.06 time - 0.3 cost, time: 35, cost: 2}
  rail: {utility: 0.3 - 0.06 time - 0.3 cost, time: 30, cost: 3}
sensitivity: {mode: bus, attribute: cost}
