method: time-function
base: |
  O/D   1   2   3
  1    20  30  28
  2    36  32  24
  3    22  34  26
productions: [98, 106, 122]
attractions: [102, 118, 106]
times: [[2, 5, 10], [5, 2, 4], [10, 4, 2]]
