format: 1
title: Stored course
problems:
  - hoist.yaml
  - bollard.yaml
  - {pick: 1, from: [simple-band-brake, leading-shoe, {id: simple-band-brake, units: us}]}
opens: 2027-02-25
due: 2027-03-04 17:00
time_zone: Europe/London
