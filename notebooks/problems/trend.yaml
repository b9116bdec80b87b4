method: trend
years: [2010, 2015, 2020, 2025]
values: [4000, 4600, 5100, 5900]
model: geometric
year: 2035
