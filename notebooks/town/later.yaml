method: forecast
title: Wendmouth in twenty years
base: forecast.yaml
grow: {households: 1.15, retailJobs: 1.15, otherJobs: 1.15, externalTrips: 1.25}
