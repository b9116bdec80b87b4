version: 1
title: The four movements at a cordon
statement: |
  Zones 1 and 2 are a town. Zones 3 and 4 are the roads that lead into it, outside its cordon.
problem:
  method: screenline
  trips:
    - [600..900 by 10, 300..500 by 10, 80..160 by 10, 40..120 by 10]
    - [300..500 by 10, 500..800 by 10, 100..180 by 10, 60..140 by 10]
    - [80..160 by 10, 100..180 by 10, 0, 70..150 by 10]
    - [40..120 by 10, 60..140 by 10, 70..150 by 10, 0]
  external: [3, 4]
parts:
  a:
    ask: The internal-external trips.
    step: cordon
    quantity: internalExternal
    marks: 1
    hints:
      - They start in the town and end outside it.
  b:
    ask: The through trips.
    step: cordon
    quantity: through
    marks: 1
    hints:
      - Both of their ends are outside.
  c:
    ask: The crossings that a count on the cordon should find.
    step: cordon
    quantity: cordonCrossing
    marks: 2
    hints:
      - How often does a trip of each of the four kinds cross the cordon?
