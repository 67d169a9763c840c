# For a private project that holds the course, the issued work and the submissions. No student may read it.
grade:
  image: python:3.12
  script:
    - pip install "$SLIPMARK_SOURCE"
    - slipmark lint assignment.yaml
    - mkdir -p submissions  # git keeps no empty folder, so it is missing until the first hand-in
    - slipmark grade issued submissions --out results --format csv,json,html,junit
  artifacts:
    when: always
    paths: [results]
    reports:
      junit: results/junit.xml
