version: 1
title: A nest of transit modes
statement: |
  Bus and rail are alike, so they share a nest. Within it, shares go by U ÷ λ.
problem:
  method: logit
  modes:
    car: {utility: -0.9..-0.4}
    bus: {utility: -1.9..-1.5}
    rail: {utility: -1.3..-1.0}
  nests:
    transit: {modes: [bus, rail], scale: 0.4..0.6}
parts:
  a:
    ask: Each mode's share of its own nest. That of car, which is alone, is 1.
    step: within nests
    quantity: shares
    marks: 2
    hints:
      - Divide the utilities of bus and rail by λ, then use logit on those two alone.
  b:
    ask: The utilities of car and of the nest.
    step: between nests
    quantity: utilities
    marks: 2
    hints:
      - The nest's is λ times the logarithm of the denominator that you have just used.
  c:
    ask: The share of each mode.
    step: shares
    quantity: shares
    marks: 3
    hints:
      - Use logit on car and the nest, then divide the nest's share between its modes.
