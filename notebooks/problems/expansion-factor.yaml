method: expansion-factor
zones: [Centre, Hills]
listed: [2000, 3000]
sampled: [100, 200]
ineligible: [10, 0]
noResponse: [10, 50]
trips: [[30, 12], [45, 60]]
