# yaml-language-server: $schema=schemas/course.schema.json
format: 1
title: My course
roster: roster.csv
time_zone: UTC                          # yours, such as Europe/London
staff:
  - {email: teacher@example.edu, role: instructor}
assignments: [assignment.yaml]
