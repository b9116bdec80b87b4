version: 1
title: How many homes to interview
statement: |
  A home-interview survey is planned for the town below. From 50,000 to 150,000 people, the recommended sample
  is 1 home in 8 and the minimum 1 in 20. From 150,000 to 300,000, they are 1 in 10 and 1 in 35.
problem:
  method: sample-size
  population: 110000..190000 by 5000
  households: 42000..54000 by 250
parts:
  a:
    ask: The recommended sample.
    step: sample
    quantity: recommended
    marks: 2
    hints:
      - The population only picks the rate. What is it that gets interviewed?
  b:
    ask: The minimum sample.
    step: sample
    quantity: minimum
    marks: 2
    hints:
      - Use the same band of population, with its other rate. Round up.
