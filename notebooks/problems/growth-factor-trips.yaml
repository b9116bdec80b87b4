method: growth-factor-trips
trips: 2000
present: {population: 800, income: 40, cars: 250}
future: {population: 1000, income: 44, cars: 300}
