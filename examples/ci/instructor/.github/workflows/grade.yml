# For a private repository that holds the course, the issued work and the submissions. No student may read it.
name: Grade
on: [push]
permissions:
  contents: read
jobs:
  grade:
    runs-on: ubuntu-latest
    env:
      SLIPMARK_SOURCE: ${{ vars.SLIPMARK_SOURCE }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install "$SLIPMARK_SOURCE"
      - run: slipmark lint assignment.yaml
      - run: mkdir -p submissions  # git keeps no empty folder, so it is missing until the first hand-in
      - run: slipmark grade issued submissions --out results --format csv,json,html,markdown,github
      - uses: actions/upload-artifact@v4
        with:
          name: results
          path: results
