version: 1
title: Buses for a line
statement: |
  Find the service that a bus line needs at its peak. Its length is in km, and its speed in km/h.
problem:
  method: transit-line
  peakLoad: 400..900 by 50
  vehicleCapacity: 70..90 by 10
  loadFactor: 0.8..0.9
  length: 8..14
  speed: 16..20 by 2
  layover: 4..8
parts:
  a:
    ask: The headway, in minutes.
    step: line
    quantity: headway
    marks: 2
    hints:
      - How long do the riders of one bus take to arrive?
  b:
    ask: The cycle time.
    step: line
    quantity: cycleTime
    marks: 2
    hints:
      - A bus goes out, stands, comes back and stands again.
  c:
    ask: The fleet.
    step: line
    quantity: fleet
    marks: 1
    hints:
      - How many buses must leave before the first is ready again? You cannot run part of one.
