format: 1
title: Homework 1
due: 2027-03-04 17:00
attempts: 2
problems:
  - bollard.yaml
