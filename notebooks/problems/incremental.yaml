method: incremental
links: |
  from, to, time, capacity
  O, D, 10, 1000
  O, D, 15, 2000
trips: {O: {D: 3000}}
fractions: [0.5, 0.3, 0.2]
