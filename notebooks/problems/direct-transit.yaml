method: direct-transit
population: 8000
shares: {no car: 0.25, one car: 0.5, more: 0.25}
ratesPerThousand: [600, 200, 80]
