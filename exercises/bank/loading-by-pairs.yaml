version: 1
title: All or nothing, pair by pair
statement: |
  Every road runs both ways. Load the trips all or nothing. Give the volumes in the order of the table of links.
problem:
  method: all-or-nothing
  links: {generate: {nodes: 5, links: 6, time: 2..12}}
  twoWay: true
  zones: [1, 3, 5]
  trips:
    - [0, 100..400 by 50, 200..600 by 50]
    - [100..400 by 50, 0, 100..300 by 50]
    - [50..150 by 50, 350..500 by 50, 0]
parts:
  a:
    ask: The time of each pair's shortest path.
    step: paths
    quantity: times
    marks: 2
    hints:
      - The direct road is not always the quickest.
  b:
    ask: The volume on each link.
    step: link volumes
    quantity: volumes
    marks: 4
    hints:
      - Walk each path, and add its trips to every link on it, in the direction of travel.
  c:
    ask: The vehicle-minutes.
    step: link volumes
    quantity: totalTime
    marks: 1
    hints:
      - Add volume × time over the links. Trips × time over the pairs is a check.
