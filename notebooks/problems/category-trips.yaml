method: category-trips
households: 800
rowShares: {low: 0.4, high: 0.6}
columnShares:
  low: {no car: 0.5, car: 0.5}
  high: {no car: 0.1, car: 0.9}
rates:
  low: {no car: 3, car: 6}
  high: {no car: 4, car: 9}
purposeShares:
  work: [0.2, 0.25]
  other: [0.8, 0.75]
