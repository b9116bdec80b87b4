method: zone-check
productions: [4000, 12000, 2000]
attractions: [9000, 4000, 2000]
labourForce: [1500, 5000, 1000]
employment: [6000, 3000, 1000]
