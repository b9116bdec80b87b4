method: forecast
title: Wendmouth with an estate at Marsh
base: forecast.yaml
add: {Marsh: {households: 1500}}
