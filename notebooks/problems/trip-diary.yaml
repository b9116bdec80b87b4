method: trip-diary
trips: |
  from, to, fromActivity, toActivity
  3, 1, home, work
  1, 2, work, lunch
  2, 1, lunch, work
  1, 3, work, home
  3, 2, home, cinema
  2, 3, cinema, home
