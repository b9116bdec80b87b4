version: 1
title: Dial's method
statement: |
  Every link below is efficient. Share the trips by Dial's method, and keep three decimals.
problem:
  method: dial
  links:
    - [from, to, time]
    - [1, 2, 3..4]
    - [1, 3, 7..8]
    - [2, 3, 1..2]
    - [2, 4, 7..9]
    - [3, 4, 3..4]
  trips: {1: {4: 800..2000 by 100}}
  theta: 0.3..0.6
parts:
  a:
    ask: The likelihood of each link.
    step: from 1 to 4
    quantity: likelihoods
    marks: 2
    hints:
      - Find the least time to each node first. A link on a shortest path has a likelihood of 1.
  b:
    ask: The weight of each link.
    step: from 1 to 4
    quantity: weights
    marks: 2
    hints:
      - Go forward from the origin. A link inherits the weights of all those that lead into it.
  c:
    ask: The volume on each link.
    step: from 1 to 4
    quantity: volumes
    marks: 3
    hints:
      - Go backward from the destination, sharing each node's trips among the links that enter it.
