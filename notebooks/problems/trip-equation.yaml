method: trip-equation
equation: 0.6 + 1.5 persons + 1.3 cars
values: {persons: 3, cars: 1}
units: 400
