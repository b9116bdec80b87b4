version: 1
title: Accessibility by each mode
statement: |
  Find how well each zone is served by transit, against auto.
problem:
  method: accessibility
  attractions: [400..700 by 50, 200..400 by 50, 100..250 by 50]
  transitFriction:
    - [20..30 by 5, 10..20 by 5, 2..6]
    - [mirror, 10..20 by 5, 2..6]
    - [mirror, mirror, 5..10]
  autoFriction:
    - [40..50 by 5, 25..35 by 5, 15..25 by 5]
    - [mirror, 40..60 by 5, 25..35 by 5]
    - [mirror, mirror, 45..60 by 5]
parts:
  a:
    ask: The accessibility of each zone by transit.
    step: accessibility
    quantity: transit
    marks: 2
    hints:
      - It is the denominator of that zone's gravity model.
  b:
    ask: The same by auto.
    step: accessibility
    quantity: auto
    marks: 2
    hints:
      - Use the same attractions, with the other friction factors.
  c:
    ask: The ratio of each zone.
    step: accessibility
    quantity: ratio
    marks: 1
    hints:
      - Where transit is the worse, the ratio is below 1.
