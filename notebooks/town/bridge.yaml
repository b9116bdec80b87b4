method: forecast
title: Wendmouth with a third bridge
base: forecast.yaml
addLinks:
  links: |
    from, to, length, time, capacity
    10, 20, 1.8, 2.5, 1700
  twoWay: true
