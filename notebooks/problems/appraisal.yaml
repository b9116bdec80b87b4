method: appraisal
rate: 0.1
years: 2
alternatives:
  signals: {cost: 100, yearlyBenefit: 121}
  roundabout: {cost: 400, yearlyCost: 12.1, yearlyBenefit: 302.5, salvage: 121}
