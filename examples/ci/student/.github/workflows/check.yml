# For a student's repository, which holds their answers.yaml and no secret or key. The result is only advisory.
name: Check my answers
on: [push]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    env:
      SLIPMARK_SOURCE: ${{ vars.SLIPMARK_SOURCE }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install "$SLIPMARK_SOURCE"
      - run: slipmark check answers.yaml
