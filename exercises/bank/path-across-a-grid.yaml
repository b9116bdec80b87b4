version: 1
title: Across a town
statement: |
  Every road runs both ways. Find the quickest path from node 1 to node 9, by D'Esopo's algorithm or any other.
problem:
  method: shortest-path
  links: {generate: {nodes: 9, links: 14, time: 2..12}}
  twoWay: true
  origin: 1
  destination: 9
  algorithm: desopo
parts:
  a:
    ask: The least time to each node.
    step: tree
    quantity: times
    marks: 5
    hints:
      - You cannot be sure of the last node until no label can improve.
  b:
    ask: The time of the quickest path.
    step: path
    quantity: time
    marks: 1
    hints:
      - Follow the predecessors back from node 9, and add up the links as a check.
