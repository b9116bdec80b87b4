version: 1
title: A tree by Moore's algorithm
statement: |
  Every road runs both ways. Grow the tree of quickest paths from node 1, taking nodes from a queue. Write - for
  the origin's predecessor.
problem:
  method: shortest-path
  links: {generate: {nodes: 8, links: 12, time: 2..15}}
  twoWay: true
  origin: 1
  algorithm: moore
parts:
  a:
    ask: The least time to each node.
    step: tree
    quantity: times
    marks: 5
    hints:
      - A node whose label improves joins the queue again, and its neighbours may then improve too.
  b:
    ask: The predecessor of each node.
    step: tree
    quantity: predecessors
    marks: 3
    hints:
      - Its time and the link between should add up to the node's own time.
