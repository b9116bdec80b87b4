method: regression
data: |
  persons, trips
  1, 2
  2, 5
  3, 5
  4, 8
  5, 10
response: trips
predictors: [persons]
predict: {persons: 3.5}
