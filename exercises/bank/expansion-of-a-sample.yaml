version: 1
title: Expanding a sample
statement: |
  Interviewers called at a sample of the listed addresses. Some were empty or not homes, and some gave no
  answer.
problem:
  method: expansion-factor
  listed: 8000..16000 by 500
  sampled: 400..700 by 50
  ineligible: 20..45
  noResponse: 40..90
parts:
  a:
    ask: The households that the list really holds.
    step: factor
    quantity: eligible
    marks: 2
    hints:
      - Take off the ineligible addresses, in the share that the sample found. Some of those that did not answer are ineligible too.
  b:
    ask: The completed interviews.
    step: factor
    quantity: interviews
    marks: 1
    hints:
      - Which of the sampled addresses gave no interview?
  c:
    ask: The expansion factor.
    step: factor
    quantity: factor
    marks: 2
    hints:
      - How many households does one interview stand for?
