method: sampling
data: ../data/households.csv
variable: trips
design: stratified
by: district
size: 18
seed: 1
