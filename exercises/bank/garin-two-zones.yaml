version: 1
title: Garin's matrix form
statement: |
  Find where the growth of this town ends, as jobs = basic jobs × (I − AB)⁻¹. Keep four decimals in the
  matrices.
problem:
  method: lowry
  solver: garin
  zones: [Centre, Suburb]
  basicJobs: [800..1600 by 100, 200..500 by 50]
  homeShares: [[0.3..0.4, 0.6..0.7 to match 1], [0.1..0.2, 0.8..0.9 to match 1]]
  serviceShares: [[0.8..0.9, 0.1..0.2 to match 1], [0.4..0.6, 0.4..0.6 to match 1]]
  personsPerJob: 2.0..2.5 by 0.5
  serviceJobsPerPerson: 0.15..0.20 by 0.05
tolerance: {relative: 0.02}
parts:
  a:
    ask: The matrix AB.
    step: inverse
    quantity: product
    marks: 2
    hints:
      - A is the home shares times the persons for each job, and B the service shares times the jobs for each person.
  b:
    ask: The jobs of each zone.
    step: town
    quantity: jobs
    marks: 3
    hints:
      - To invert a 2 by 2 matrix, swap its diagonal, change the other two signs, and divide by its determinant.
  c:
    ask: The population of each zone.
    step: town
    quantity: population
    marks: 2
    hints:
      - Every job brings people, basic or not.
