format: 1
students:
  "003": {score: 4, comment: Handed in on paper.}
