method: lowry
zones: [Centre, Suburb]
basicJobs: [800, 200]
homeShares: [[0.4, 0.6], [0.2, 0.8]]
serviceShares: [[0.9, 0.1], [0.5, 0.5]]
personsPerJob: 2
serviceJobsPerPerson: 0.25
iterations: 2
