version: 1
title: A day's trips
statement: |
  The diary below is one person's day. Class each trip as home-based work (HBW), home-based other (HBO) or not
  home-based (NHB), and find its two trip ends.
problem:
  method: trip-diary
  zones: [1, 2, 3, 4, 5, 6, 7, 8, 9]
  trips:
    from: [1..3 as home, 4..6 as work, 7..9 as shop, same as home, 4..9 as sport]
    to: [same as work, same as shop, same as home, same as sport, same as home]
    fromActivity: [home, work, shop, home, sport]
    toActivity: [work, shop, home, sport, home]
parts:
  a:
    ask: The purpose of each trip.
    step: purposes
    quantity: purposes
    marks: 2
    hints:
      - Look at both ends. Is either the home? If so, is the other work?
  b:
    ask: The zone that produces each trip.
    step: purposes
    quantity: producedAt
    marks: 2
    hints:
      - The direction of travel matters only when neither end is the home.
  c:
    ask: The zone that attracts each trip.
    step: purposes
    quantity: attractedTo
    marks: 1
    hints:
      - It is whichever end does not produce it.
