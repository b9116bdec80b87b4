method: road-class
volume: 7500
area: urban
