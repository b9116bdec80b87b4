method: diversion
curve: california
distanceSaved: -1
timeSaved: 6
trips: 2000
