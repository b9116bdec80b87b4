method: site-trips
size: 120
equation: ln T = 0.8 ln X + 1.5
rSquared: 0.82
rate: 1.5
standardDeviation: 1.2
enteringShare: 0.85
