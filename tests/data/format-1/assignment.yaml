format: 1
title: Stored course
problems:
  - {id: simple-band-brake, points: 10}
  - bollard.yaml
credit: {slip: 0.6}
due: 2027-03-04 17:00
time_zone: Europe/London
late_penalty: 10%
attempts: 2
