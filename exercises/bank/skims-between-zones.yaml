version: 1
title: Times between zones
statement: |
  Every road runs both ways. Find the least time between each pair of the zones 1, 4 and 6.
problem:
  method: shortest-path
  links: {generate: {nodes: 6, links: 8, time: 2..12}}
  twoWay: true
  zones: [1, 4, 6]
parts:
  a:
    ask: The least time from each zone to each.
    step: skims
    quantity: times
    marks: 4
    hints:
      - Each row is one tree. The diagonal is 0, and with two-way roads the table is symmetric.
