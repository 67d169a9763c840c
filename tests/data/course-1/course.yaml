format: 1
title: Machine design
roster: roster.csv
time_zone: Europe/London
staff: [{email: teacher@example.edu, role: instructor}, {email: assistant@example.edu, role: assistant}]
assignments: [{file: hw1.yaml, weight: 3}]
drop_lowest: 1
