version: 1
title: A trip-end split
statement: |
  Split the zone's productions by its urban travel factor, and turn the trips by auto into vehicles.
problem:
  method: trip-end-split
  productions: 4000..12000 by 500
  householdsPerAuto: 1.3..1.9
  density: 9000..16000 by 1000
  curve: {0: 0, 10: 0.12, 20: 0.34, 40: 0.58}
  occupancy: 1.2..1.5
parts:
  a:
    ask: The urban travel factor.
    step: split
    quantity: urbanTravelFactor
    marks: 1
    hints:
      - It rises with density, and as cars get scarcer. It is in thousands.
  b:
    ask: The transit share.
    step: split
    quantity: transitShare
    marks: 2
    hints:
      - Read between the two nearest points by a straight line.
  c:
    ask: The vehicle trips.
    step: split
    quantity: autoVehicleTrips
    marks: 2
    hints:
      - Take off the transit trips first. There are fewer vehicles than people.
