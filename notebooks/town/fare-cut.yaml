method: forecast
title: Wendmouth with half the fare
base: forecast.yaml
attributes: {bus: {fare: 1}}
