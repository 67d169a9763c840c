# For a student's project, which holds their answers.yaml and no secret or key. The result is only advisory.
check:
  image: python:3.12
  script:
    - pip install "$SLIPMARK_SOURCE"
    - slipmark check answers.yaml
