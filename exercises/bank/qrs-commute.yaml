version: 1
title: A commute by the QRS method
statement: |
  Share the work trips by impedance. Distances are miles, speeds are miles an hour, and times are minutes.
  Excess time counts 2.5 times, an hour is worth a third of its wage, and a year has 120,000 working minutes.
problem:
  method: qrs
  income: 36000..60000 by 6000
  exponent: 2
  trips: 400..1200 by 100
  modes:
    auto: {distance: 8..12, speed: 30, excessTime: 3..5, costPerMile: 0.2, parking: 1.0..3.0 by 0.5}
    transit: {distance: 8..10, speed: 15, excessTime: 10..16, fare: 1.5..2.5 by 0.5}
parts:
  a:
    ask: The minutes in each vehicle.
    step: impedances
    quantity: times
    marks: 1
    hints:
      - Distance over speed is in hours.
  b:
    ask: The impedance of each mode.
    step: impedances
    quantity: impedances
    marks: 3
    hints:
      - Turn the money into minutes with the income of one minute.
  c:
    ask: The trips of each mode.
    step: shares
    quantity: trips
    marks: 2
    hints:
      - The smaller impedance must get the larger share.
