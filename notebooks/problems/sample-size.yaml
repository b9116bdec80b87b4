method: sample-size
households: 36000
population: 90000
accuracy: 500
proportion: 0.3
