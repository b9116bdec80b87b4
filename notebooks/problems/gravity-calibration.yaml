method: gravity-calibration
zones: [Centre, Harbour, Hills]
observed: [[170, 25, 5], [200, 150, 50], [130, 125, 145]]
costs: [[2, 5, 10], [5, 2, 4], [10, 4, 2]]
form: exponential
