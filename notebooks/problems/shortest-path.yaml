method: shortest-path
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
origin: 1
destination: 5
algorithm: moore
