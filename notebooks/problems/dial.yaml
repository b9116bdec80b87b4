method: dial
links: |
  from, to, time
  1, 2, 2
  1, 3, 4
  2, 3, 1
  2, 4, 4
  3, 4, 2
trips: {1: {4: 1000}}
theta: 1
