method: furness
base: |
  O/D   1   2   3
  1    20  30  28
  2    36  32  24
  3    22  34  26
productions: [98, 106, 122]
attractions: [102, 118, 106]
rounding: {factors: 2, trips: 2}
tolerance: 1%
