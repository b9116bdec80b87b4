version: 1
title: Trips that a centre attracts
statement: |
  A town centre has the jobs below. Each kind of job attracts trips for each purpose at its own rate.
problem:
  method: trip-rates
  units: {retail: 150..400 by 10, other: 500..900 by 50}
  rates:
    HBW: {retail: 1.5, other: 1.5}
    HBO: {retail: 6..9, other: 1.2..2.0 by 0.2}
    NHB: {retail: 3..4, other: 0.8..1.2 by 0.2}
parts:
  a:
    ask: The trips for each purpose, from each kind of job.
    step: trips
    quantity: trips
    marks: 3
    hints:
      - A rate is the trips of one job of that kind.
  b:
    ask: The trips for each purpose.
    step: trips
    quantity: byPurpose
    marks: 1
    hints:
      - Add along each row.
