method: all-or-nothing
links: |
  from, to, time
  1, 2, 4
  1, 3, 9
  2, 3, 3
  2, 4, 8
  3, 4, 2
  3, 5, 7
  4, 5, 3
twoWay: true
zones: [1, 3, 5]
trips: [[0, 200, 300], [0, 0, 0], [100, 50, 0]]
loading: cascade
