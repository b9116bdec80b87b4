method: stochastic-equilibrium
links: |
  from, to, time, capacity
  O, D, 10, 1000
  O, D, 15, 2000
trips: {O: {D: 3000}}
theta: 0.2
iterations: 3
