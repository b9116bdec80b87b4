method: trip-end-split
productions: 6000
householdsPerAuto: 1.5
density: 12000
curve: {0: 0, 10: 0.1, 20: 0.3, 40: 0.55}
occupancy: 1.2
