method: screenline
zones: [West, East, North road, South road]
trips: |
  400 150  60  40
  130 300  20  70
   50  30   0  25
   45  65  15   0
side: [West, North road]
count: 520
external: [North road, South road]
cordonCount: 480
