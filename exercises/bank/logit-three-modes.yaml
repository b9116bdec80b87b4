version: 1
title: Three modes, three equations
statement: |
  Each mode has its own utility. Ride and wait are in minutes. Find the shares.
problem:
  method: logit
  modes:
    car: {utility: 0.4 - 0.04 ride - 0.08 wait - 0.2 cost, ride: 18..28, wait: 2..5, cost: 4..7}
    bus: {utility: -0.3 - 0.03 ride - 0.06 wait - 0.2 cost, ride: 32..44, wait: 8..14, cost: 1.5..2.5 by 0.5}
    rail: {utility: -0.02 ride - 0.05 wait - 0.2 cost, ride: 20..30, wait: 10..16, cost: 2.5..4.0 by 0.5}
parts:
  a:
    ask: The utility of each mode.
    step: utilities
    quantity: utilities
    marks: 3
    hints:
      - The coefficients differ from mode to mode, and two modes have a constant.
  b:
    ask: The exponential of each utility.
    step: shares
    quantity: exponentials
    marks: 1
    hints:
      - Use the eˣ key. A negative utility gives a number between 0 and 1.
  c:
    ask: The share of each mode.
    step: shares
    quantity: shares
    marks: 2
    hints:
      - All three have the same denominator.
