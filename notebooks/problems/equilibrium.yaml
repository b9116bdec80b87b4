method: equilibrium
links: |
  from, to, time, slope
  O, D, 10, 0.02
  O, D, 15, 0.005
trips: {O: {D: 2000}}
algorithm: frank-wolfe
