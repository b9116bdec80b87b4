method: logit-estimation
data: ../data/choices.csv
attributes: [time, cost]
specific: {income: car}
reference: car
valueOfTime: {time: time, cost: cost}
