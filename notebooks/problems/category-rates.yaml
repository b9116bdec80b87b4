method: category-rates
data: ../data/households.csv
response: trips
rows: {by: persons, upTo: [1, 2, 3]}
columns: {by: cars, upTo: [0, 1]}
