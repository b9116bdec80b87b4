version: 1
title: Homework 1
deadline: Friday at 17:00
instructions: Work each part on paper first. Two decimals are enough.
feedback: right-or-wrong
exercises:
  - furness-three-zones
  - exercise: own-exercise.yaml
    marks: 8
