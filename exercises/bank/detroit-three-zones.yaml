version: 1
title: Detroit on three zones
statement: |
  A town grows mostly at its edge, in zone 3. The table gives today's trips and the targets for the design year.

  Do one iteration of the Detroit method, and find the area factor that a second would use.
problem:
  method: detroit
  base:
    - [50..90 by 10, 100..160 by 10, 160..240 by 10]
    - [90..150 by 10, 30..70 by 10, 220..320 by 10]
    - [170..250 by 10, 200..300 by 10, 30..70 by 10]
  productions: [420..520 by 10, 760..900 by 10, 1400..1700 by 10]
  attractions: [480..600 by 10, 700..860 by 10, 1300..1700 by 10 to match productions]
  iterations: 2
parts:
  a:
    ask: The growth factor of each origin.
    step: iteration 1
    quantity: originFactors
    marks: 2
    hints:
      - Origins are rows. Compare each row's target with its total.
  b:
    ask: The growth factor of each destination.
    step: iteration 1
    quantity: destinationFactors
    marks: 2
    hints:
      - Destinations are columns. Compare each column's target with its total.
  c:
    ask: The growth factor of the whole area.
    step: iteration 1
    quantity: areaFactor
    marks: 1
    hints:
      - Use the grand totals. Large zones must count for more than small ones.
  d:
    ask: The matrix after iteration 1.
    step: iteration 1
    quantity: trips
    marks: 4
    hints:
      - Multiplying by the factors of both ends counts the area's growth twice. Something must undo that.
  e:
    ask: The area factor for iteration 2.
    step: iteration 2
    quantity: areaFactor
    marks: 1
    hints:
      - Add up your whole matrix from part d. It should already be close to the target.
