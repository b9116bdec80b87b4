method: two-stage-split
households: |
         captive  choice
  Centre     100     200
  Hills       50     400
rates: {captive: 1, choice: 1.5}
jobs: |
          factory  office
  Centre      100     400
  Hills       300     200
occupationShares: |
           manual  clerical
  factory     0.8       0.2
  office      0.1       0.9
captiveShares: {manual: 0.25, clerical: 0.1}
captiveFriction: [[2, 1], [1, 2]]
choiceFriction: [[1, 1], [1, 1]]
transitShares: 0.2
