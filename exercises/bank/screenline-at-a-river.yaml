version: 1
title: A screenline along a river
statement: |
  A river parts zones 1 and 2 from zones 3 and 4. Check the survey's expanded trips against the count on its
  bridges.
problem:
  method: screenline
  trips:
    - [300..500 by 10, 150..250 by 10, 80..160 by 10, 40..120 by 10]
    - [150..250 by 10, 300..500 by 10, 100..180 by 10, 60..140 by 10]
    - [80..160 by 10, 100..180 by 10, 300..500 by 10, 150..250 by 10]
    - [40..120 by 10, 60..140 by 10, 150..250 by 10, 300..500 by 10]
  side: [1, 2]
  count: 950..1150 by 10
parts:
  a:
    ask: The surveyed trips that cross the river.
    step: screenline
    quantity: crossing
    marks: 2
    hints:
      - Pick out the cells whose two zones are on different banks. There are eight.
  b:
    ask: The ratio of the survey to the count.
    step: screenline
    quantity: ratio
    marks: 1
    hints:
      - A survey that misses trips gives a ratio below 1.
