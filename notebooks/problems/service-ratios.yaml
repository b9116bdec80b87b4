method: service-ratios
transit: {ride: 25, wait: 5, walkTo: 6, walkFrom: 4, fare: 2}
auto: {drive: 20, parkingDelay: 2, walk: 3, fuel: 2, parking: 6, occupancy: 1.25}
income: 45000
curves:
  - {incomeUpTo: 30000, points: {1: 0.8, 2: 0.6, 4: 0.3}}
  - {points: {1: 0.6, 2: 0.3, 4: 0.05}}
trips: 1000
