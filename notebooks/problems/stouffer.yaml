method: stouffer
zones: [Centre, Harbour, Hills]
productions: [200, 400, 400]
attractions: [500, 300, 200]
costs: |
  2   5  10
  5   2   4
  10  4   2
