version: 1
title: A tree by Dijkstra's algorithm
statement: |
  Every road runs both ways. Grow the tree of quickest paths from node 1, always taking the nearest node next.
  Write - for the origin's predecessor.
problem:
  method: shortest-path
  links: {generate: {nodes: 6, links: 9, time: 2..14}}
  twoWay: true
  origin: 1
parts:
  a:
    ask: The least time to each node.
    step: tree
    quantity: times
    marks: 4
    hints:
      - Label the origin's neighbours. Fix the smallest label, and try the links out of that node.
  b:
    ask: The predecessor of each node.
    step: tree
    quantity: predecessors
    marks: 2
    hints:
      - It is the node from which the label that you kept was tried.
  c:
    ask: The nodes in order of their times.
    step: order
    quantity: order
    marks: 1
    hints:
      - It is the order in which you fixed them. The origin comes first.
