method: network-matrices
links: |
  from, to, time
  1, 2, 3
  2, 1, 3
  2, 3, 4
  3, 1, 5
