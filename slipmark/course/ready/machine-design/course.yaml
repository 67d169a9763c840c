# yaml-language-server: $schema=schemas/course.schema.json
format: 1
title: Machine design
roster: roster.csv
time_zone: UTC                          # yours, such as Europe/London
staff:
  - {email: teacher@example.edu, role: instructor}
assignments: [hw1.yaml, hw2.yaml, hw3.yaml, hw4.yaml, hw5.yaml, hw6.yaml, hw7.yaml, hw8.yaml]
drop_lowest: 1
