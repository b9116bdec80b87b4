version: 1
title: What a fare rise does
statement: |
  Find the shares, and the elasticity of each to the bus fare.
problem:
  method: logit
  modes:
    car: {utility: 0.5 - 0.05 time - 0.4 cost, time: 15..22, cost: 2.5..4.0 by 0.5}
    bus: {utility: -0.05 time - 0.4 cost, time: 30..42, cost: 1.5..3.0 by 0.5}
  sensitivity: {mode: bus, attribute: cost}
parts:
  a:
    ask: The share of each mode.
    step: shares
    quantity: shares
    marks: 2
    hints:
      - Find the utilities, and raise e to each.
  b:
    ask: The elasticity of each share.
    step: elasticities
    quantity: elasticities
    marks: 3
    hints:
      - Both come of the fare times its coefficient. The bus's goes with the share that it does not have, and the car's with the share that the bus has.
