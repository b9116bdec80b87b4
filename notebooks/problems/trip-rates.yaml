method: trip-rates
units: {households: 500, retail: 120, office: 300}
rates:
  HBW: {households: 0, retail: 1.4, office: 1.4}
  HBO: {households: 0.9, retail: 8, office: 1.5}
  NHB: {households: 0.5, retail: 4, office: 1.2}
