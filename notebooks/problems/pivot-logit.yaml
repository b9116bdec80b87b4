method: pivot-logit
shares: {car: 0.7, bus: 0.2, cycle: 0.1}
utilityChanges: {bus: 0.3}
trips: 5000
