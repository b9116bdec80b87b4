version: 1
title: A tree table
statement: |
  Every road runs both ways. Fill in the tree table from node 1 by Shortreed and Wilson's method, with a list of
  the links to test. Write - for the origin's predecessor.
problem:
  method: shortest-path
  links: {generate: {nodes: 7, links: 10, time: 3..16}}
  twoWay: true
  origin: 1
  algorithm: shortreed-wilson
parts:
  a:
    ask: The least time to each node.
    step: tree
    quantity: times
    marks: 4
    hints:
      - List the links that leave the origin. Whenever one improves a node, list the links that leave that node.
  b:
    ask: The predecessor of each node.
    step: tree
    quantity: predecessors
    marks: 2
    hints:
      - Write it into the tree table each time that you lower the node's time.
  c:
    ask: The order array.
    step: order
    quantity: order
    marks: 2
    hints:
      - Sort the nodes by their final times, the origin first.
