version: 1
title: The Toronto ratios
statement: |
  Compare transit with auto for one trip. Half the parking charge falls on it, and the occupants share the car's
  cost.
problem:
  method: service-ratios
  transit: {ride: 20..30, transfer: 0..4, wait: 4..8, walkTo: 3..6, walkFrom: 2..5, fare: 1.5..2.5 by 0.5}
  auto: {drive: 14..20, parkingDelay: 2..4, walk: 2..4, fuel: 1.5..2.5 by 0.5, parking: 4..8, occupancy: 1.2..1.5}
  curve: {1: 0.7, 2: 0.35, 3: 0.15}
parts:
  a:
    ask: The time ratio.
    step: ratios
    quantity: timeRatio
    marks: 1
    hints:
      - Use the whole time, from door to door, with transit on top.
  b:
    ask: The cost ratio.
    step: ratios
    quantity: costRatio
    marks: 2
    hints:
      - Find what the car costs one of its occupants first.
  c:
    ask: The service ratio.
    step: ratios
    quantity: serviceRatio
    marks: 1
    hints:
      - It counts only the time that is spent outside the vehicle.
  d:
    ask: The transit share.
    step: share
    quantity: transitShare
    marks: 2
    hints:
      - Read the curve at your time ratio.
