version: 1
title: Two rounds of Lowry's model
statement: |
  A new town will have the basic jobs below. Work two rounds of its growth.
problem:
  method: lowry
  zones: [Centre, Suburb]
  basicJobs: [600..1200 by 100, 100..400 by 50]
  homeShares: [[0.3..0.4, 0.6..0.7 to match 1], [0.1..0.2, 0.8..0.9 to match 1]]
  serviceShares: [[0.8..0.9, 0.1..0.2 to match 1], [0.5..0.6, 0.4..0.5 to match 1]]
  personsPerJob: 2.0..2.5 by 0.5
  serviceJobsPerPerson: 0.15..0.20 by 0.05
  iterations: 2
parts:
  a:
    ask: The people whom the basic jobs bring to each zone.
    step: iteration 1
    quantity: newPopulation
    marks: 2
    hints:
      - Workers from both zones settle in each. Go down its column of home shares.
  b:
    ask: The service jobs that those people bring.
    step: iteration 1
    quantity: newJobs
    marks: 2
    hints:
      - Now go down each column of service shares.
  c:
    ask: The further people of the second round.
    step: iteration 2
    quantity: newPopulation
    marks: 2
    hints:
      - Only the new service jobs still need homes.
  d:
    ask: The jobs of each zone after two rounds.
    step: iteration 2
    quantity: jobs
    marks: 2
    hints:
      - Add the basic jobs and both rounds of service jobs.
