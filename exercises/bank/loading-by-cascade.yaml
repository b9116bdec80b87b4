version: 1
title: The cascade
statement: |
  Every road runs both ways. Load the trips from zone 1 by the cascade. Write - for the origin's predecessor.
problem:
  method: all-or-nothing
  links: {generate: {nodes: 7, links: 10, time: 2..14}}
  twoWay: true
  trips:
    1: {4: 200..600 by 50, 5: 100..400 by 50, 6: 300..800 by 50, 7: 200..900 by 50}
  loading: cascade
parts:
  a:
    ask: The least time to each node.
    step: tree from 1
    quantity: times
    marks: 3
    hints:
      - Grow the tree first.
  b:
    ask: The predecessor of each node.
    step: tree from 1
    quantity: predecessors
    marks: 2
    hints:
      - It is the node before it on its quickest path.
  c:
    ask: The volume array.
    step: cascade from 1
    quantity: volumes
    marks: 4
    hints:
      - Start at the farthest node, and add each node's volume to its predecessor's. The origin ends with all the trips.
