method: burrell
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
trips: {1: {5: 1000}}
spread: 0.3
draws: 3
seed: 1
