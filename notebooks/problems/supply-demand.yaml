method: supply-demand
supply: t = 10 + 0.01 v
demand: v = 3000 - 50 t
