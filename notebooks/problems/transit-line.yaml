method: transit-line
peakLoad: 540
vehicleCapacity: 80
loadFactor: 0.9
length: 9
speed: 18
layover: 5
