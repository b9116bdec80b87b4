method: fratar
base: |
       A   B   C   D
  A    -  10  12  18
  B   10   -  14  14
  C   12  14   -   6
  D   18  14   6   -
growth: [2, 3, 1.5, 1]
iterations: 1
