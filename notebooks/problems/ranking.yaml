method: ranking
alternatives: [bridge, busway, tolls]
criteria:
  minutes saved: {prefer: high, values: [6, 4, 4], weight: 3}
  cost: {prefer: low, values: [40, 25, 5], weight: 2}
  homes lost: {prefer: low, values: [12, 3, 0]}
