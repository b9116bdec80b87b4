version: 1
title: A network as a matrix
statement: |
  Each link below runs one way. Write the network's connection matrix: 1 where a link runs from the row's node
  to the column's, −1 where one runs only the other way, and 0 elsewhere.
problem:
  method: network-matrices
  links: {generate: {nodes: 4, links: 4..5, time: 2..9}}
parts:
  a:
    ask: The connection matrix.
    step: connection
    quantity: connection
    marks: 3
    hints:
      - Each link puts a 1 in one cell, and a −1 in the cell across the diagonal.
  b:
    ask: The incidence matrix, with a column for each link in the order of the table.
    step: incidence
    quantity: incidence
    marks: 3
    hints:
      - Each column has one 1, where its link starts, and one −1.
